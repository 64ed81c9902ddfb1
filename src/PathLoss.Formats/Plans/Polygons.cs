using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans;

/// <summary>Converts between a plan's lists of points and NetTopologySuite's shapes.</summary>
internal static class Polygons
{
    private const double LeastAreaM2 = 1e-4;

    public static Envelope BoxAround(IEnumerable<double[]> points)
    {
        var box = new Envelope();
        foreach (var point in points)
        {
            box.ExpandToInclude(point[0], point[1]);
        }

        return box;
    }

    /// <summary>The ends of a floor's walls and the corners of its attenuating areas.</summary>
    public static IEnumerable<double[]> PointsOf(PlanFloor floor) =>
        (floor.Walls ?? [])
            .SelectMany(wall => new[] { wall.From, wall.To })
            .Concat((floor.Areas ?? []).SelectMany(area => area.Points));

    public static List<double[]> Corners(Envelope box) =>
        [
            ImportJob.Point(box.MinX, box.MinY),
            ImportJob.Point(box.MaxX, box.MinY),
            ImportJob.Point(box.MaxX, box.MaxY),
            ImportJob.Point(box.MinX, box.MaxY),
        ];

    /// <summary>All of some corners, or none if any is missing: the rest would be another shape.</summary>
    public static List<double[]> Whole(IEnumerable<double[]?> corners) =>
        corners.ToList() is var all && all.Contains(null) ? [] : [.. all.OfType<double[]>()];

    /// <summary>The polygon through some corners, as they are.</summary>
    public static Polygon Through(IReadOnlyList<double[]> points) =>
        points.Count < 3
            ? Polygon.Empty
            : new(new LinearRing([.. points.Append(points[0]).Select(point => new Coordinate(point[0], point[1]))]));

    /// <summary>The part of a polygon inside a box (Sutherland and Hodgman 1974); null where there is none.</summary>
    public static IReadOnlyList<double[]>? Clip(IReadOnlyList<double[]> points, Envelope box)
    {
        (int Axis, double Edge, int Inward)[] sides =
        [
            (0, box.MinX, 1),
            (0, box.MaxX, -1),
            (1, box.MinY, 1),
            (1, box.MaxY, -1),
        ];
        foreach (var (axis, edge, inward) in sides)
        {
            var kept = new List<double[]>();
            foreach (var (from, to) in points.Zip(points.Skip(1).Concat(points.Take(1))))
            {
                var (before, after) = ((from[axis] - edge) * inward, (to[axis] - edge) * inward);
                if (before >= 0)
                {
                    kept.Add(from);
                }

                if (before * after < 0)
                {
                    var share = before / (before - after);
                    kept.Add(ImportJob.Point(double.Lerp(from[0], to[0], share), double.Lerp(from[1], to[1], share)));
                }
            }

            points = kept;
        }

        return Through(points).Area > LeastAreaM2 ? points : null;
    }

    public static IEnumerable<Polygon> Pieces(NetTopologySuite.Geometries.Geometry shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(piece => piece.Area > LeastAreaM2);

    /// <summary>A ring's corners, without the last, which repeats the first.</summary>
    public static List<double[]> PointsOf(LineString ring) =>
        [.. ring.Coordinates.SkipLast(1).Select(corner => ImportJob.Point(corner.X, corner.Y))];
}
