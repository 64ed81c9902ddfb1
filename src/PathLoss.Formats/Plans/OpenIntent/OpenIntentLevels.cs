using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Designs;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>
/// Stacks a document's floors: as its building says (from version 2.0.2), else by their ids, else as listed.
/// </summary>
internal static class OpenIntentLevels
{
    private const int MaxFloors = 321;

    public static List<OpenIntentSheet> Read(JsonElement root, ImportJob job)
    {
        var plans = root.Items("floorplans").ToList();
        job.Require(plans.Count, MaxFloors, "floors");
        var floors = Floors(root, plans);
        var stack = new LevelStack(job, isOnlyFloor: plans.Count == 1);
        var sheets = new List<OpenIntentSheet>();
        foreach (var building in floors.GroupBy(floor => floor.Building))
        {
            foreach (var (floor, stated) in InOrder([.. building], job))
            {
                if (OpenIntentSheet.Of(floor.Plan, floor.Storey.Get("transform"), job) is { } sheet)
                {
                    var level = stack.Take(building.Key, stated, sheet.Sheet.Name);
                    sheets.Add(sheet with { Level = level, Building = building.Key });
                }
            }
        }

        return sheets.Count > 0
            ? sheets
            : throw UserFile.Fault(
                "The OpenIntent file has no floor plan, or no scale: dimensions need a width in meters or feet."
            );
    }

    private static List<ListedFloor> Floors(JsonElement root, List<JsonElement> plans)
    {
        var storeys = root.Items("buildings")
            .Prepend(root.Get("building"))
            .SelectMany(
                building => building.Items("floors"),
                (building, storey) => (Building: building.Text("name") ?? "", storey)
            )
            .ToLookup(entry => entry.storey.Text("floorplan_name"));

        // Before version 2.0.2, only a floor's access points say which building it is in.
        var points = root.Items("accesspoints")
            .Where(point => point.Text("building_name") is not null)
            .By("floorplan_name");
        var floors = plans.ConvertAll(plan =>
        {
            var named = plan.Text("building_name");
            var (building, storey) = storeys[plan.Text("name")]
                .FirstOrDefault(entry => (named ?? entry.Building) == entry.Building);
            return new ListedFloor(
                plan,
                storey,
                named ?? building ?? points.Of(plan.Text("name")).Text("building_name") ?? ""
            );
        });
        var names = floors.Select(floor => floor.Building).Where(name => name.Length > 0).Distinct().ToList();
        return names is [var only] ? floors.ConvertAll(floor => floor with { Building = only }) : floors;
    }

    private static IEnumerable<(ListedFloor Floor, int? Level)> InOrder(List<ListedFloor> floors, ImportJob job)
    {
        if (floors.Exists(floor => floor.StatedLevel is not null))
        {
            return floors
                .OrderBy(floor => floor.StatedLevel ?? int.MaxValue)
                .Select(floor => (floor, floor.StatedLevel));
        }

        Func<ListedFloor, double?>[] keys =
        [
            floor => floor.Plan.Number("floor_id") ?? LevelNames.Parse(floor.Plan.Text("floor_id")),
            floor => LevelNames.Parse(floor.Plan.Text("name")),
        ];
        var key = Array.Find(keys, key => floors.TrueForAll(floor => key(floor) is not null));
        if (floors.Count > 1)
        {
            job.Assume(
                "The file gives no levels: floors are stacked from level 0, by their lower left corners, "
                    + (key is null ? "in the order listed." : "in the order of their ids or names.")
            );
        }

        return floors.OrderBy(key ?? (_ => 0)).Select((floor, level) => (floor, (int?)level));
    }

    /// <summary>A floor plan, and its entry in a building's list of floors.</summary>
    private sealed record ListedFloor(JsonElement Plan, JsonElement Storey, string Building)
    {
        public int? StatedLevel => (int?)Storey.Number("floor_level");
    }
}
