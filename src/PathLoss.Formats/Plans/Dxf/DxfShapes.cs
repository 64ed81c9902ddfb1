using System.Numerics;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>
/// The outlines of each kind of entity that can be a wall, in its own coordinates (Autodesk's DXF Reference).
/// </summary>
internal sealed class DxfShapes(ArcChords arcs)
{
    private const int MaxPoints = 100_000;

    private const int Closed = 1;
    private const int ThreeDimensional = 8;
    private const int Mesh = 16 | 64;
    private const int SplineFrameVertex = 16;

    /// <summary>Whether a group of an entity bears on its outline or its place.</summary>
    public static bool Reads(string type, int code) =>
        type switch
        {
            "LINE" or "BLOCK" => code is 10 or 20 or 11 or 21 or 70,
            "VERTEX" => code is 10 or 20 or 42 or 70,
            "LWPOLYLINE" => code is 10 or 20 or 38 or 42 or 70 or 210 or 220 or 230,
            "MLINE" => code is 11 or 21 or 13 or 23 or 41 or 71 or 74,
            "HATCH" => code
                is 10
                    or 20
                    or 30
                    or 11
                    or 21
                    or 40
                    or 42
                    or 50
                    or 51
                    or 72
                    or 73
                    or 92
                    or 97
                    or >= 210
                    and <= 230,
            "POLYLINE" or "ARC" or "CIRCLE" or "ELLIPSE" or "SPLINE" or "INSERT" or "SPATIAL_FILTER" => code
                is 10
                    or 20
                    or 30
                    or 11
                    or 21
                    or 31
                    or >= 40
                    and <= 45
                    or 50
                    or 51
                    or 70
                    or 71
                    or 210
                    or 220
                    or 230,
            _ => false,
        };

    /// <summary>From an entity's own plane to the plan of the world, by the arbitrary axis algorithm.</summary>
    public static Placement PlaneOf(DxfEntity entity)
    {
        var isInWorld =
            entity.Type is "LINE" or "MLINE" or "ELLIPSE" or "SPLINE"
            || (entity.Type == "POLYLINE" && entity.HasFlag(ThreeDimensional));
        var normal = isInWorld ? Vector3.UnitZ : NormalOf(entity);
        if (normal == Vector3.UnitZ)
        {
            return Placement.Identity;
        }

        var isLevel = Math.Abs(normal.X) < 1 / 64f && Math.Abs(normal.Y) < 1 / 64f;
        var east = Vector3.Normalize(Vector3.Cross(isLevel ? Vector3.UnitY : Vector3.UnitZ, normal));
        var north = Vector3.Cross(normal, east);
        var elevation = entity.Get(entity.Type == "LWPOLYLINE" ? 38 : 30);
        return new Placement(new(east.X, east.Y), new(north.X, north.Y), new Point2(normal.X, normal.Y) * elevation);
    }

    public static Vector3 NormalOf(DxfEntity entity) =>
        new Vector3((float)entity.Get(210), (float)entity.Get(220), (float)entity.Get(230, 1)) is var normal
        && normal.Length() is > 1e-6f and < 1e6f
            ? Vector3.Normalize(normal)
            : Vector3.UnitZ;

    /// <summary>Null for a kind that is not read.</summary>
    public List<List<Point2>>? Outlines(DxfEntity entity) =>
        entity.Type == "HATCH" ? Boundaries(entity)
        : Outline(entity) is { } outline ? [outline]
        : null;

    /// <summary>An arc from 0° to 360° is a whole circle.</summary>
    private static Arc ArcOf(DxfEntity entity, double startDeg, double endDeg)
    {
        var sweepRad = Arc.Turn(double.DegreesToRadians(endDeg - startDeg));
        var isWhole = sweepRad < 1e-9 && Math.Abs(endDeg - startDeg) > 180;
        return new Arc(
            entity.Point(10),
            entity.Get(40),
            double.DegreesToRadians(startDeg),
            isWhole ? Math.Tau : sweepRad
        );
    }

    /// <summary>
    /// A multiline's vertices may be on one face. Each element's first parameter is its offset along the mitre.
    /// </summary>
    private static List<Point2> CentreLine(DxfEntity multiline)
    {
        var centres = multiline
            .Split(11)
            .ConvertAll(vertex =>
            {
                var offsets = vertex.Split(74).Select(element => element.Get(41)).DefaultIfEmpty().ToList();
                return vertex.Point(11) + (vertex.Point(13) * ((offsets.Min() + offsets.Max()) / 2));
            });
        return multiline.HasFlag(2, code: 71) ? [.. centres, .. centres.Take(1)] : centres;
    }

    /// <summary>Each vertex is an x, then a y, and then perhaps a bulge.</summary>
    private static List<(Point2 At, double Bulge)> Vertices(DxfEntity polyline)
    {
        var vertices = new List<(Point2 At, double Bulge)>(polyline.Groups.Count / 2);
        foreach (var (code, value) in polyline.Groups)
        {
            if (code == 10)
            {
                vertices.Add((new Point2(value, 0), 0));
            }
            else if (code is 20 or 42 && vertices is [.., var (at, bulge)])
            {
                vertices[^1] = code == 42 ? (at, value) : (at with { Y = value }, bulge);
            }
        }

        return vertices;
    }

    private List<Point2>? Outline(DxfEntity entity) =>
        entity.Type switch
        {
            "LINE" => [entity.Point(10), entity.Point(11)],
            "LWPOLYLINE" => Polyline(Vertices(entity), entity.HasFlag(Closed), entity.Layer),
            "POLYLINE" when !entity.HasFlag(Mesh) => Polyline(
                [
                    .. (entity.Vertices ?? [])
                        .Where(vertex => !vertex.HasFlag(SplineFrameVertex))
                        .Select(vertex => (vertex.Point(10), vertex.Get(42))),
                ],
                entity.HasFlag(Closed),
                entity.Layer
            ),
            "MLINE" => CentreLine(entity),
            "CIRCLE" => arcs.Of(ArcOf(entity, 0, 360), entity.Layer),
            "ARC" => arcs.Of(ArcOf(entity, entity.Get(50), entity.Get(51)), entity.Layer),
            "ELLIPSE" => DxfCurves.Ellipse(entity),
            "SPLINE" => DxfCurves.Spline(entity),
            _ => null,
        };

    /// <summary>A hatch's loops, each a polyline or a list of edges; null where any edge is no line or arc.</summary>
    private List<List<Point2>>? Boundaries(DxfEntity hatch)
    {
        const int IsPolyline = 2;
        var outlines = new List<List<Point2>?>();
        foreach (var loop in hatch.Split(92))
        {
            // What follows the count of source objects is the pattern and its seed points.
            var end = loop.Groups.FindIndex(group => group.Code == 97);
            loop.Groups.RemoveRange(end < 0 ? loop.Groups.Count : end, end < 0 ? 0 : loop.Groups.Count - end);
            outlines.AddRange(
                loop.HasFlag(IsPolyline, code: 92)
                    ? [Polyline(Vertices(loop), isClosed: true, hatch.Layer)]
                    : loop.Split(72).Select(edge => Edge(edge, hatch.Layer))
            );
        }

        return outlines.Count == 0 || outlines.Contains(null) ? null : [.. outlines.OfType<List<Point2>>()];
    }

    /// <summary>A clockwise arc's angles are measured clockwise too.</summary>
    private List<Point2>? Edge(DxfEntity edge, string layer) =>
        edge.Get(72) switch
        {
            1 => [edge.Point(10), edge.Point(11)],
            2 when edge.Get(73, 1) == 0 => arcs.Of(ArcOf(edge, -edge.Get(51), -edge.Get(50)), layer),
            2 => arcs.Of(ArcOf(edge, edge.Get(50), edge.Get(51)), layer),
            _ => null,
        };

    private List<Point2> Polyline(List<(Point2 At, double Bulge)> vertices, bool isClosed, string layer)
    {
        List<Point2> points = [.. vertices.Take(1).Select(vertex => vertex.At)];
        for (var i = 0; i < vertices.Count - (isClosed ? 0 : 1); i++)
        {
            var (from, bulge) = vertices[i];
            var to = vertices[(i + 1) % vertices.Count].At;
            if (Math.Abs(bulge) > 1e-6 && points.Count < MaxPoints)
            {
                // A bulge is the tangent of a quarter of the arc's angle, anticlockwise.
                var across = new Point2(from.Y - to.Y, to.X - from.X);
                var centre = ((from + to) * 0.5) + (across * ((1 - (bulge * bulge)) / (4 * bulge)));
                var radius = from - centre;
                var arc = new Arc(centre, radius.Length(), Math.Atan2(radius.Y, radius.X), 4 * Math.Atan(bulge));
                points.AddRange(arcs.Of(arc, layer)[1..^1]);
            }

            points.Add(to);
        }

        return points;
    }
}
