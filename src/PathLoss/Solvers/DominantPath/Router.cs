using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>Finishes the dominant path to a receiver. Each thread needs its own.</summary>
internal sealed class Router(RouteTrees routeTrees)
{
    private readonly PlacedTransmitter source = routeTrees.Source;
    private readonly List<Vertex> corners = [];
    private PropagationPath best = new(routeTrees.Source);
    private PropagationPath trial = new(routeTrees.Source);
    private (int Level, long Z, bool IsOnMast)? lastHeight;
    private RouteTree[] trees = [];
    private SegmentWalker[] walkers = [];
    private SegmentWalker[] areaWalkers = [];

    public static float Metres(long units) => (float)(units / Vertex.UnitsPerM);

    public PropagationPath Best(in Location receiver)
    {
        UseTreesTowards(receiver);
        Span<int> lastWaypoints = stackalloc int[trees.Length];
        for (var i = 0; i < trees.Length; i++)
        {
            lastWaypoints[i] = LastWaypoint(i, receiver);
        }

        return Best(receiver, lastWaypoints);
    }

    /// <summary>
    /// The cheapest of the straight line and the route by each tree's last waypoint. Valid until the next call.
    /// </summary>
    public PropagationPath Best(in Location receiver, ReadOnlySpan<int> lastWaypoints)
    {
        UseTreesTowards(receiver);
        var costs = routeTrees.Costs;
        var leastDb = costs.Of(best.Follow(receiver));
        for (var i = 0; i < trees.Length; i++)
        {
            var last = trees[i].Waypoints[lastWaypoints[i]];
            trees[i].Corners(last, LegTo(receiver, last), corners);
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

    private void UseTreesTowards(in Location receiver)
    {
        if (lastHeight != (receiver.Level, receiver.Point.Z, receiver.IsOnMast))
        {
            lastHeight = (receiver.Level, receiver.Point.Z, receiver.IsOnMast);
            trees = routeTrees.Towards(receiver);
            walkers = Array.ConvertAll(trees, tree => new SegmentWalker(tree.Storey.Walls));
            areaWalkers = Array.ConvertAll(trees, tree => new SegmentWalker(tree.Storey.AreaEdges));
        }
    }

    private LastLegs LegTo(in Location receiver, Waypoint from)
    {
        var leg = receiver.Point.At - from.At;
        var riseM = (float)(receiver.ElevationM - source.Location.ElevationM);
        return new LastLegs(new Vector<float>(Metres(leg.X)), new Vector<float>(Metres(leg.Y)), riseM);
    }

    private int LastWaypoint(int index, in Location receiver)
    {
        var tree = trees[index];
        var last = 0;
        var leastDb = float.PositiveInfinity;
        for (
            var waypoint = 0;
            waypoint < tree.Waypoints.Count && tree.Waypoints[waypoint].LowerBoundDb < leastDb;
            waypoint++
        )
        {
            var from = tree.Waypoints[waypoint];
            var leg = LegTo(receiver, from);
            var lossDb = tree.OnwardDb(from, leg)[0];
            if (!(lossDb < leastDb))
            {
                continue;
            }

            var milliDb = 0;
            foreach (var wall in walkers[index].Met(from.At, receiver.Point.At))
            {
                milliDb += tree.WallsMilliDb[tree.Storey.Walls.Segments[wall].Kind];
            }

            lossDb += milliDb * 0.001f;
            var areaUnits = Vector<int>.Zero;
            foreach (var edge in lossDb < leastDb ? areaWalkers[index].Met(from.At, receiver.Point.At) : [])
            {
                areaUnits += new AreaEdge(source.Scene, tree.Storey.AreaEdges.Segments[edge], from.At).Units(leg);
            }

            lossDb += AreaEdge.LossDb(from, leg, areaUnits)[0];
            if (lossDb < leastDb)
            {
                last = waypoint;
                leastDb = lossDb;
            }
        }

        return last;
    }
}
