using PathLoss.Plans;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>The checks on a request for a map, beyond those on its project.</summary>
internal static class MapRules
{
    public static void Check(CoverageRequest request, List<InputFault> faults)
    {
        if (request.Level is { } level)
        {
            PlanRules.CheckLevel(request.Plan, level, "level", faults);
        }

        if (request.Bounds is not (null or { WidthM: >= 0.001, DepthM: >= 0.001 }))
        {
            faults.Add(new InputFault("bounds", "maxX and maxY must be greater than minX and minY."));
        }

        foreach (var (i, name) in (request.Layers ?? []).Take(MemberRules.MaxFaults).Index())
        {
            if (MapLayer.Find(name) is null)
            {
                faults.Add(new InputFault($"layers[{i}]", UnknownLayer(name ?? "")));
            }
        }
    }

    public static string UnknownLayer(string name) =>
        Names.Unknown("layer", name, MapLayer.All.Select(layer => layer.Name));
}
