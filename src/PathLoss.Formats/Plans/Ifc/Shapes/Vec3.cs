using NetTopologySuite.Geometries;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>A point or direction in a model, in doubles because models may lie far from their origin.</summary>
internal readonly record struct Vec3(double X, double Y, double Z = 0)
{
    public static readonly Vec3 UnitX = new(1, 0);
    public static readonly Vec3 UnitY = new(0, 1);
    public static readonly Vec3 UnitZ = new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with length 1; zero stays zero.</summary>
    public Vec3 Unit => Length > 1e-12 ? this * (1 / Length) : default;

    /// <summary>Seen from above.</summary>
    public Vec3 Flat => new(X, Y);

    /// <summary>Seen from above, and turned a quarter anticlockwise.</summary>
    public Vec3 Left => new(-Y, X);

    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vec3 From(Coordinate point) => new(point.X, point.Y);

    public double Dot(Vec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vec3 Cross(Vec3 b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    public Coordinate ToCoordinate() => new(X, Y);
}

/// <summary>A coordinate system within another: its origin and axes, which may be scaled or mirrored.</summary>
internal readonly record struct Frame(Vec3 Origin, Vec3 X, Vec3 Y, Vec3 Z)
{
    public static readonly Frame Identity = Scaled(1);

    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Point(inner.Origin), outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z));

    public static Frame Scaled(double scale) =>
        new(default, Vec3.UnitX * scale, Vec3.UnitY * scale, Vec3.UnitZ * scale);

    /// <summary>Right-handed axes with x as near to the one given as z allows (IFC's IfcBuildAxes).</summary>
    public static Frame Upright(Vec3 origin, Vec3 z, Vec3 nearX)
    {
        z = z.Unit == default ? Vec3.UnitZ : z.Unit;
        var x = new[] { nearX.Unit, Vec3.UnitX, Vec3.UnitY }
            .Select(axis => axis - (z * axis.Dot(z)))
            .First(axis => axis.Length > 1e-6)
            .Unit;
        return new Frame(origin, x, z.Cross(x), z);
    }

    public Vec3 Direction(Vec3 local) => (X * local.X) + (Y * local.Y) + (Z * local.Z);

    public Vec3 Point(Vec3 local) => Origin + Direction(local);

    public Vec3[] Points(IEnumerable<Vec3> local) => [.. local.Select(Point)];

    public Frame Moved(Vec3 local) => this with { Origin = Point(local) };
}
