namespace PathLoss.PlaneGeometry;

/// <summary>Closes the gaps between free ends of walls that are not in line: at a corner, a step or a curve.</summary>
internal static class Openings
{
    public const double Widest = 3 * Vertex.UnitsPerM;

    private const double SameEnd = 0.25 * Vertex.UnitsPerM;
    private const int Directions = 8;

    /// <summary>A line from each free end to the nearest other in each direction, where that is near enough.</summary>
    public static IEnumerable<Segment> Across(Segment[] walls)
    {
        var ends = Junction
            .Find(new SegmentGrid(walls), _ => true, _ => 0)
            .Where(junction => junction.Arms.Length == 1)
            .Select(junction => junction.At)
            .DistinctBy(end => SquareOf(end, SameEnd))
            .ToList();
        var bySquare = ends.ToLookup(end => SquareOf(end, Widest));
        return ends.SelectMany(end =>
            Around(SquareOf(end, Widest))
                .SelectMany(square => bySquare[square])
                .Where(other => other != end && (other - end).Length() <= Widest)
                .OrderBy(other => (other - end).Length())
                .DistinctBy(other => DirectionOf(other - end))
                .Select(other => new Segment(end, other, 0, 0, 0))
        );
    }

    private static Vertex SquareOf(Vertex point, double side) =>
        new((long)Math.Floor(point.X / side), (long)Math.Floor(point.Y / side));

    private static IEnumerable<Vertex> Around(Vertex square) =>
        Enumerable.Range(0, 9).Select(i => new Vertex(square.X - 1 + (i % 3), square.Y - 1 + (i / 3)));

    private static int DirectionOf(Vertex way) =>
        (int)(Junction.Turn(Math.Atan2(way.Y, way.X)) / Math.Tau * Directions);
}
