using PathLoss.Plans;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>
/// The wall types of a document being written. The format keeps heights with the type, so each has its own.
/// </summary>
internal sealed class OpenIntentWallTypes(ExportJob job)
{
    private readonly UniqueNames unique = new();
    private readonly Dictionary<(string? Material, double? LossDb, double? BottomM, double? TopM), string> names = [];

    public List<object> Materials { get; } = [];

    public string NameOf(PlanWall wall)
    {
        var key = (wall.Material, wall.LossDb, wall.BottomM, wall.TopM);
        if (names.TryGetValue(key, out var name))
        {
            return name;
        }

        var lossDb = job.LossDb(wall);
        names[key] = name = unique.Take(wall.Material ?? FormattableString.Invariant($"{lossDb} dB wall"));
        Materials.Add(
            new
            {
                name,
                RfProperties = new { AttenuationFlat = lossDb },
                BottomHeight = wall.BottomM,
                TopHeight = wall.TopM,
                XPathloss = OpenIntentExtras.Write(new WallTypeExtras(lossDb, wall.Material, wall.LossDb)),
            }
        );
        return name;
    }
}
