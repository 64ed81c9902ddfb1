using System.Collections.Concurrent;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>A transmitter's route trees, each searched when it is first needed. Threads share it.</summary>
internal sealed class RouteTrees(LinkSetUp setUp, RouteCosts costs)
{
    private const double WorkPerLeg = 100;
    private const int MaxKept = 8;

    private readonly ConcurrentDictionary<SectionKey, Lazy<RouteTree>> trees = new();
    private readonly ConcurrentDictionary<(int Level, long Z), SectionKey> keys = new();

    public PlacedTransmitter Source => setUp.Source;

    public RouteCosts Costs => costs;

    /// <summary>Leaves out the routes that cannot matter; null to keep them all.</summary>
    public RouteCeiling? Ceiling { get; init; }

    /// <summary>
    /// On one storey, the tree at the height of the lower end. Between storeys, one for each end at its own height.
    /// </summary>
    public RouteTree[] Towards(in Location receiver)
    {
        var source = Source.Location;
        return source.SharesStoreyWith(receiver)
            ? [TreeAt(receiver.Level, Math.Min(source.Point.Z, receiver.Point.Z))]
            : [.. new[] { TreeOf(receiver), TreeOf(source) }.Distinct()];
    }

    private RouteTree TreeOf(Location end)
    {
        var ceiling = Vertex.Snap(Source.Scene.ElevationM(end.Level + 1));
        return TreeAt(end.Level, Math.Min(end.Point.Z, ceiling - 1));
    }

    private RouteTree TreeAt(int level, long z)
    {
        var key = keys.GetOrAdd((level, z), at => SectionKey.Of(Source.Scene.StoreyAt(at.Level), at.Z, costs));
        if (!trees.TryGetValue(key, out var tree))
        {
            if (trees.Count >= MaxKept)
            {
                trees.Clear();
            }

            tree = trees.GetOrAdd(key, _ => new Lazy<RouteTree>(() => Search(key)));
        }

        return tree.Value;
    }

    private RouteTree Search(SectionKey key)
    {
        var section = Source.Scene.Cached(key, () => new StoreySection(Source.Scene, key, costs));
        var places = section.TurningPlaces.Count;
        var perSetUp = WorkPerLeg * places * places;
        var perPoint = 500 + (2.0 * places);
        if (!setUp.Budget.Allows(perSetUp, perPoint))
        {
            throw setUp.Budget.Refuse("method", perSetUp, perPoint, $"a plan with fewer than its {places} corners");
        }

        return new RouteTree(section, costs, new RouteSearch(Source, section, costs, Ceiling).Run(setUp.Cancellation));
    }
}
