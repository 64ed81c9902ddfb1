using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.PlaneGeometry;

namespace PathLoss.Scenes;

/// <summary>
/// What lies on a route from a source: its walls, floors and areas, and the link that they make.
/// It reuses its memory, so each thread needs its own.
/// </summary>
internal sealed class PropagationPath(PlacedTransmitter source)
{
    private readonly Scene scene = source.Scene;
    private readonly AreaWalker areaWalker = new(source.Scene);
    private readonly List<Hit> hits = [];
    private readonly List<FloorSlab> floorSlabs = [];
    private readonly List<Point3> points = [];
    private Location receiver;
    private double turnsDb;

    public IReadOnlyList<Hit> Hits => hits;

    public IReadOnlyList<FloorSlab> Slabs => floorSlabs;

    public SegmentWalker Walker { get; } = new(source.Scene.Walls);

    public Location Receiver => receiver;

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
        [.. points.Select(point => scene.ToPlan(point.At.XM, point.At.YM, point.Z / Vertex.UnitsPerM))];

    /// <summary>Follows a route that turns at the given corners, climbing evenly along its length.</summary>
    public PropagationPath Follow(in Location to, ReadOnlySpan<Vertex> corners = default, double dbPerRadian = 0)
    {
        receiver = to;
        hits.Clear();
        floorSlabs.Clear();
        var flat = Lay(corners, dbPerRadian);
        LengthM = corners.IsEmpty
            ? source.Location.DistanceM(to)
            : Math.Max(
                Physics.Quadrature(flat / Vertex.UnitsPerM, to.ElevationM - source.Location.ElevationM),
                Location.NearestM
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
        var link = source.LinkTo(receiver, floorSlabs) with
        {
            DistanceM = LengthM,
            Walls = Walls(firstIsOuter: source.Location.IsOutdoors || entersBuilding),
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
                TxHeightM = Math.Max(source.Location.ElevationM, 0),
                RxHeightM = Math.Max(receiver.ElevationM, 0),
            };
        }

        if (!entersBuilding || hits.Count == 0)
        {
            return link;
        }

        var sine = Math.Clamp((source.Location.ElevationM - receiver.ElevationM) / LengthM, -1, 1);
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
        var start = source.Location.Point;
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
            ref readonly var wall = ref scene.Walls.Segments[index];
            if (wall.Blocks(from, to))
            {
                var cosine = Math.Abs(wall.Along.Cross(leg)) / (wall.Along.Length() * leg.Length());
                hits.Add(new Hit(index, wall.Kind, startM + (legM * Math.Abs(wall.ShareOf(from.At, to.At))), cosine));
            }
        }

        // With no outline to go by, a link from a mast is taken to come in through the walls.
        var meetsSlabs = scene.Outline is not null || !(source.Location.IsOutdoors || receiver.IsOutdoors);
        foreach (var floorSlab in scene.Slabs)
        {
            if (meetsSlabs && scene.Pierces(floorSlab, from, to))
            {
                floorSlabs.Add(floorSlab);
            }
        }

        ExtraLossDb += legM * areaWalker.MeanDbPerM(from, to);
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
