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
    /// <summary>A wall this near the outline is the outer wall.</summary>
    private const double OuterWallM = 0.5;

    private readonly Scene scene = source.Scene;
    private readonly Dictionary<int, (SegmentWalker Walls, AreaWalker Areas)> walkersByLevel = [];
    private readonly List<Hit> hits = [];
    private readonly List<FloorSlab> floorSlabs = [];
    private readonly List<Point3> points = [];
    private Location receiver;
    private double turnsDb;

    public IReadOnlyList<Hit> Hits => hits;

    public IReadOnlyList<FloorSlab> Slabs => floorSlabs;

    public PlacedTransmitter Source => source;

    public Location Receiver => receiver;

    public double LengthM { get; private set; }

    /// <summary>
    /// Where it goes into the building: at the outline of an indoor receiver's level, so that a fence is no façade.
    /// With no outline to go by, at its first wall.
    /// </summary>
    public (double AtM, double Cosine)? Entry
    {
        get
        {
            var (from, to) = (points[0].At, points[1].At);
            var outline = points.Count == 2 && !receiver.IsOutdoors ? scene.StoreyAt(receiver.Level).Outline : null;
            var crossings = (outline?.Contains(from.X, from.Y) == false ? outline.Edges : [])
                .Where(edge => edge.Meets(from, to))
                .Select(edge => (AtM: LengthM * Math.Abs(edge.ShareOf(from, to)), Cosine: edge.CosineTo(to - from)))
                .ToList();
            return crossings.Count > 0 ? crossings.Min()
                : hits.Count > 0 ? (hits[0].AtM, hits[0].Cosine)
                : null;
        }
    }

    /// <summary>The loss of its turns.</summary>
    public double TurnsDb => turnsDb;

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

    /// <summary>
    /// Follows the straight line, or a route that turns at the given corners. On one storey such a route runs level at
    /// the height of its lower end, where it was sought; between storeys it climbs evenly. Its slabs are those of the
    /// straight line.
    /// </summary>
    public PropagationPath Follow(in Location to, ReadOnlySpan<Vertex> corners = default, double dbPerRadian = 0)
    {
        receiver = to;
        hits.Clear();
        floorSlabs.Clear();
        foreach (var slab in scene.Slabs)
        {
            if (
                slab.IsPiercedBy(source.Location.Point, to.Point)
                && slab.CanBeMet(source.Location.IsOnMast || to.IsOnMast)
            )
            {
                floorSlabs.Add(slab);
            }
        }

        var flat = Lay(corners, dbPerRadian);
        LengthM = corners.IsEmpty
            ? source.Location.DistanceM(to)
            : Math.Max(
                Physics.Quadrature(flat / Vertex.UnitsPerM, to.ElevationM - source.Location.ElevationM),
                Location.NearestM
            );
        ExtraLossDb = turnsDb;
        var runsLevel = !corners.IsEmpty && source.Location.SharesStoreyWith(to);
        var levelZ = Math.Min(source.Location.Point.Z, to.Point.Z);
        var startM = 0.0;
        for (var i = 1; i < points.Count; i++)
        {
            var legM = corners.IsEmpty ? LengthM : LengthM * (points[i].At - points[i - 1].At).Length() / flat;
            var from = runsLevel ? points[i - 1] with { Z = levelZ } : points[i - 1];
            var end = runsLevel ? points[i] with { Z = levelZ } : points[i];
            foreach (var storey in scene.StoreysBetween(from.Z, end.Z))
            {
                Cross(storey, new Leg(from, end, startM, legM));
            }

            startM += legM;
        }

        hits.Sort(static (a, b) => (a.AtM, a.Wall).CompareTo((b.AtM, b.Wall)));
        return this;
    }

    /// <summary>The link of the last route, with the members that a model with this card can use.</summary>
    public Link ToLink(ModelCard? card)
    {
        var entersBuilding = card?.Scenario == Scenario.Into;
        var entry = entersBuilding || source.Location.IsOutdoors ? Entry : null;
        var link = source.LinkTo(receiver, floorSlabs) with
        {
            DistanceM = LengthM,
            Walls = Walls(
                outer: entry is { } at ? hits.FindIndex(hit => Math.Abs(hit.AtM - at.AtM) <= OuterWallM) : -1
            ),
            FirstWallM = hits.Count > 0 ? Math.Min(hits[0].AtM, LengthM) : null,
            ExtraLossDb = ExtraLossDb > 0 ? ExtraLossDb : null,
        };
        if (card?.Uses(Input.RxPosition, null) == true)
        {
            link = link with
            {
                TxId = source.Transmitter.Id,
                TxPosition = source.Position,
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

        if (!entersBuilding || entry is not var (entryM, cosine))
        {
            return link;
        }

        var sine = Math.Clamp((source.Location.ElevationM - receiver.ElevationM) / LengthM, -1, 1);
        return link with
        {
            IndoorDistanceM = Math.Max(LengthM - entryM, 0),
            IncidenceDeg = double.RadiansToDegrees(Math.Acos(Math.Min(cosine * Math.Sqrt(1 - (sine * sine)), 1))),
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

    private void Cross(Storey storey, in Leg leg)
    {
        var (walls, areaEdges) = storey.Obstacles;
        if (!walkersByLevel.TryGetValue(storey.Level, out var walkers))
        {
            walkers = walkersByLevel[storey.Level] = (new SegmentWalker(walls), new AreaWalker(scene, areaEdges));
        }

        var (from, to, startM, lengthM) = leg;
        var run = to.At - from.At;
        foreach (var index in walkers.Walls.Met(from.At, to.At))
        {
            ref readonly var wall = ref walls.Segments[index];
            if (wall.Blocks(from, to))
            {
                var cosine = wall.CosineTo(run);
                hits.Add(
                    new Hit(index, wall.Kind, startM + (lengthM * Math.Abs(wall.ShareOf(from.At, to.At))), cosine)
                );
            }
        }

        ExtraLossDb += lengthM * walkers.Areas.MeanDbPerM(from, to);
    }

    private List<WallCrossing> Walls(int outer)
    {
        var walls = new List<WallCrossing>();
        var groups = new List<(int Kind, bool IsOuter)>();
        for (var i = 0; i < hits.Count; i++)
        {
            var group = (hits[i].Kind, IsOuter: i == outer || (i == hits.Count - 1 && receiver.IsOutdoors));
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

    private readonly record struct Leg(Point3 From, Point3 To, double StartM, double LengthM);
}
