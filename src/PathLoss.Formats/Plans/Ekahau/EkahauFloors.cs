using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Stacks a project's floors, with their heights and slabs, and lays them over one another.</summary>
internal sealed class EkahauFloors(EkahauProject project, MaterialTable materials, ImportJob job)
{
    private const int MaxFloors = 300;

    private readonly Dictionary<string, JsonElement> storeys = project.All("buildingFloors").By("floorPlanId");
    private readonly Dictionary<string, JsonElement> slabTypes = project.Types("floorTypes");

    /// <summary>Fills in the project's sheets.</summary>
    public void Read()
    {
        var plans = project.All("floorPlans").By("id");
        var levels = new LevelStack(job, isOnlyFloor: plans.Count == 1);
        job.LeftOut(plans.Count - MaxFloors, "floor", $"past the limit of {MaxFloors}");
        var buildings = plans
            .Keys.Take(MaxFloors)
            .OrderBy(id => !storeys.ContainsKey(id))
            .GroupBy(id => storeys.Of(id).Text("buildingId"));
        foreach (var building in buildings)
        {
            var ids = building.OrderBy(id => storeys.Of(id).Number("floorNumber") ?? double.MaxValue).ToList();
            ids.ForEach(id => Add(id, plans[id], levels));
            EkahauAlignment.Apply(project, ids.FindAll(project.Sheets.ContainsKey), job);
        }

        if (project.Sheets.Count == 0)
        {
            throw UserFile.Fault(
                "The Ekahau project has no floor plan with a scale. Set the scale in Ekahau, and save it again."
            );
        }
    }

    private void Add(string id, JsonElement plan, LevelStack levels)
    {
        var name = Names.Shorten(plan.Text("name") ?? "");
        if (plan.Positive("metersPerUnit") is not { } scale || plan.Number("height") is null)
        {
            job.Ignore($"Left out: the floor {Names.Quote(name)}, which has no scale.");
            return;
        }

        var storey = storeys.Of(id);
        var type = slabTypes.Of(storey.Text("floorTypeId"));
        var thicknessM = storey.Number("thickness");
        var floor = new PlanFloor
        {
            Level = levels.Take(storey.Text("buildingId") ?? "", (int?)storey.Number("floorNumber"), name),
            Name = name,
            Slab = EkahauLosses.Of(type, thicknessM) is { } slab
                ? materials.Add($"{type.Text("id")} {thicknessM}", $"Floor, {type.Text("name")}", () => slab)
                : null,
        };
        floor = storey.Number("height") is >= 1 and var heightM ? floor with { HeightM = heightM } : floor;
        project.Sheets[id] = new EkahauSheet(floor, plan, scale);
    }
}
