using System.Numerics;

namespace PathLoss.Solvers.Rays;

/// <summary>The side planes of every image's beam, laid out so that a vector of beams is tested at once.</summary>
internal sealed class Beams
{
    // Beams that miss a point by less than this are passed on to the exact test.
    private const float SlackM = 0.1f;

    private readonly Sides[] blocks;

    public Beams(List<Image> images)
    {
        blocks =
        [
            .. images.Chunk(Vector<float>.Count).Select(block => new Sides(Side(block, true), Side(block, false))),
        ];
    }

    /// <summary>Lists, in order, the images whose beams may hold a point.</summary>
    public void FindNear(Point2 point, List<int> near)
    {
        near.Clear();
        var x = (float)point.X;
        var y = (float)point.Y;
        for (var i = 0; i < blocks.Length; i++)
        {
            ref readonly var block = ref blocks[i];
            var insideM = Vector.MinNative(block.Right.DistanceM(x, y), block.Left.DistanceM(x, y));
            if (Vector.GreaterThanAny(insideM, Vector<float>.Zero))
            {
                AddLanes(insideM, i * Vector<float>.Count, near);
            }
        }
    }

    private static void AddLanes(Vector<float> insideM, int first, List<int> near)
    {
        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            if (insideM[lane] > 0)
            {
                near.Add(first + lane);
            }
        }
    }

    /// <summary>Lanes past the last image stay zero, and so hold no point.</summary>
    private static Line Side(Image[] block, bool isRight)
    {
        Span<float> east = stackalloc float[Vector<float>.Count];
        Span<float> north = stackalloc float[Vector<float>.Count];
        Span<float> offset = stackalloc float[Vector<float>.Count];
        foreach (var (lane, image) in block.Index())
        {
            var along = isRight ? image.Right : image.Left * -1;
            var inwards = new Point2(-along.Y, along.X) * (1 / along.Length());
            east[lane] = (float)inwards.X;
            north[lane] = (float)inwards.Y;
            offset[lane] = (float)(SlackM - inwards.Dot(image.At));
        }

        return new Line(new(east), new(north), new(offset));
    }

    private readonly record struct Sides(Line Right, Line Left);

    private readonly record struct Line(Vector<float> East, Vector<float> North, Vector<float> OffsetM)
    {
        public Vector<float> DistanceM(float x, float y) => (East * x) + (North * y) + OffsetM;
    }
}
