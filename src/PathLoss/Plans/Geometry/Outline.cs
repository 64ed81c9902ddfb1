namespace PathLoss.Plans.Geometry;

/// <summary>The convex hull of a plan's walls, where they enclose a building: what is inside, and how far slabs reach.</summary>
internal sealed class Outline
{
    private const int Directions = 120;
    private const double EnclosedShare = 0.95;

    private readonly Vertex[] corners;

    private Outline(Vertex[] corners) => this.corners = corners;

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

        var (centreX, centreY) = (hull.Average(corner => corner.X) + 13, hull.Average(corner => corner.Y) + 7);
        var reach = 2 * hull.Max(corner => Physics.Quadrature(corner.X - centreX, corner.Y - centreY));
        var walker = new SegmentWalker(walls);
        var probes = hull.Where((_, i) => i % (1 + (hull.Length / 12)) == 0)
            .Select(corner => new Vertex((long)((corner.X + centreX) / 2), (long)((corner.Y + centreY) / 2)))
            .Prepend(new Vertex((long)centreX, (long)centreY));
        return probes.Any(IsEnclosed) ? new Outline(hull) : null;

        bool IsEnclosed(Vertex probe) =>
            Enumerable
                .Range(0, Directions)
                .Count(i =>
                {
                    var (sine, cosine) = double.SinCosPi(2.0 * i / Directions);
                    return walker
                            .Met(probe, new Vertex(probe.X + (long)(reach * cosine), probe.Y + (long)(reach * sine)))
                            .Length > 0;
                })
            >= EnclosedShare * Directions;
    }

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
