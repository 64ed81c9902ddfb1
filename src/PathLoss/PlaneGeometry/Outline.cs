namespace PathLoss.PlaneGeometry;

/// <summary>
/// The convex hull of a plan's walls, where they enclose a building: what is inside, and how far slabs reach.
/// </summary>
internal sealed class Outline
{
    private const int Directions = 120;
    private const int MostOpen = 6;

    private readonly Vertex[] corners;
    private readonly double reach;

    private Outline(Vertex[] corners, double reach)
    {
        this.corners = corners;
        this.reach = reach;
    }

    /// <summary>Null where the walls enclose nothing, as a few loose partitions do not.</summary>
    public static Outline? Of(SegmentGrid walls)
    {
        var points = walls
            .Segments.SelectMany(wall => new[] { wall.A, wall.B })
            .Distinct()
            .OrderBy(point => (point.X, point.Y))
            .ToList();
        Vertex[] hull = [.. HalfHull(points), .. HalfHull(Enumerable.Reverse(points))];
        if (hull.Length < 3)
        {
            return null;
        }

        // The odd offsets keep the probes off round numbers, where walls lie.
        var centre = new Vertex(
            (long)hull.Average(corner => corner.X) + 13,
            (long)hull.Average(corner => corner.Y) + 7
        );
        var outline = new Outline(hull, 2 * hull.Max(corner => (corner - centre).Length()));
        var walker = new SegmentWalker(walls);
        var probes = hull.Where((_, i) => i % (1 + (hull.Length / 12)) == 0)
            .SelectMany(corner => new[] { Between(centre, corner, 0.5), Between(centre, corner, 0.85) })
            .Prepend(centre);
        return probes.Any(probe => outline.CountOpenDirections(walker, probe, Directions) <= MostOpen) ? outline : null;
    }

    /// <summary>Of so many directions round a point, the number in which no wall of any floor is met.</summary>
    public int CountOpenDirections(SegmentWalker walker, Vertex point, int directions) =>
        Enumerable
            .Range(0, directions)
            .Select(i => double.SinCosPi(2.0 * i / directions))
            .Select(way => new Vertex(point.X + (long)(reach * way.CosPi), point.Y + (long)(reach * way.SinPi)))
            .Count(far => walker.Met(point, far).IsEmpty);

    /// <summary>Whether a point, in lattice units, is inside or on the outline.</summary>
    public bool Contains(double x, double y)
    {
        var previous = corners[^1];
        foreach (var corner in corners)
        {
            var edge = corner - previous;
            if (
                (edge.X * (y - previous.Y)) - (edge.Y * (x - previous.X))
                < -1e-3 * (Math.Abs(edge.X) + Math.Abs(edge.Y))
            )
            {
                return false;
            }

            previous = corner;
        }

        return true;
    }

    private static Vertex Between(Vertex from, Vertex to, double share) =>
        new(from.X + (long)(share * (to.X - from.X)), from.Y + (long)(share * (to.Y - from.Y)));

    // Andrew's monotone chain, without its last point.
    private static List<Vertex> HalfHull(IEnumerable<Vertex> sorted)
    {
        var chain = new List<Vertex>();
        foreach (var point in sorted)
        {
            while (chain.Count >= 2 && (chain[^1] - chain[^2]).Cross(point - chain[^1]) <= 0)
            {
                chain.RemoveAt(chain.Count - 1);
            }

            chain.Add(point);
        }

        return chain.Count == 0 ? chain : chain[..^1];
    }
}
