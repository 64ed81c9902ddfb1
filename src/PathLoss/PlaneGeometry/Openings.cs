namespace PathLoss.PlaneGeometry;

/// <summary>
/// Closes the gaps between free ends of walls: at a corner, a step or a curve, or across a wide entrance.
/// </summary>
internal static class Openings
{
    public const double Widest = 3 * Vertex.UnitsPerM;

    /// <summary>Two ends that point at each other are one wall with a piece left out, such as a shop front.</summary>
    private const double WidestInLine = 15 * Vertex.UnitsPerM;

    private const double SameEnd = 0.25 * Vertex.UnitsPerM;
    private const int Directions = 8;

    /// <summary>A line from each free end to the nearest other in each direction, where that is near enough.</summary>
    public static IEnumerable<Segment> Across(Segment[] walls)
    {
        var ends = Junction
            .Find(new SegmentGrid(walls), _ => true, _ => 0)
            .Where(junction => junction.Arms.Length == 1)
            .DistinctBy(end => SquareOf(end.At, SameEnd))
            .ToList();
        var bySquare = ends.ToLookup(end => SquareOf(end.At, WidestInLine));
        return ends.SelectMany(end =>
            Around(SquareOf(end.At, WidestInLine))
                .SelectMany(square => bySquare[square])
                .Where(other => other.At != end.At && FormAnOpening(end, other))
                .OrderBy(other => (other.At - end.At).Length())
                .DistinctBy(other => DirectionOf(other.At - end.At))
                .Select(other => new Segment(end.At, other.At, 0, 0, 0))
        );
    }

    private static bool FormAnOpening(Junction one, Junction other) =>
        (other.At - one.At).Length() is var width
        && (width <= Widest || (width <= WidestInLine && PointsAt(one, other.At) && PointsAt(other, one.At)));

    /// <summary>Whether the wall, carried on past its end, passes close to a point.</summary>
    private static bool PointsAt(Junction end, Vertex point)
    {
        var (sine, cosine) = Math.SinCos(end.Arms[0].AngleRad);
        var way = point - end.At;
        return (way.X * cosine) + (way.Y * sine) < 0 && Math.Abs((way.Y * cosine) - (way.X * sine)) < 2 * SameEnd;
    }

    private static Vertex SquareOf(Vertex point, double side) =>
        new((long)Math.Floor(point.X / side), (long)Math.Floor(point.Y / side));

    private static IEnumerable<Vertex> Around(Vertex square) =>
        Enumerable.Range(0, 9).Select(i => new Vertex(square.X - 1 + (i % 3), square.Y - 1 + (i / 3)));

    private static int DirectionOf(Vertex way) =>
        (int)(Junction.Turn(Math.Atan2(way.Y, way.X)) / Math.Tau * Directions);
}
