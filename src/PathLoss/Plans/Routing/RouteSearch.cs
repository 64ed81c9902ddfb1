using System.Runtime.InteropServices;

namespace PathLoss.Plans.Routing;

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

    private readonly StoreyCut storey;
    private readonly RouteCosts costs;
    private readonly ZoneWalker zones;
    private readonly SegmentWalker walker;
    private readonly Stop[] stops;

    public RouteSearch(Source source, StoreyCut storey, RouteCosts costs)
    {
        this.storey = storey;
        this.costs = costs;
        zones = new ZoneWalker(source.Structure);
        walker = new SegmentWalker(storey.Walls);
        stops = [.. storey.TurningPlaces.Prepend(source.Spot.Point.At).Select(at => storey.StopAt(at, zones))];
        Keep(stops[0], new Arrival(stops[0].At, null, new RouteTally(0, 0, LengthDb(0), 0)));
    }

    /// <summary>The stops that were reached: the source, and then the cheapest first.</summary>
    public Stop[] Run(CancellationToken cancellation)
    {
        GoOnFrom(stops[0]);
        for (var round = 0; round < MaxRounds; round++)
        {
            var waiting = stops.ToList();
            while (waiting.MinBy(stop => stop.LeastFreshDb) is { LeastFreshDb: < double.PositiveInfinity } next)
            {
                cancellation.ThrowIfCancellationRequested();
                waiting.Remove(next);
                GoOnFrom(next);
            }
        }

        return [stops[0], .. stops.Skip(1).Where(stop => stop.Arrivals.Count > 0).OrderBy(stop => stop.LeastDb)];
    }

    private void GoOnFrom(Stop from)
    {
        var fresh = from.Arrivals.FindAll(arrival => arrival.IsFresh);
        fresh.ForEach(arrival => arrival.IsFresh = false);
        from.LeastFreshDb = double.PositiveInfinity;
        foreach (var to in stops.AsSpan(1))
        {
            if (to.At != from.At)
            {
                Extend(from, CollectionsMarshal.AsSpan(fresh), to);
            }
        }
    }

    private void Extend(Stop from, ReadOnlySpan<Arrival> arrivals, Stop to)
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

        // Walls and areas only add loss, so the leg is walked no further than some route could still be worth keeping.
        var legDb = slackDb > 0 ? walker.LossDb(from.At, to.At, costs.WallsDb, slackDb) : 0;
        legDb += legDb < slackDb ? storey.AreasDb(from, to.At, zones) : 0;
        for (var i = 0; i < arrivals.Length && legDb < slackDb; i++)
        {
            var cost = unobstructed[i] with { PaidDb = unobstructed[i].PaidDb + legDb };
            if (SlackDb(to, cost) > 0)
            {
                Keep(to, new Arrival(to.At, arrivals[i], cost));
            }
        }
    }

    /// <summary>How much more a route could cost, and still be worth keeping beside those that a stop has.</summary>
    private double SlackDb(Stop stop, in RouteTally cost)
    {
        var regretDb = double.PositiveInfinity;
        foreach (var kept in CollectionsMarshal.AsSpan(stop.Arrivals))
        {
            regretDb = double.MinNative(regretDb, kept.Cost.MostRegretDb(cost, costs.DbPerRadian));
        }

        return regretDb - ToleranceDb;
    }

    private void Keep(Stop stop, Arrival arrival)
    {
        stop.Arrivals.RemoveAll(kept => arrival.Cost.MostRegretDb(kept.Cost, costs.DbPerRadian) <= 0);
        stop.Arrivals.Add(arrival);
        if (stop.Arrivals.Count > MaxArrivals)
        {
            stop.Arrivals.Remove(stop.Arrivals.MaxBy(kept => kept.Cost.TotalDb)!);
        }

        stop.LeastDb = Math.Min(stop.LeastDb, arrival.Cost.TotalDb);
        stop.LeastFreshDb = Math.Min(stop.LeastFreshDb, arrival.Cost.TotalDb);
    }

    private double LengthDb(double lengthM) => costs.DbPerDecade * Physics.Log10(Math.Max(lengthM, Spot.NearestM));
}
