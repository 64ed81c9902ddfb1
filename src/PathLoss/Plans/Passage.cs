namespace PathLoss.Plans;

/// <summary>
/// What lies on a route from a source: its walls, floors and areas, and the link that they make.
/// It reuses its memory, so each thread needs its own.
/// </summary>
internal sealed class Passage(Source source)
{
    private readonly Structure structure = source.Structure;
    private readonly ZoneWalker zoneWalker = new(source.Structure);
    private readonly List<Hit> hits = [];
    private readonly List<Deck> decks = [];
    private readonly List<Point3> points = [];
    private Spot receiver;
    private double turnsDb;

    public IReadOnlyList<Hit> Hits => hits;

    public IReadOnlyList<Deck> Decks => decks;

    public SegmentWalker Walker { get; } = new(source.Structure.Walls);

    public Spot Receiver => receiver;

    public double LengthM { get; private set; }

    /// <summary>The loss of turns and attenuating areas.</summary>
    public double ExtraLossDb { get; private set; }

    /// <summary>The gain of the transmitter's antenna along the first leg.</summary>
    public double GainDb
    {
        get
        {
            var leg = points[1].At - points[0].At;
            return points.Count == 2 ? source.GainDb(receiver) : source.GainDb(leg.X, leg.Y, points[1].Z - points[0].Z);
        }
    }

    /// <summary>The route's points in plan coordinates, with z above the ground floor.</summary>
    public Position[] Route =>
        [.. points.Select(point => structure.ToPlan(point.At.XM, point.At.YM, point.Z / Vertex.UnitsPerM))];

    /// <summary>Follows a route that turns at the given corners, climbing evenly along its length.</summary>
    public Passage Follow(in Spot to, ReadOnlySpan<Vertex> corners = default, double dbPerRadian = 0)
    {
        receiver = to;
        hits.Clear();
        decks.Clear();
        var flat = Lay(corners, dbPerRadian);
        LengthM = corners.IsEmpty
            ? source.Spot.DistanceM(to)
            : Math.Max(
                Physics.Quadrature(flat / Vertex.UnitsPerM, to.ElevationM - source.Spot.ElevationM),
                Spot.NearestM
            );
        ExtraLossDb = turnsDb;
        var startM = 0.0;
        for (var i = 1; i < points.Count; i++)
        {
            var legM = corners.IsEmpty ? LengthM : LengthM * (points[i].At - points[i - 1].At).Length() / flat;
            Cross(points[i - 1], points[i], startM, legM);
            startM += legM;
        }

        hits.Sort(static (a, b) => (a.AtM, a.Wall).CompareTo((b.AtM, b.Wall)));
        return this;
    }

    /// <summary>The link of the last route, with the members that a model with this card can use.</summary>
    public Link ToLink(ModelCard? card)
    {
        var entersBuilding = card?.Scenario == Scenario.Into;
        var link = source.LinkTo(receiver, decks) with
        {
            DistanceM = LengthM,
            Walls = Walls(firstIsOuter: source.Spot.IsOutdoors || entersBuilding),
            FirstWallM = hits.Count > 0 ? Math.Min(hits[0].AtM, LengthM) : null,
            ExtraLossDb = ExtraLossDb > 0 ? ExtraLossDb : null,
        };
        if (card?.Uses(Input.RxPosition, null) == true)
        {
            link = link with
            {
                TxId = source.Transmitter.Id,
                RxPosition = new()
                {
                    X = receiver.X,
                    Y = receiver.Y,
                    Z = receiver.ElevationM,
                },
            };
        }

        if (card?.Scenario is Scenario.Into or Scenario.Outdoor)
        {
            link = link with
            {
                TxHeightM = Math.Max(source.Spot.ElevationM, 0),
                RxHeightM = Math.Max(receiver.ElevationM, 0),
            };
        }

        if (!entersBuilding || hits.Count == 0)
        {
            return link;
        }

        var sine = Math.Clamp((source.Spot.ElevationM - receiver.ElevationM) / LengthM, -1, 1);
        return link with
        {
            IndoorDistanceM = Math.Max(LengthM - hits[0].AtM, 0),
            IncidenceDeg = double.RadiansToDegrees(
                Math.Acos(Math.Min(hits[0].Cosine * Math.Sqrt(1 - (sine * sine)), 1))
            ),
            ElevationDeg = double.RadiansToDegrees(Math.Asin(sine)),
        };
    }

    private double Lay(ReadOnlySpan<Vertex> corners, double dbPerRadian)
    {
        var start = source.Spot.Point;
        var end = receiver.Point;
        points.Clear();
        points.Add(start);
        foreach (var corner in corners)
        {
            points.Add(new Point3(corner, 0));
        }

        points.Add(end);
        var flat = 0.0;
        for (var i = 1; i < points.Count; i++)
        {
            flat += (points[i].At - points[i - 1].At).Length();
        }

        turnsDb = 0;
        var travelled = 0.0;
        for (var i = 1; i < points.Count - 1; i++)
        {
            var before = points[i].At - points[i - 1].At;
            var after = points[i + 1].At - points[i].At;
            travelled += before.Length();
            turnsDb += dbPerRadian * Math.Abs(Math.Atan2(before.Cross(after), before.Dot(after)));
            points[i] = points[i] with
            {
                Z = start.Z + (long)Math.Round((end.Z - start.Z) * travelled / Math.Max(flat, 1)),
            };
        }

        return Math.Max(flat, 1);
    }

    private void Cross(in Point3 from, in Point3 to, double startM, double legM)
    {
        var leg = to.At - from.At;
        foreach (var index in Walker.Met(from.At, to.At))
        {
            ref readonly var wall = ref structure.Walls.Segments[index];
            if (wall.Blocks(from, to))
            {
                var cosine = Math.Abs(wall.Along.Cross(leg)) / (wall.Along.Length() * leg.Length());
                hits.Add(new Hit(index, wall.Kind, startM + (legM * Math.Abs(wall.ShareOf(from.At, to.At))), cosine));
            }
        }

        // With no outline to go by, a link from a mast is taken to come in through the walls.
        var meetsSlabs = structure.Outline is not null || !(source.Spot.IsOutdoors || receiver.IsOutdoors);
        foreach (var deck in structure.Decks)
        {
            if (meetsSlabs && structure.Pierces(deck, from, to))
            {
                decks.Add(deck);
            }
        }

        ExtraLossDb += legM * zoneWalker.MeanDbPerM(from, to);
    }

    private List<WallCrossing> Walls(bool firstIsOuter)
    {
        var walls = new List<WallCrossing>();
        var groups = new List<(int Kind, bool IsOuter)>();
        for (var i = 0; i < hits.Count; i++)
        {
            var group = (
                hits[i].Kind,
                IsOuter: (i == 0 && firstIsOuter) || (i == hits.Count - 1 && receiver.IsOutdoors)
            );
            var index = groups.IndexOf(group);
            if (index >= 0)
            {
                walls[index] = walls[index] with { Count = walls[index].Count + 1 };
            }
            else
            {
                groups.Add(group);
                walls.Add(
                    group.IsOuter ? source.Crossings[group.Kind] with { Exterior = true } : source.Crossings[group.Kind]
                );
            }
        }

        return walls;
    }

    /// <summary>A wall on the route, how far along it is, and the cosine of the incidence in plan.</summary>
    public readonly record struct Hit(int Wall, int Kind, double AtM, double Cosine);
}
