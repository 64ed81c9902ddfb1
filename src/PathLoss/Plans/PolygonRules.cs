using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>The checks on a floor's outline, holes, zones and image.</summary>
internal static class PolygonRules
{
    public static void Check(PlanFloor floor, List<InputFault> faults)
    {
        CheckPoints("outline", floor.Outline?.Select(polygon => polygon?.Points), faults);
        CheckPoints("holes", floor.Holes?.Select(polygon => polygon?.Points), faults);
        CheckPoints("zones", floor.Zones?.Select(zone => zone?.Points), faults);
        foreach (var (i, zone) in (floor.Zones ?? []).Index().TakeWhile(_ => faults.Count < MemberRules.MaxFaults))
        {
            RequirementProfile.Check(zone?.Requirement, $"zones[{i}].requirement", faults);
            if (zone is { Requirement: not null, Kind: not ZoneKind.Required })
            {
                faults.Add(new($"zones[{i}].requirement", "Belongs only in a zone of the kind required."));
            }
        }

        if (floor.Outline is { Count: > 0 } outline && outline.All(polygon => IsFlat(polygon?.Points)))
        {
            faults.Add(new("outline", "Encloses no area: its points lie on one line."));
        }

        if (floor.Image?.DataUrl?.StartsWith("data:image/", StringComparison.OrdinalIgnoreCase) == false)
        {
            faults.Add(new("image.dataUrl", "Must hold the picture itself, as in data:image/png;base64,…"));
        }
    }

    private static bool IsFlat(IReadOnlyList<double[]>? points)
    {
        const double LeastM2 = 1e-4;
        if (points is not [var first, _, _, ..] || !points.All(PlanRules.IsPoint))
        {
            return false;
        }

        return points
                .Zip(points.Skip(1), (a, b) =>
                    ((a[0] - first[0]) * (b[1] - first[1])) - ((a[1] - first[1]) * (b[0] - first[0]))
                )
                .Sum(Math.Abs) < LeastM2;
    }

    private static void CheckPoints(
        string member,
        IEnumerable<IReadOnlyList<double[]>?>? polygons,
        List<InputFault> faults
    )
    {
        foreach (var (i, points) in (polygons ?? []).Index().TakeWhile(_ => faults.Count < MemberRules.MaxFaults))
        {
            if (points is not null && (points.Count < 3 || !points.All(PlanRules.IsPoint)))
            {
                faults.Add(new($"{member}[{i}].points", "Must be three or more points, each [x, y] in metres."));
            }
        }
    }
}
