using System.Collections.Immutable;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>The part of the page where painting shows: inside a box, and inside each of some paths.</summary>
internal sealed record PdfClip(Envelope Box, ImmutableStack<PdfPath> Paths)
{
    private const double MarginPt = 0.01;

    public PdfClip Within(PdfPath path)
    {
        var box = path.Box.Copy();
        box.ExpandBy(MarginPt);
        return new PdfClip(Box.Intersection(box), path.IsUprightRectangle ? Paths : Paths.Push(path));
    }

    public IEnumerable<Segment> Visible(IEnumerable<Segment> lines)
    {
        var visible = lines.Select(InBox).OfType<Segment>();
        foreach (var path in Paths)
        {
            visible = [.. visible.SelectMany(path.Inside)];
        }

        return visible;
    }

    /// <summary>
    /// The border of what a fill paints: its own where that shows, and the clip's where that cuts it.
    /// </summary>
    public IEnumerable<Segment> VisibleBorder(PdfPath fill)
    {
        var own = Visible(fill.AnticlockwiseBorder);
        if (!Box.Intersects(fill.Box) || (Paths.IsEmpty && Box.Covers(fill.Box)))
        {
            return own;
        }

        var cutting = Paths.IsEmpty ? Sides() : Paths.SelectMany(path => path.AnticlockwiseBorder);
        return own.Concat(Visible(cutting.SelectMany(fill.Inside)));
    }

    private IEnumerable<Segment> Sides()
    {
        Point2[] corners =
        [
            new(Box.MinX, Box.MinY),
            new(Box.MaxX, Box.MinY),
            new(Box.MaxX, Box.MaxY),
            new(Box.MinX, Box.MaxY),
        ];
        return corners.Select((corner, i) => new Segment(corner, corners[(i + 1) % 4]));
    }

    private Segment? InBox(Segment line) =>
        Box.Covers(line.From.X, line.From.Y) && Box.Covers(line.To.X, line.To.Y) ? line
        : !Box.IsNull && new Stroke(line.From, line.To, "").Inside(Box) is { } part ? new Segment(part.From, part.To)
        : null;
}
