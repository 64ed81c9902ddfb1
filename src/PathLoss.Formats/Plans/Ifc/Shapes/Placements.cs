using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>Points, axes and the chains of placements that put an element in the world, in metres.</summary>
internal sealed class Placements(double metresPerUnit)
{
    private const int MaxDepth = 64;

    private readonly Dictionary<StepEntity, Frame> known = [];

    /// <summary>A list of two or three numbers.</summary>
    public static Vec3 Coordinates(StepValue list)
    {
        var x = list[0];
        var y = x.Next();
        return new Vec3(x.Number, y.Number, y.Next().NumberOr(0));
    }

    /// <summary>An IfcCartesianPoint or IfcDirection.</summary>
    public static Vec3 Vector(StepValue reference, Vec3 otherwise = default) =>
        reference.IsGiven ? Coordinates(reference.Entity[0]) : otherwise;

    /// <summary>An IfcAxis2Placement2D or 3D.</summary>
    public static Frame Axes(StepValue reference)
    {
        if (!reference.IsGiven)
        {
            return Frame.Identity;
        }

        var axes = reference.Entity;
        return axes.Type switch
        {
            "IFCAXIS2PLACEMENT2D" => Frame.Upright(Vector(axes[0]), Vec3.UnitZ, Vector(axes[1])),
            "IFCAXIS2PLACEMENT3D" => Frame.Upright(Vector(axes[0]), Vector(axes[1]), Vector(axes[2])),
            _ => throw axes.Unsupported(),
        };
    }

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public static Frame Transformation(StepEntity transform)
    {
        var is3D = transform.Type.Contains("3D", StringComparison.Ordinal);
        var axes = Frame.Upright(Vector(transform[2]), is3D ? Vector(transform[4]) : default, Vector(transform[0]));
        var mirror = Vector(transform[1], is3D ? Vec3.UnitY : axes.Y).Dot(axes.Y) < -1e-9 ? -1 : 1;
        var scale = transform[3].NumberOr(1);
        return axes with
        {
            X = axes.X * scale,
            Y = axes.Y * (mirror * transform[is3D ? 5 : 4].NumberOr(scale)),
            Z = axes.Z * transform[6].NumberOr(scale),
        };
    }

    public Frame Of(StepEntity product) => Resolve(product[5], 0);

    private Frame Resolve(StepValue reference, int depth)
    {
        if (!reference.IsGiven)
        {
            return Frame.Scaled(metresPerUnit);
        }

        var placement = reference.Entity;
        if (known.TryGetValue(placement, out var frame))
        {
            return frame;
        }

        if (depth > MaxDepth)
        {
            throw new UnreadableException("placements that are nested too deeply or in a circle");
        }

        return known[placement] =
            placement.Type == "IFCLOCALPLACEMENT"
                ? Resolve(placement[0], depth + 1) * Axes(placement[1])
                : throw placement.Unsupported();
    }
}
