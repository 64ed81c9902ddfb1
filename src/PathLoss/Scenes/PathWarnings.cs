using PathLoss.Prediction;

namespace PathLoss.Scenes;

/// <summary>What had to be assumed of the floors on a path.</summary>
internal static class PathWarnings
{
    public static void Add(PropagationPath path, Explanation explanation)
    {
        var scene = path.Source.Scene;
        foreach (var slab in path.Slabs.Where(slab => slab.Material is null))
        {
            var what =
                slab == scene.Slabs[^1] ? $"roof over level {slab.Level - 1}" : $"slab beneath level {slab.Level}";
            Warn($"The plan names no {what}: it is crossed as concrete.", "plan.floors[].slab", slab.Level);
        }

        if (path.Receiver.IsLowered)
        {
            Warn(
                "The receiver is higher than its storey. Its distance uses that height, but no ceiling is charged.",
                "receivers[].heightM",
                path.Receiver.Level
            );
        }

        if (CrossesEarth(path))
        {
            Warn(
                "The link leaves one basement and enters another. The ground between is not charged, and real ground "
                    + "lets next to nothing through: draw it as an attenuating area.",
                "plan.floors[].areas",
                path.Receiver.Level
            );
        }

        if (InferredEdgePassed(path) is not { } passed)
        {
            return;
        }

        if (
            path.Source.Location is { IsOutdoors: true, Level: > 0 }
            || path.Receiver is { IsOutdoors: true, Level: > 0 }
        )
        {
            Warn(
                "An end on an upper level lies outside the walls, so the link passes beside a slab and is not "
                    + "charged for it. If the floor reaches there, draw the outer walls or state the outline.",
                "plan.floors[].outline",
                passed.Level
            );
        }
        else if (!path.Source.Location.IsOutdoors && !path.Receiver.IsOutdoors)
        {
            Warn(
                $"The link reaches the height of level {passed.Level} outside the walls, as over a yard, so no slab is "
                    + "charged. If the floor reaches there, state its outline.",
                "plan.floors[].outline",
                passed.Level
            );
        }

        void Warn(string message, string member, int level) =>
            explanation.Warn(
                new Warning(WarningCodes.InputAssumed, message)
                {
                    Path = member,
                    Figures = new Dictionary<string, double> { ["level"] = level },
                }
            );
    }

    private static bool CrossesEarth(PropagationPath path)
    {
        var (from, to) = (path.Source.Location, path.Receiver);
        return from is { Level: < 0, IsOutdoors: false }
            && to is { Level: < 0, IsOutdoors: false }
            && path.Source.Scene.StoreyAt(to.Level).Outline is { } outline
            && outline.Edges.Count(edge => edge.Meets(from.Point.At, to.Point.At)) > 1;
    }

    /// <summary>A slab that the link misses only because the walls above it were taken for its edge.</summary>
    private static FloorSlab? InferredEdgePassed(PropagationPath path)
    {
        var scene = path.Source.Scene;
        var from = path.Source.Location.Point;
        var to = path.Receiver.Point;
        return scene
            .Slabs.SkipLast(1)
            .FirstOrDefault(slab =>
                slab.IsBetween(from.Z, to.Z)
                && scene.StoreyAt(slab.Level).HasInferredOutline
                && slab.CrossingOf(from, to) is var (x, y)
                && slab.Extent?.Contains(x, y) == false
            );
    }
}
