using PathLoss.Formats.Plans.Ifc.Shapes;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>Cuts a body along a centre line, to find where and how high it stands.</summary>
internal static class WallSection
{
    /// <summary>Holes for pipes and ducts are narrower than this, and are taken as closed.</summary>
    public const double SmallestOpeningM = 0.3;

    private const double ShortestM = 0.01;
    private const double LevelM = 0.02;

    /// <summary>The middle of the wall and just inside each face, in thicknesses, so that a niche is no hole.</summary>
    private static readonly double[] Depths = [0.001, -0.48, 0.48];

    private static readonly double[] Samples = [0.5, 0.02, 0.25, 0.75, 0.98];

    /// <summary>
    /// The wall's patches. A sloping top is taken at its highest: it meets a roof, and the plan's ceilings are flat.
    /// </summary>
    public static List<Patch> Of(Solid body, WallLine line, string material)
    {
        var columns = Stretches(body, line, 0).ConvertAll(along => Column(body, line, along));
        var whole = Extent.Around(columns.Select(column => column.Reach));
        var isGable = columns.Exists(column => column.IsSloped);
        var patches = new List<Patch>();
        foreach (var (along, solid, reach, isSloped) in columns.Where(column => column.Solid.Count > 0))
        {
            solid[0] = solid[0] with { From = reach.From };

            // A gable's corners are cut level with the walls under the eaves.
            var isUnderRoof = isSloped || (isGable && along.Length < 1.5 * line.ThicknessM);
            solid[^1] = solid[^1] with { To = isUnderRoof ? whole.To : reach.To };
            patches.Add(new Patch(along, whole with { To = solid[^1].To }, ElementMaterials.Opening));
            patches.AddRange(solid.Select(heights => new Patch(along, heights, material)));
        }

        // A surface with no thickness has no inside.
        return patches.Count > 0 || line.ThicknessM > LevelM
            ? patches
            : [new Patch(line.Along, body.Heights(), material)];
    }

    /// <summary>The rectangle that an opening takes from a wall, and whether it goes right through.</summary>
    public static (Patch Patch, bool IsThrough)? Of(Solid opening, WallLine line)
    {
        var cuts = Depths.Select(depth => Cut(opening, line, depth * line.ThicknessM)).ToList();
        return cuts.Find(cut => cut is not null) is { } found ? (found, !cuts.Contains(null)) : null;
    }

    private static Patch? Cut(Solid opening, WallLine line, double leftM)
    {
        var hits = Stretches(opening, line, leftM)
            .Select(along => (along, Heights: Extent.Around(opening.HeightsAt(line.At(along.Middle, leftM)))))
            .Where(hit => !hit.Heights.IsEmpty)
            .ToList();
        return hits.Count == 0
            ? null
            : new Patch(
                Extent.Around(hits.Select(hit => hit.along)),
                Extent.Around(hits.Select(hit => hit.Heights)),
                ElementMaterials.Opening
            );
    }

    /// <summary>The line in stretches, cut wherever an edge of the body crosses it.</summary>
    private static List<Extent> Stretches(Solid body, WallLine line, double leftM)
    {
        var crossings =
            from edge in body.Edges
            let start = line.DistanceLeft(edge.From) - leftM
            let end = line.DistanceLeft(edge.To) - leftM
            where start < 0 != end < 0
            select double.Lerp(line.DistanceAlong(edge.From), line.DistanceAlong(edge.To), start / (start - end));
        var inner = crossings.Where(line.Along.Grown(-ShortestM).Holds);
        return Extent.Between([line.Along.From, .. inner, line.Along.To], ShortestM);
    }

    private static (Extent Along, List<Extent> Solid, Extent Reach, bool IsSloped) Column(
        Solid body,
        WallLine line,
        Extent along
    )
    {
        List<Extent> At(double share) =>
            Extent.Union(
                Depths.SelectMany(depth => body.HeightsAt(line.At(along.At(share), depth * line.ThicknessM))),
                SmallestOpeningM
            );
        var samples = Samples.Select(At).Where(solid => solid.Count > 0).ToList();
        var tops = Extent.Around(samples.Select(solid => solid[^1].To));
        var solid = samples.FirstOrDefault() ?? [];
        var reach = solid.Count == 0 ? tops : new Extent(solid[0].From, tops.To);
        return (along, solid, reach, tops.Length > LevelM);
    }
}
