using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.PlaneGeometry;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>The routes in plan from a source to every place worth turning at, among the walls of one storey.</summary>
internal sealed class RouteTree
{
    private readonly Waypoint[] waypoints;

    public RouteTree(StoreySection storey, RouteCosts costs, Waypoint[] waypoints)
    {
        this.waypoints = waypoints;
        Storey = storey;
        Costs = costs;
        WallsMilliDb = Array.ConvertAll(costs.WallsDb, lossDb => (int)Math.Round(lossDb * 1000));
    }

    public StoreySection Storey { get; }

    public RouteCosts Costs { get; }

    /// <summary>Whole numbers, so that a map's running sums equal a point's.</summary>
    public int[] WallsMilliDb { get; }

    /// <summary>The source, and then the cheapest first.</summary>
    public IReadOnlyList<Waypoint> Waypoints => waypoints;

    /// <summary>
    /// The least cost of reaching receivers from a waypoint, walls apart. Maps and points share this arithmetic.
    /// </summary>
    public Vector<float> OnwardDb(Waypoint waypoint, in LastLegs legs)
    {
        var leastDb = new Vector<float>(float.PositiveInfinity);
        foreach (var arrival in CollectionsMarshal.AsSpan(waypoint.Arrivals))
        {
            leastDb = Vector.MinNative(leastDb, OnwardDb(arrival, legs));
        }

        return leastDb;
    }

    /// <summary>The corners, in order, of the route by a waypoint that best suits the first of these legs.</summary>
    public void Corners(Waypoint waypoint, in LastLegs legs, List<Vertex> corners)
    {
        var best = waypoint.Arrivals[0];
        var leastDb = float.PositiveInfinity;
        foreach (var arrival in waypoint.Arrivals)
        {
            var lossDb = OnwardDb(arrival, legs)[0];
            if (lossDb < leastDb)
            {
                (best, leastDb) = (arrival, lossDb);
            }
        }

        corners.Clear();
        for (; best.Previous is not null; best = best.Previous)
        {
            corners.Add(best.At);
        }

        corners.Reverse();
    }

    private Vector<float> OnwardDb(Arrival from, in LastLegs legs)
    {
        var flatM = legs.LengthM + new Vector<float>((float)from.Cost.LengthM);
        var squared = Vector.Max((flatM * flatM) + legs.RiseSquaredM2, new Vector<float>(0.01f));
        var lossDb =
            (Lanes.Log(squared) * (float)(Costs.DbPerDecade / 2 / Math.Log(10)))
            + new Vector<float>((float)from.Cost.PaidDb);
        return from.Previous is null ? lossDb : lossDb + (legs.TurnRad(from.Heading) * (float)Costs.DbPerRadian);
    }
}
