using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>A straight piece of a path.</summary>
internal readonly record struct Segment(Point2 From, Point2 To)
{
    public double Length => (To - From).Length();

    public Point2 At(double share) => From + ((To - From) * share);

    public Segment Reversed() => new(To, From);
}

/// <summary>A path in the page's points, with its curves cut into chords.</summary>
internal sealed class PdfPath(PdfLimits limits)
{
    /// <summary>A chord strays this far from its curve at most: 9 mm at 1:100.</summary>
    private const double FlatnessPt = 0.25;

    private const double OnTheEdgePt = 0.01;

    private readonly List<List<Point2>> parts = [];

    public Envelope Box { get; } = new();

    /// <summary>Which of the two rules says what is inside.</summary>
    public bool IsEvenOdd { get; set; }

    public Point2 Current => parts.Count > 0 ? parts[^1][^1] : default;

    public IEnumerable<Segment> Lines => parts.SelectMany(part => part.Zip(part.Skip(1), (a, b) => new Segment(a, b)));

    /// <summary>The edges of what a fill covers, for which every part is closed.</summary>
    public List<Segment> Border => field ??= [.. parts.Where(part => part.Count > 2).SelectMany(Ring)];

    /// <summary>
    /// The same edges with each part anticlockwise, so that two shapes run opposite ways where they abut.
    /// </summary>
    public IEnumerable<Segment> AnticlockwiseBorder =>
        parts
            .Where(part => part.Count > 2)
            .SelectMany(part =>
                Ring(part).Sum(edge => edge.From.Cross(edge.To)) < 0
                    ? Ring(part).Select(edge => edge.Reversed())
                    : Ring(part)
            );

    public bool IsUprightRectangle =>
        parts.Count == 1
        && Border.Count == 4
        && Border.TrueForAll(edge => edge.From.X == edge.To.X || edge.From.Y == edge.To.Y);

    public void MoveTo(Point2 point)
    {
        limits.Points.Spend(1);
        parts.Add([point]);
        Box.ExpandToInclude(point.X, point.Y);
    }

    public void LineTo(Point2 point)
    {
        if (parts.Count > 0)
        {
            limits.Points.Spend(1);
            parts[^1].Add(point);
            Box.ExpandToInclude(point.X, point.Y);
        }
    }

    public void CurveTo(Point2 first, Point2 second, Point2 end)
    {
        // Wang's bound on the chords that a cubic Bézier curve needs.
        var start = Current;
        var bend = Math.Max((start - (first * 2) + second).Length(), (first - (second * 2) + end).Length());
        var chords = (int)Math.Clamp(Math.Ceiling(Math.Sqrt(0.75 * bend / FlatnessPt)), 1, 32);
        for (var i = 1; i <= chords; i++)
        {
            var t = (double)i / chords;
            var s = 1 - t;
            LineTo(
                (start * (s * s * s)) + (first * (3 * s * s * t)) + (second * (3 * s * t * t)) + (end * (t * t * t))
            );
        }
    }

    public void Close()
    {
        if (parts is [.., [var start, .., var end]] && start != end)
        {
            LineTo(start);
        }
    }

    /// <summary>The pieces of a line that are inside this path, or on its edge.</summary>
    public IEnumerable<Segment> Inside(Segment line)
    {
        limits.ClipTests.Spend(Border.Count);
        var along = line.To - line.From;
        List<double> cuts = [0, 1];
        foreach (var edge in Border)
        {
            var side = edge.To - edge.From;
            var onLine = (edge.From - line.From).Cross(side) / along.Cross(side);
            var onEdge = (edge.From - line.From).Cross(along) / along.Cross(side);
            if (onLine is > 0 and < 1 && onEdge is >= 0 and <= 1)
            {
                cuts.Add(onLine);
            }
        }

        cuts.Sort();
        return cuts.Zip(cuts.Skip(1), (start, end) => new Segment(line.At(start), line.At(end)))
            .Where(piece => Covers(piece.At(0.5)));
    }

    private static IEnumerable<Segment> Ring(List<Point2> part) =>
        part.Select((point, i) => new Segment(point, part[(i + 1) % part.Count])).Where(edge => edge.From != edge.To);

    private bool Covers(Point2 point)
    {
        limits.ClipTests.Spend(Border.Count);
        var winding = 0;
        foreach (var (from, to) in Border)
        {
            var toTheLeft = (to - from).Cross(point - from);
            if ((point - from).Dot(point - to) <= 0 && Math.Abs(toTheLeft) < OnTheEdgePt * (to - from).Length())
            {
                return true;
            }

            if (from.Y <= point.Y != to.Y <= point.Y && toTheLeft > 0 == to.Y > from.Y)
            {
                winding += toTheLeft > 0 ? 1 : -1;
            }
        }

        return IsEvenOdd ? winding % 2 != 0 : winding != 0;
    }
}
