using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>The outline of each kind of entity that can be a wall, as points in its own coordinates.</summary>
internal static class DxfShapes
{
    /// <summary>Whether a group of an entity bears on its outline or its place.</summary>
    public static bool Reads(string type, int code) =>
        code is 10 or 20 or 11 or 21 or (>= 40 and <= 45) or 50 or 51 or 70 or 71 or 230
        && type
            is "LINE"
                or "LWPOLYLINE"
                or "POLYLINE"
                or "VERTEX"
                or "ARC"
                or "CIRCLE"
                or "MLINE"
                or "INSERT"
                or "BLOCK";

    /// <summary>Seen from below, an entity's own x runs the other way; but lines are in world coordinates.</summary>
    public static bool IsMirrored(DxfEntity entity) => entity.Type is not ("LINE" or "MLINE") && entity.Get(230, 1) < 0;

    /// <summary>Null for a kind that is not read.</summary>
    public static List<Point2>? Outline(DxfEntity entity, ArcChords arcs)
    {
        List<Point2> Chords(Arc arc) => arcs.Of(arc, entity.Layer);

        var centre = new Point2(entity.Get(10), entity.Get(20));
        var isClosed = ((int)entity.Get(70) & 1) == 1;
        return entity.Type switch
        {
            "LINE" => [centre, new Point2(entity.Get(11), entity.Get(21))],
            "LWPOLYLINE" => Polyline(Vertices(entity.Groups, xCode: 10), isClosed, Chords),
            "POLYLINE" when ((int)entity.Get(70) & (16 | 64)) == 0 => Polyline(
                Vertices((entity.Vertices ?? []).SelectMany(vertex => vertex.Groups), xCode: 10),
                isClosed,
                Chords
            ),
            "MLINE" => Polyline(
                [.. Vertices(entity.Groups, xCode: 11).Select(vertex => (vertex.At, 0.0))],
                ((int)entity.Get(71) & 2) == 2,
                Chords
            ),
            "CIRCLE" => Chords(new Arc(centre, entity.Get(40), 0, Math.Tau)),
            "ARC" => Chords(
                new Arc(
                    centre,
                    entity.Get(40),
                    double.DegreesToRadians(entity.Get(50)),
                    Arc.Turn(double.DegreesToRadians(entity.Get(51) - entity.Get(50)))
                )
            ),
            _ => null,
        };
    }

    private static List<(Point2 At, double Bulge)> Vertices(IEnumerable<(int Code, double Value)> groups, int xCode)
    {
        var vertices = new List<(Point2 At, double Bulge)>();
        foreach (var (code, value) in groups)
        {
            if (code == xCode)
            {
                vertices.Add((new Point2(value, 0), 0));
            }
            else if (vertices.Count > 0 && (code == xCode + 10 || code == 42))
            {
                vertices[^1] =
                    code == 42 ? (vertices[^1].At, value) : (vertices[^1].At with { Y = value }, vertices[^1].Bulge);
            }
        }

        return vertices;
    }

    private static List<Point2> Polyline(
        List<(Point2 At, double Bulge)> vertices,
        bool isClosed,
        Func<Arc, List<Point2>> chords
    )
    {
        List<Point2> points = [.. vertices.Take(1).Select(vertex => vertex.At)];
        for (var i = 0; i < vertices.Count - (isClosed ? 0 : 1); i++)
        {
            var (from, bulge) = vertices[i];
            var to = vertices[(i + 1) % vertices.Count].At;
            if (Math.Abs(bulge) > 1e-6 && points.Count < 100_000)
            {
                // A bulge is the tangent of a quarter of the arc's angle, anticlockwise.
                var chord = to - from;
                var centre =
                    ((from + to) * 0.5) + (new Point2(-chord.Y, chord.X) * ((1 - (bulge * bulge)) / (4 * bulge)));
                var radius = from - centre;
                points.AddRange(
                    chords(new Arc(centre, radius.Length(), Math.Atan2(radius.Y, radius.X), 4 * Math.Atan(bulge)))[
                        1..^1
                    ]
                );
            }

            points.Add(to);
        }

        return points;
    }
}
