using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>A straight piece of the border of the ink, which is on its left.</summary>
internal readonly record struct Edge(Point2 From, Point2 Direction, double LengthM)
{
    public Point2 At(double alongM, double depthM = 0) =>
        From + (Direction * alongM) + (new Point2(-Direction.Y, Direction.X) * depthM);
}

/// <summary>Follows the borders of the ink, and cuts them into straight edges.</summary>
internal sealed class InkEdges(InkMap ink, double shortestM)
{
    private const byte Ink = 1;
    private const byte Followed = 2;
    private const double TolerancePixels = 1.3;

    // East, north, west and south: the step, and the pixel ahead on the left of a corner that is left that way.
    private static readonly (int X, int Y)[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];
    private static readonly (int X, int Y)[] OnTheLeft = [(0, 0), (-1, 0), (-1, -1), (0, -1)];

    private readonly GreyImage mask = ink.Mask();
    private readonly List<Edge> edges = [];
    private readonly List<Point2> run = [];
    private Point2 leftmost;
    private Point2 rightmost;
    private double farthest;

    public List<Edge> Find(CancellationToken cancellation)
    {
        for (var y = 0; y < mask.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = mask.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                if (row[x] == Ink && (x == 0 || row[x - 1] == 0))
                {
                    Follow(x, y + 1);
                }
            }
        }

        return edges;
    }

    /// <summary>Walks between the pixels, from a corner southwards and round to it again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(int startX, int startY)
    {
        const int South = 3;
        var (x, y, heading) = (startX, startY, South);
        do
        {
            if (heading == South)
            {
                mask.Row(y - 1)[x] = Followed;
            }

            var (stepX, stepY) = Steps[heading];
            Add(new Point2(x + (stepX / 2.0), y + (stepY / 2.0)));
            x += stepX;
            y += stepY;
            var right = (heading + 3) % 4;
            heading =
                IsInkOnTheLeft(x, y, right) ? right
                : IsInkOnTheLeft(x, y, heading) ? heading
                : (heading + 1) % 4;
        } while ((x, y, heading) != (startX, startY, South));

        EndRun();
    }

    private bool IsInkOnTheLeft(int x, int y, int heading)
    {
        x += OnTheLeft[heading].X;
        y += OnTheLeft[heading].Y;
        return (uint)x < mask.Width && (uint)y < mask.Height && mask.Pixels[(y * mask.Width) + x] != 0;
    }

    /// <summary>
    /// A run goes on while one line from its start passes near all of its points (cone intersection).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Point2 point)
    {
        var offset = run.Count == 0 ? default : point - run[0];
        var distance = offset.Length();
        if (distance < farthest - 0.5 || leftmost.Cross(offset) > 0 || rightmost.Cross(offset) < 0)
        {
            EndRun();
        }
        else if (distance > TolerancePixels)
        {
            var aside = new Point2(-offset.Y, offset.X) * (TolerancePixels / distance);
            leftmost = leftmost.Cross(offset + aside) <= 0 ? offset + aside : leftmost;
            rightmost = rightmost.Cross(offset - aside) >= 0 ? offset - aside : rightmost;
            farthest = Math.Max(farthest, distance);
        }

        run.Add(point);
    }

    private void EndRun()
    {
        if (run.Count >= 6 && farthest * ink.PixelM >= shortestM)
        {
            edges.Add(Fitted());
        }

        run.Clear();
        leftmost = default;
        rightmost = default;
        farthest = 0;
    }

    /// <summary>The least-squares line of the run, without its ends, which may have turned a corner.</summary>
    private Edge Fitted()
    {
        var trim = Math.Min(run.Count / 5, 3);
        var points = CollectionsMarshal.AsSpan(run)[trim..^trim];
        var centre = default(Point2);
        foreach (var point in points)
        {
            centre += point * (1.0 / points.Length);
        }

        var doubledAngle = default(Point2);
        foreach (var point in points)
        {
            var (x, y) = point - centre;
            doubledAngle += new Point2((x * x) - (y * y), 2 * x * y);
        }

        var (sine, cosine) = Math.SinCos(Math.Atan2(doubledAngle.Y, doubledAngle.X) / 2);
        var length = new Point2(cosine, sine).Dot(run[^1] - run[0]);
        var direction = new Point2(cosine, sine) * (length < 0 ? -1 : 1);
        var from = centre + (direction * direction.Dot(run[0] - centre));
        return new Edge(from * ink.PixelM, direction, Math.Abs(length) * ink.PixelM);
    }
}
