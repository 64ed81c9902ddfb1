using System.Numerics;
using System.Runtime.InteropServices;

namespace PathLoss.Plans.Routing;

/// <summary>Finishes the dominant path to a receiver. Each thread needs its own.</summary>
internal sealed class Router(Source source, RouteTree[] trees)
{
    private readonly SegmentWalker[] walkers = Array.ConvertAll(trees, tree => new SegmentWalker(tree.Walls));
    private readonly ZoneWalker zones = new(source.Structure);
    private readonly List<Vertex> corners = [];
    private Passage best = new(source);
    private Passage trial = new(source);

    public static float Metres(long units) => (float)(units / Vertex.UnitsPerM);

    public Passage Best(in Spot receiver)
    {
        Span<int> lastStops = stackalloc int[trees.Length];
        for (var i = 0; i < trees.Length; i++)
        {
            lastStops[i] = LastStop(trees[i], walkers[i], receiver);
        }

        return Best(receiver, lastStops);
    }

    /// <summary>
    /// The cheapest of the straight line and the route by each tree's last stop. Valid until the next call.
    /// </summary>
    public Passage Best(in Spot receiver, ReadOnlySpan<int> lastStops)
    {
        var costs = trees[0].Costs;
        var leastDb = costs.Of(best.Follow(receiver));
        for (var i = 0; i < trees.Length; i++)
        {
            trees[i].Corners(lastStops[i], corners);
            if (
                corners.Count > 0
                && costs.Of(trial.Follow(receiver, CollectionsMarshal.AsSpan(corners), costs.DbPerRadian)) is var lossDb
                && lossDb < leastDb
            )
            {
                (best, trial, leastDb) = (trial, best, lossDb);
            }
        }

        return best;
    }

    private int LastStop(RouteTree tree, SegmentWalker walker, in Spot receiver)
    {
        var riseM = (float)(receiver.ElevationM - source.Spot.ElevationM);
        var last = 0;
        var leastDb = float.PositiveInfinity;
        for (var stop = 0; stop < tree.Stops.Count; stop++)
        {
            var from = tree.Stops[stop].At;
            var leg = receiver.Point.At - from;
            var lossDb = tree.OnwardDb(stop, new Vector<float>(Metres(leg.X)), new Vector<float>(Metres(leg.Y)), riseM)[
                0
            ];
            if (!(lossDb < leastDb))
            {
                continue;
            }

            var milliDb = 0;
            foreach (var wall in walker.Met(from, receiver.Point.At))
            {
                milliDb += tree.WallsMilliDb[tree.Walls.Segments[wall].Kind];
            }

            lossDb += milliDb * 0.001f;
            lossDb += lossDb < leastDb ? (float)tree.AreasDb(stop, receiver.Point.At, zones) : 0;
            if (lossDb < leastDb)
            {
                last = stop;
                leastDb = lossDb;
            }
        }

        return last;
    }
}
