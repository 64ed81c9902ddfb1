using System.Runtime.InteropServices;
using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// Dijkstra's search with several routes kept to each place: a dearer one may point the right way for the next turn,
/// or be shorter. A place that gains a route after its turn is visited again in the next round.
/// </summary>
internal sealed class RouteSearch
{
    // These bound the work. Real plans settle in three or four rounds, with up to about 25 routes to a place.
    private const int MaxRounds = 6;
    private const int MaxArrivals = 48;

    /// <summary>A route is dropped where one that is kept can never cost more than this beyond it.</summary>
    private const double ToleranceDb = 0.1;

    /// <summary>A leg is walked this much further than is needed, which saves walking it again.</summary>
    private const double LookAheadDb = 3;

    private readonly StoreySection storey;
    private readonly RouteCosts costs;
    private readonly AreaWalker areas;
    private readonly SegmentWalker walker;
    private readonly Waypoint[] waypoints;

    public RouteSearch(PlacedTransmitter source, StoreySection storey, RouteCosts costs, RouteCeiling? ceiling)
    {
        this.storey = storey;
        this.costs = costs;
        areas = new AreaWalker(source.Scene, storey.AreaEdges);
        walker = new SegmentWalker(storey.Walls);
        var places = storey
            .TurningPlaces.Select(
                (at, number) => (At: at, Number: number, MostPaidDb: ceiling?.PaidDbAt(at) ?? double.PositiveInfinity)
            )
            .Where(place => place.MostPaidDb > 0)
            .Prepend((At: source.Location.Point.At, Number: -1, MostPaidDb: 0));
        waypoints = [.. places.Select(place => storey.WaypointAt(place.At, place.Number, place.MostPaidDb, areas))];
        Keep(waypoints[0], new Arrival(waypoints[0].At, null, new RouteTally(0, 0, LengthDb(0), 0)));
    }

    /// <summary>The waypoints that were reached: the source, and then the cheapest first.</summary>
    public Waypoint[] Run(CancellationToken cancellation)
    {
        GoOnFrom(waypoints[0]);
        for (var round = 0; round < MaxRounds; round++)
        {
            var waiting = waypoints.ToList();
            while (waiting.MinBy(waypoint => waypoint.LeastFreshDb) is { LeastFreshDb: < double.PositiveInfinity } next)
            {
                cancellation.ThrowIfCancellationRequested();
                waiting.Remove(next);
                GoOnFrom(next);
            }
        }

        return
        [
            waypoints[0],
            .. waypoints.Skip(1).Where(waypoint => waypoint.Arrivals.Count > 0).OrderBy(waypoint => waypoint.LeastDb),
        ];
    }

    private void GoOnFrom(Waypoint from)
    {
        var fresh = from.Arrivals.FindAll(arrival => arrival.IsFresh);
        fresh.ForEach(arrival => arrival.IsFresh = false);
        from.LeastFreshDb = double.PositiveInfinity;
        var leastPaidDb = fresh.Count == 0 ? double.PositiveInfinity : fresh.Min(arrival => arrival.Cost.PaidDb);
        foreach (var to in waypoints.AsSpan(1))
        {
            if (to.At != from.At && leastPaidDb + storey.Legs.Between(from, to).LossDb < to.MostPaidDb)
            {
                Extend(from, CollectionsMarshal.AsSpan(fresh), to);
            }
        }
    }

    private void Extend(Waypoint from, ReadOnlySpan<Arrival> arrivals, Waypoint to)
    {
        var leg = to.At - from.At;
        var legM = leg.Length() / Vertex.UnitsPerM;
        var headingRad = Math.Atan2(leg.Y, leg.X);
        Span<RouteTally> unobstructed = stackalloc RouteTally[arrivals.Length];
        var slackDb = 0.0;
        for (var i = 0; i < arrivals.Length; i++)
        {
            var before = arrivals[i].Cost;
            var turnDb = arrivals[i].Previous is null ? 0 : costs.DbPerRadian * before.TurnRad(headingRad);
            var lengthM = before.LengthM + legM;
            unobstructed[i] = new RouteTally(before.PaidDb + turnDb, lengthM, LengthDb(lengthM), headingRad);
            slackDb = Math.Max(slackDb, SlackDb(to, unobstructed[i]));
        }

        var legDb = LegDb(from, to, slackDb);
        for (var i = 0; i < arrivals.Length && legDb < slackDb; i++)
        {
            var cost = unobstructed[i] with { PaidDb = unobstructed[i].PaidDb + legDb };
            if (SlackDb(to, cost) > 0)
            {
                Keep(to, new Arrival(to.At, arrivals[i], cost));
            }
        }
    }

    /// <summary>Walls and areas only add loss, so a leg is walked only until it has used up the slack.</summary>
    private double LegDb(Waypoint from, Waypoint to, double slackDb)
    {
        var (knownDb, isWhole) = storey.Legs.Between(from, to);
        if (isWhole || knownDb >= slackDb)
        {
            return knownDb;
        }

        var wallsDb = walker.LossDb(from.At, to.At, costs.WallsDb, slackDb + LookAheadDb);
        isWhole = wallsDb < slackDb + LookAheadDb;
        var legDb = (float)(isWhole ? wallsDb + storey.AreasDb(from, to.At, areas) : wallsDb);
        storey.Legs.Note(from, to, legDb, isWhole);
        return legDb;
    }

    /// <summary>
    /// How much more a route could cost, and still be worth keeping beside those that a waypoint has.
    /// </summary>
    private double SlackDb(Waypoint waypoint, in RouteTally cost)
    {
        var regretDb = waypoint.MostPaidDb - cost.PaidDb + ToleranceDb;
        foreach (var kept in CollectionsMarshal.AsSpan(waypoint.Arrivals))
        {
            regretDb = double.MinNative(regretDb, kept.Cost.MostRegretDb(cost, costs.DbPerRadian));
        }

        return regretDb - ToleranceDb;
    }

    private void Keep(Waypoint waypoint, Arrival arrival)
    {
        waypoint.Arrivals.RemoveAll(kept => arrival.Cost.MostRegretDb(kept.Cost, costs.DbPerRadian) <= 0);
        waypoint.Arrivals.Add(arrival);
        if (waypoint.Arrivals.Count > MaxArrivals)
        {
            waypoint.Arrivals.Remove(waypoint.Arrivals.MaxBy(kept => kept.Cost.TotalDb)!);
        }

        waypoint.LeastDb = Math.Min(waypoint.LeastDb, arrival.Cost.TotalDb);
        waypoint.LeastFreshDb = Math.Min(waypoint.LeastFreshDb, arrival.Cost.TotalDb);
    }

    private double LengthDb(double lengthM) => costs.DbPerDecade * Physics.Log10(Math.Max(lengthM, Location.NearestM));
}
