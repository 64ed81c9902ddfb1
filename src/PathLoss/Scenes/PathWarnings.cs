using PathLoss.PlaneGeometry;
using PathLoss.Prediction;

namespace PathLoss.Scenes;

/// <summary>What had to be assumed of the floors on a route, since a plan draws only their walls.</summary>
internal static class PathWarnings
{
    // A doorway shows a few degrees of sky; a yard between two wings shows far more.
    private const int Directions = 24;
    private const int OpenDirections = 4;

    public static void Add(PlacedTransmitter source, PropagationPath path, Explanation explanation)
    {
        var scene = source.Scene;
        var receiver = path.Receiver;
        foreach (var floorSlab in path.Slabs.Where(floorSlab => floorSlab.Material is null))
        {
            var what =
                floorSlab == scene.Slabs[^1]
                    ? $"roof over level {floorSlab.Level - 1}"
                    : $"slab beneath level {floorSlab.Level}";
            Warn($"The plan names no {what}: it is crossed as concrete.");
        }

        if (receiver.IsLowered)
        {
            Warn("The receiver is higher than its storey. Its distance uses that height, but no ceiling is charged.");
        }

        if (scene.Outline is not { } outline || source.Location.Level == receiver.Level)
        {
            return;
        }

        if (path.Slabs.Any(floorSlab => floorSlab.Level > 0 && IsOpenAir(floorSlab)))
        {
            Warn(
                "Slabs are taken to fill the convex outline of the walls, and the link crosses one where no walls "
                    + "enclose it. If that is a yard or a gap between buildings, the loss is too high by that slab."
            );
        }

        var isAloft =
            source.Location is { IsOutdoors: true, Level: > 0 } || receiver is { IsOutdoors: true, Level: > 0 };
        if (isAloft && path.Slabs.Count < Math.Abs(source.Location.Level - receiver.Level))
        {
            Warn(
                "An end on an upper level lies outside the walls, so the link passes beside a slab and is not "
                    + "charged for it. If the floor reaches there, draw the outer walls."
            );
        }

        void Warn(string message) => explanation.Warn(WarningCodes.InputAssumed, message);

        bool IsOpenAir(FloorSlab floorSlab)
        {
            var from = source.Location.Point;
            var run = receiver.Point.At - from.At;
            var share = (double)(floorSlab.Z - from.Z) / (receiver.Point.Z - from.Z);
            var crossing = new Vertex(from.At.X + (long)(share * run.X), from.At.Y + (long)(share * run.Y));
            return outline.CountOpenDirections(path.Walker, crossing, Directions) >= OpenDirections;
        }
    }
}
