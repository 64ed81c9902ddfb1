using System.Numerics;

namespace PathLoss.Plans.Routing;

/// <summary>
/// The cheapest route in plan from a source to every place worth turning at, among the walls of one storey,
/// by Dijkstra's search. Each place keeps one route, though another may suit a later turn slightly better.
/// </summary>
internal sealed class RouteTree
{
    private const double WorkPerLeg = 40;

    private readonly Stop[] stops;
    private readonly double[] startDbPerM;
    private readonly long z;

    private RouteTree(Source source, StoreyCut storey, RouteCosts costs)
    {
        z = storey.Z;
        Walls = storey.Walls;
        HasAreas = storey.HasAreas;
        Costs = costs;
        WallsMilliDb = Array.ConvertAll(costs.WallsDb, lossDb => (int)Math.Round(lossDb * 1000));
        stops =
        [
            new Stop(source.Spot.Point.At, -1, 0, 0),
            .. storey.TurningPlaces.Select(place => new Stop(place, -1, double.PositiveInfinity, 0)),
        ];
        var zones = new ZoneWalker(source.Structure);
        startDbPerM = Array.ConvertAll(stops, stop => zones.StartDbPerM(new Point3(stop.At, z), z));
    }

    /// <summary>The walls that stand in the way on this storey.</summary>
    public SegmentGrid Walls { get; }

    public bool HasAreas { get; }

    public RouteCosts Costs { get; }

    /// <summary>Whole numbers, so that a map's running sums equal a point's.</summary>
    public int[] WallsMilliDb { get; }

    /// <summary>The source first.</summary>
    public IReadOnlyList<Stop> Stops => stops;

    /// <summary>A tree for the receivers' storey and, where it is another, one for the source's.</summary>
    public static RouteTree[] For(
        Source source,
        int level,
        RouteCosts costs,
        Demand demand,
        CancellationToken cancellation
    )
    {
        var structure = source.Structure;
        var trees = new List<RouteTree>();
        foreach (var storey in new[] { level, source.Spot.Level }.Distinct())
        {
            var cut = new StoreyCut(structure, storey, costs);
            var places = cut.TurningPlaces;
            var perSetUp = WorkPerLeg * places.Count * places.Count;
            var perPoint = 500 + (2.0 * places.Count);
            if (!demand.Allows(perSetUp, perPoint))
            {
                throw demand.Refuse("method", perSetUp, perPoint, $"a plan with fewer than its {places.Count} corners");
            }

            var tree = new RouteTree(source, cut, costs);
            tree.Search(new ZoneWalker(structure), cancellation);
            trees.Add(tree);
        }

        return [.. trees];
    }

    /// <summary>
    /// The cost of reaching receivers from a stop, walls apart. Maps and points share this arithmetic.
    /// </summary>
    public Vector<float> OnwardDb(int stop, Vector<float> eastM, Vector<float> northM, float riseM)
    {
        ref readonly var from = ref stops[stop];
        var legM = Vector.SquareRoot((eastM * eastM) + (northM * northM));
        var flatM = legM + new Vector<float>((float)from.LengthM);
        var squared = Vector.Max((flatM * flatM) + new Vector<float>(riseM * riseM), new Vector<float>(0.01f));
        var lossDb =
            (Vector.Log(squared) * (float)(Costs.DbPerDecade / 2 / Math.Log(10)))
            + new Vector<float>((float)from.PaidDb);
        if (stop == 0)
        {
            return lossDb;
        }

        // Abramowitz and Stegun 4.4.45 gives the arc cosine to 0.0001 rad.
        var cosine =
            ((eastM * from.Heading.X) + (northM * from.Heading.Y)) / Vector.Max(legM, new Vector<float>(1e-6f));
        var size = Vector.Min(Vector.Abs(cosine), Vector<float>.One);
        var series =
            (((((size * -0.0187293f) + new Vector<float>(0.074261f)) * size) - new Vector<float>(0.2121144f)) * size)
            + new Vector<float>(1.5707288f);
        var acute = series * Vector.SquareRoot(Vector<float>.One - size);
        var turn = Vector.ConditionalSelect(
            Vector.LessThan(cosine, Vector<float>.Zero),
            new Vector<float>(MathF.PI) - acute,
            acute
        );
        return lossDb + (turn * (float)Costs.DbPerRadian);
    }

    /// <summary>The loss in attenuating areas on the way from a stop to a point.</summary>
    public double AreasDb(int stop, Vertex to, ZoneWalker zones)
    {
        var from = stops[stop].At;
        var dbPerM = HasAreas ? zones.MeanDbPerM(new Point3(from, z), new Point3(to, z), startDbPerM[stop]) : 0;
        return dbPerM * (to - from).Length() / Vertex.UnitsPerM;
    }

    /// <summary>The corners of the route to a stop, in order.</summary>
    public void Corners(int stop, List<Vertex> corners)
    {
        corners.Clear();
        for (; stop > 0; stop = stops[stop].Previous)
        {
            corners.Add(stops[stop].At);
        }

        corners.Reverse();
    }

    private void Search(ZoneWalker zones, CancellationToken cancellation)
    {
        var walker = new SegmentWalker(Walls);
        var open = Enumerable.Range(1, stops.Length - 1).ToList();
        var totalsDb = Array.ConvertAll(stops, _ => double.PositiveInfinity);
        var current = 0;
        while (open.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var from = stops[current];
            foreach (var index in open)
            {
                var at = stops[index].At;
                var leg = at - from.At;
                var legM = leg.Length() / Vertex.UnitsPerM;
                var lengthDb = Costs.DbPerDecade * Physics.Log10(Math.Max(from.LengthM + legM, Spot.NearestM));
                if (legM == 0 || from.PaidDb + lengthDb >= totalsDb[index])
                {
                    continue;
                }

                var heading = Vector2.Normalize(new Vector2(leg.X, leg.Y));
                var paidDb =
                    from.PaidDb
                    + (
                        current == 0
                            ? 0
                            : Costs.DbPerRadian * Math.Acos(Math.Clamp(Vector2.Dot(heading, from.Heading), -1, 1))
                    );
                foreach (var wall in paidDb + lengthDb < totalsDb[index] ? walker.Met(from.At, at) : [])
                {
                    paidDb += Costs.WallsDb[Walls.Segments[wall].Kind];
                }

                paidDb += paidDb + lengthDb < totalsDb[index] ? AreasDb(current, at, zones) : 0;
                if (paidDb + lengthDb < totalsDb[index])
                {
                    totalsDb[index] = paidDb + lengthDb;
                    stops[index] = new Stop(at, current, paidDb, from.LengthM + legM) { Heading = heading };
                }
            }

            current = open.MinBy(index => totalsDb[index]);
            open.Remove(current);
        }
    }

    /// <summary>A place to turn at, and what its route has paid for walls, areas and turns.</summary>
    public readonly record struct Stop(Vertex At, int Previous, double PaidDb, double LengthM)
    {
        public Vector2 Heading { get; init; }
    }
}
