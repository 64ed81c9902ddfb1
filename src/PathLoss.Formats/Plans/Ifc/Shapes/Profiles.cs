using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>The cross-sections that solids are swept from.</summary>
internal sealed class Profiles(Curves curves, Overlay overlay)
{
    private const int MaxDepth = 8;

    /// <summary>The profile's separate parts, each an outer ring followed by its voids.</summary>
    public List<Vec3[][]> Read(StepEntity profile, int depth = 0) =>
        profile.Type switch
        {
            _ when depth > MaxDepth => throw new UnreadableException("profiles that are nested too deeply"),
            "IFCARBITRARYCLOSEDPROFILEDEF" =>
            [
                [Ring(profile[2].Entity)],
            ],
            "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [
                [Ring(profile[2].Entity), .. profile[3].Entities.Select(Ring)],
            ],
            "IFCCENTERLINEPROFILEDEF" => AboutLine(profile),
            "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities.SelectMany(part => Read(part, depth + 1))],
            "IFCDERIVEDPROFILEDEF" => Placed(
                Read(profile[2].Entity, depth + 1),
                Placements.Transformation(profile[3].Entity)
            ),
            "IFCMIRROREDPROFILEDEF" => Placed(
                Read(profile[2].Entity, depth + 1),
                Frame.Identity with
                {
                    X = new Vec3(-1, 0),
                }
            ),
            _ => Placed([Parametric(profile)], Placements.Axes(profile[2])),
        };

    public static Vec3[] Rectangle(double width, double depth) =>
        [
            new(-width / 2, -depth / 2),
            new(width / 2, -depth / 2),
            new(width / 2, depth / 2),
            new(-width / 2, depth / 2),
        ];

    public Vec3[] Ellipse(double radiusX, double radiusY) =>
        [.. curves.Arc(Frame.Identity with { X = new Vec3(radiusX, 0), Y = new Vec3(0, radiusY) }, 0, Math.Tau)[..^1]];

    private static List<Vec3[][]> Placed(List<Vec3[][]> parts, Frame frame) =>
        parts.ConvertAll(rings => Array.ConvertAll(rings, frame.Points));

    private Vec3[] Ring(StepEntity curve) => [.. curves.Read(curve)];

    private Vec3[][] Parametric(StepEntity profile)
    {
        double Size(int index) => profile[3 + index].Number;
        return profile.Type switch
        {
            "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF" => [Rectangle(Size(0), Size(1))],
            "IFCRECTANGLEHOLLOWPROFILEDEF" =>
            [
                Rectangle(Size(0), Size(1)),
                Rectangle(Size(0) - (2 * Size(2)), Size(1) - (2 * Size(2))),
            ],
            "IFCCIRCLEPROFILEDEF" => [Ellipse(Size(0), Size(0))],
            "IFCCIRCLEHOLLOWPROFILEDEF" => [Ellipse(Size(0), Size(0)), Ellipse(Size(0) - Size(1), Size(0) - Size(1))],
            "IFCELLIPSEPROFILEDEF" => [Ellipse(Size(0), Size(1))],
            "IFCTRAPEZIUMPROFILEDEF" => [Trapezium(Size(0), Size(1), Size(2), Size(3))],

            // Steel sections count as the rectangle around them.
            "IFCISHAPEPROFILEDEF" or "IFCASYMMETRICISHAPEPROFILEDEF" => [Rectangle(Size(0), Size(1))],
            "IFCLSHAPEPROFILEDEF"
            or "IFCUSHAPEPROFILEDEF"
            or "IFCCSHAPEPROFILEDEF"
            or "IFCTSHAPEPROFILEDEF"
            or "IFCZSHAPEPROFILEDEF" => [Rectangle(profile[4].NumberOr(Size(0)), Size(0))],
            _ => throw profile.Unsupported(),
        };
    }

    private static Vec3[] Trapezium(double bottom, double top, double depth, double topOffset)
    {
        var corners = Rectangle(bottom, depth);
        corners[3] += new Vec3(topOffset, 0);
        corners[2] = corners[3] + new Vec3(top, 0);
        return corners;
    }

    private List<Vec3[][]> AboutLine(StepEntity profile)
    {
        var points = curves.Read(profile[2].Entity).ConvertAll(point => point.ToCoordinate());
        var line = points.Count > 1 ? new LineString([.. points]) : LineString.Empty;
        var area = overlay.Grow(line, profile[3].Number / 2, EndCapStyle.Flat);
        return
        [
            .. Overlay
                .Polygons(area)
                .Select(part => Overlay.Rings(part).Select(ring => Array.ConvertAll(ring, Vec3.From)).ToArray()),
        ];
    }
}
