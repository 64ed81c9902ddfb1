using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// A storey cut at one height, in which routes are sought.
/// </summary>
internal sealed class StoreySection
{
    /// <summary>How far from a wall's end a route turns, in lattice units.</summary>
    private const double Clearance = 100;

    public StoreySection(Scene scene, SectionKey key, RouteCosts costs)
    {
        Z = key.Z;
        var obstacles = scene.StoreyAt(key.Level).Obstacles;
        Walls = new SegmentGrid([
            .. obstacles.Walls.Segments.Where(wall => IsCut(wall) && costs.WallsDb[wall.Kind] > 0),
        ]);
        AreaEdges = new SegmentGrid([.. obstacles.AreaEdges.Segments.Where(IsCut)]);
        TurningPlaces = [.. PlacesAmong(Walls, wall => costs.WallsDb[wall.Kind]), .. PlacesAmong(AreaEdges, _ => 0)];
        Legs = new LegLosses(TurningPlaces.Count);
    }

    public long Z { get; }

    public LegLosses Legs { get; }

    /// <summary>The walls that stand in the way.</summary>
    public SegmentGrid Walls { get; }

    public SegmentGrid AreaEdges { get; }

    public bool HasAreas => AreaEdges.Segments.Length > 0;

    public List<Vertex> TurningPlaces { get; }

    public Waypoint WaypointAt(Vertex at, int place, double mostPaidDb, AreaWalker areas) =>
        new(at, areas.StartDbPerM(new Point3(at, Z), Z)) { Place = place, MostPaidDb = mostPaidDb };

    /// <summary>The loss in attenuating areas on the way from a waypoint to a point.</summary>
    public double AreasDb(Waypoint from, Vertex to, AreaWalker areas)
    {
        var dbPerM = HasAreas ? areas.MeanDbPerM(new Point3(from.At, Z), new Point3(to, Z), from.InsideDbPerM) : 0;
        return dbPerM * (to - from.At).Length() / Vertex.UnitsPerM;
    }

    /// <summary>
    /// Just off each free end and outer corner, and just inside the lighter of two walls in line, such as a door.
    /// </summary>
    private static IEnumerable<Vertex> PlacesAmong(SegmentGrid grid, Func<Segment, double> lossDb)
    {
        const double Straight = 0.05;
        foreach (var junction in Junction.Find(grid, _ => true, _ => 0))
        {
            for (var i = 0; i < junction.Arms.Length; i++)
            {
                var arm = junction.Arms[i];
                var next = junction.Arms[(i + 1) % junction.Arms.Length];
                var gap = junction.GapAfter(i);
                var isLighter = lossDb(grid.Segments[arm.Wall]) < lossDb(grid.Segments[next.Wall]) - 1;
                if (gap > Math.PI + Straight)
                {
                    var distance = junction.Arms.Length == 1 ? Clearance : Junction.Reach + Clearance;
                    yield return Off(junction, arm.AngleRad + (gap / 2), distance);
                }
                else if (gap > Math.PI - Straight && isLighter)
                {
                    yield return Off(junction, arm.AngleRad, 2 * Junction.Reach);
                }
            }
        }
    }

    private static Vertex Off(Junction junction, double angleRad, double distance) =>
        new(
            junction.At.X + (long)Math.Round(distance * Math.Cos(angleRad)),
            junction.At.Y + (long)Math.Round(distance * Math.Sin(angleRad))
        );

    private bool IsCut(Segment segment) => Z >= segment.Bottom && Z < segment.Top;
}

/// <summary>What tells sections apart: heights between the same edges of walls and areas give the same one.</summary>
/// <param name="Level">The storey.</param>
/// <param name="Z">The highest edge at or under the height that was asked for.</param>
/// <param name="WallsDb">The losses of the kinds of wall, which decide where a route may turn.</param>
internal sealed record SectionKey(int Level, long Z, string WallsDb)
{
    public static SectionKey Of(Storey storey, long z, RouteCosts costs)
    {
        var edges = storey
            .Obstacles.Walls.Segments.Concat(storey.Obstacles.AreaEdges.Segments)
            .Select(segment =>
                segment.Top <= z ? segment.Top
                : segment.Bottom <= z ? segment.Bottom
                : long.MinValue
            );
        var losses = string.Join(' ', costs.WallsDb.Select(lossDb => Math.Round(lossDb * 1000)));
        return new SectionKey(storey.Level, edges.Append(long.MinValue).Max(), losses);
    }
}
