using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// The transmitter mirrored in a wall, seen through the part of that wall that the parent's beam lights.
/// </summary>
/// <param name="At">The image.</param>
/// <param name="Right">The beam's clockwise edge, from the image to the wall.</param>
/// <param name="Left">Its anticlockwise edge.</param>
/// <param name="Wall">The wall.</param>
/// <param name="Parent">The image that was mirrored; −1 for the transmitter.</param>
internal readonly record struct Image(Point2 At, Point2 Right, Point2 Left, int Wall, int Parent)
{
    public bool Lights(Point2 point)
    {
        var ray = point - At;
        return Right.Cross(ray) >= 0 && ray.Cross(Left) >= 0 && (Left - Right).Cross(ray - Right) < 0;
    }
}

/// <summary>Every sequence of wall reflections that a beam can follow, order by order.</summary>
internal sealed class ImageTree(Segment[] walls, int[] mirrors, Point2 transmitter)
{
    public const int MaxImages = 1_000_000;

    private const double NarrowestM = 1e-9;

    public List<Image> Images { get; } = [];

    /// <summary>For each order from 0, the number of images of that order or less.</summary>
    public List<int> CountUpTo { get; } = [0];

    /// <summary>The tests that the next order will take.</summary>
    public double NextWork => (CountUpTo.Count == 1 ? 1.0 : CountUpTo[^1] - CountUpTo[^2]) * mirrors.Length;

    /// <summary>Adds the next order; false where it passes the limit on images.</summary>
    public bool Grow(CancellationToken cancellation)
    {
        if (CountUpTo.Count == 1)
        {
            foreach (var wall in mirrors)
            {
                Add(transmitter, wall, -1, 0, 1);
            }
        }

        for (var parent = CountUpTo.Count == 1 ? 0 : CountUpTo[^2]; parent < CountUpTo[^1]; parent++)
        {
            cancellation.ThrowIfCancellationRequested();
            Branch(parent);
            if (Images.Count > MaxImages)
            {
                return false;
            }
        }

        CountUpTo.Add(Images.Count);
        return true;
    }

    private void Branch(int parent)
    {
        var image = Images[parent];
        var face = image.Left - image.Right;
        foreach (var wall in mirrors)
        {
            var a = Point2.Of(walls[wall].A) - image.At;
            var b = Point2.Of(walls[wall].B) - image.At;
            var first = 0.0;
            var last = 1.0;
            var margin = NarrowestM * face.Length();
            if (
                wall != image.Wall
                && Clip(image.Right.Cross(a), image.Right.Cross(b), ref first, ref last)
                && Clip(a.Cross(image.Left), b.Cross(image.Left), ref first, ref last)
                && Clip(
                    (a - image.Right).Cross(face) - margin,
                    (b - image.Right).Cross(face) - margin,
                    ref first,
                    ref last
                )
            )
            {
                Add(image.At, wall, parent, first, last);
            }
        }
    }

    /// <summary>Narrows a part of a wall to where a quantity, given at its two ends, is positive.</summary>
    private static bool Clip(double atA, double atB, ref double first, ref double last)
    {
        if (atA < 0 != atB < 0)
        {
            var zero = atA / (atA - atB);
            (first, last) = atA < 0 ? (Math.Max(first, zero), last) : (first, Math.Min(last, zero));
        }

        return (atA >= 0 || atB >= 0) && first < last;
    }

    private void Add(Point2 from, int wall, int parent, double first, double last)
    {
        var a = Point2.Of(walls[wall].A);
        var along = Point2.Of(walls[wall].Along);
        var side = along.Cross(from - a) / along.Dot(along);
        var at = from + (new Point2(along.Y, -along.X) * (2 * side));
        var one = a + (along * first) - at;
        var other = a + (along * last) - at;
        if (side != 0 && (last - first) * along.Length() > NarrowestM)
        {
            Images.Add(
                one.Cross(other) > 0 ? new Image(at, one, other, wall, parent) : new Image(at, other, one, wall, parent)
            );
        }
    }
}
