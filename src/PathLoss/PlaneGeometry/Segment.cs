using System.Runtime.CompilerServices;
using PathLoss.Descriptors;

namespace PathLoss.PlaneGeometry;

/// <summary>
/// A point of the 0.1 mm lattice on which every decision about crossing is made exactly, in integers.
/// </summary>
internal readonly record struct Vertex(long X, long Y)
{
    public const double UnitsPerM = 10_000;

    public double XM => X / UnitsPerM;

    public double YM => Y / UnitsPerM;

    public static long Snap(double metres) => (long)Math.Round(metres * UnitsPerM);

    public static Vertex operator -(Vertex a, Vertex b) => new(a.X - b.X, a.Y - b.Y);

    public long Cross(Vertex other) => (X * other.Y) - (Y * other.X);

    public long Dot(Vertex other) => (X * other.X) + (Y * other.Y);

    public double Length() => Math.Sqrt(Dot(this));

    /// <summary>The point that is a share of a step further on.</summary>
    public Vertex Ahead(Vertex step, double share) => new(X + (long)(share * step.X), Y + (long)(share * step.Y));
}

/// <summary>A lattice point with a height.</summary>
internal readonly record struct Point3(Vertex At, long Z);

/// <summary>
/// A wall, or an edge of an area, between two heights.
/// A link that touches it exactly is treated as if moved a tiny step east, and a much smaller step north.
/// So every answer is that of a real link beside the given one, and swapping the ends changes nothing.
/// </summary>
internal readonly record struct Segment(Vertex A, Vertex B, long Bottom, long Top, int Kind)
{
    public Vertex Along => B - A;

    /// <summary>Whether a wall's end lies to the left of a link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLeftOfLink(Vertex from, Vertex to, Vertex end)
    {
        var ray = to - from;
        var side = ray.Cross(end - from);
        return side != 0 ? side > 0
            : ray.Y != 0 ? ray.Y > 0
            : ray.X < 0;
    }

    /// <summary>Whether a link's end lies to the left of this segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOnLeft(Vertex point)
    {
        var along = Along;
        var side = along.Cross(point - A);
        return side != 0 ? side > 0
            : along.Y != 0 ? along.Y < 0
            : along.X > 0;
    }

    /// <summary>Whether a link crosses it, seen from above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(Vertex from, Vertex to) =>
        IsLeftOfLink(from, to, A) != IsLeftOfLink(from, to, B) && HasOnLeft(from) != HasOnLeft(to);

    /// <summary>Whether a link that meets it does so at or above its lower edge, and below its upper one.</summary>
    public bool Blocks(in Point3 from, in Point3 to)
    {
        if (Math.Min(from.Z, to.Z) >= Bottom && Math.Max(from.Z, to.Z) < Top)
        {
            return true;
        }

        // The height there is the ends' mean, weighted by the other end's distance from the wall.
        Int128 near = Math.Abs(Along.Cross(from.At - A));
        Int128 far = Math.Abs(Along.Cross(to.At - A));
        var weighted = (far * from.Z) + (near * to.Z);
        return weighted >= (near + far) * Bottom && weighted < (near + far) * Top;
    }

    /// <summary>How far along a link that meets it the crossing lies, from 0 to 1.</summary>
    public double ShareOf(Vertex from, Vertex to) => (double)Along.Cross(A - from) / Along.Cross(to - from);

    /// <summary>The part of a link, from 0 to 1, that lies between two heights; empty where First ≥ Last.</summary>
    public static (double First, double Last) Between(long bottom, long top, long fromZ, long toZ)
    {
        if (fromZ == toZ)
        {
            return fromZ >= bottom && fromZ < top ? (0, 1) : (0, 0);
        }

        var atBottom = (double)(bottom - fromZ) / (toZ - fromZ);
        var atTop = (double)(top - fromZ) / (toZ - fromZ);
        return (Math.Clamp(Math.Min(atBottom, atTop), 0, 1), Math.Clamp(Math.Max(atBottom, atTop), 0, 1));
    }

    /// <summary>The cosine of the angle at which a line meets it, from its normal.</summary>
    public double CosineTo(Vertex run) => Math.Abs(Along.Cross(run)) / (Along.Length() * run.Length());

    /// <summary>Where its line crosses an east-west line.</summary>
    public double XAt(double y) => A.X + ((y - A.Y) * (B.X - A.X) / (B.Y - A.Y));

    /// <summary>The distance to a point, in lattice units.</summary>
    public double DistanceTo(Vertex point)
    {
        var share = Math.Clamp((double)Along.Dot(point - A) / Along.Dot(Along), 0, 1);
        return Physics.Quadrature(point.X - A.X - (share * Along.X), point.Y - A.Y - (share * Along.Y));
    }
}
