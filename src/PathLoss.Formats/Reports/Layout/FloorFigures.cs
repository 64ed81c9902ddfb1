using NetTopologySuite.Geometries;
using PathLoss.Formats.Images;
using PathLoss.Formats.Images.Lettering;
using PathLoss.Plans;
using PathLoss.Text;
using SkiaSharp;
using static PathLoss.Formats.Reports.Layout.ReportPages;

namespace PathLoss.Formats.Reports.Layout;

/// <summary>
/// Sets the figures of one floor, two to a page. They share its drawing, which the PDF then holds once.
/// </summary>
internal sealed class FloorFigures : IDisposable
{
    private const float PointsPerPixel = 0.5f;
    private const float MapHeight = 226;
    private const float KeyWidth = 122;
    private const float RowHeight = 23;
    private const float ScaleBarHeight = 34;

    private static readonly TextStyle KeyStyle = new(14.5f, Palettes.Ink);

    private readonly ReportPages pages;
    private readonly SKImage? drawing;

    public FloorFigures(ReportPages pages, PlanFloor floor, Envelope extent)
    {
        this.pages = pages;
        Blank = new PlanFigure(floor, extent);
        drawing = FloorDrawing.Render(floor.Image, extent, Blank.SizeWithin(2000, 2000));
    }

    /// <summary>The floor with nothing on it.</summary>
    public PlanFigure Blank { get; }

    /// <summary>A figure across the whole page, with its key in rows beneath.</summary>
    public void AddLarge(PlanFigure figure, string caption, IEnumerable<Swatch> dotKey)
    {
        var size = figure.SizeWithin(Width / PointsPerPixel, 440 / PointsPerPixel);
        var view = Draw(figure, size, (pen, key) =>
        {
            var at = new SKPoint(0, size.Height + ScaleBarHeight + RowHeight);
            foreach (var entry in key.Concat(Shading.Entries(dotKey)))
            {
                var width = KeyStyle.Width(entry.Label) + 60;
                at = (at.X + width) * PointsPerPixel > Width ? new SKPoint(0, at.Y + RowHeight) : at;
                DrawEntry(pen, entry, at);
                at.X += width;
            }

            return at.Y + RowHeight;
        });
        caption += view.Unnamed == 0 ? "" : $" There was no room to name {Names.Count(view.Unnamed, "access point")}.";
        caption += figure.Floor.Image is not null && drawing is null ? $" {FloorDrawing.Unreadable}" : "";
        pages.Paragraph(caption, Small);
    }

    /// <summary>A map under its heading and a line about it, with its key beside it.</summary>
    public void Add(string heading, string text, PlanFigure figure)
    {
        var size = figure.SizeWithin((Width - KeyWidth) / PointsPerPixel, MapHeight / PointsPerPixel);
        pages.Heading(
            heading,
            11,
            followedBy: 24 + (Math.Max(size.Height + ScaleBarHeight, 17 * RowHeight) * PointsPerPixel)
        );
        pages.Paragraph(text);
        Draw(figure, size, (pen, key) =>
        {
            var at = new SKPoint(size.Width + 20, 12);
            var title = figure.Heatmap!.Legend.Title;
            KeyStyle.Fitted(title, (KeyWidth / PointsPerPixel) - 20).Draw(pen.Canvas, title, at);
            key.ForEach(entry => DrawEntry(pen, entry, at += new SKPoint(0, RowHeight)));
            return Math.Max(at.Y + RowHeight, size.Height + ScaleBarHeight);
        });
    }

    public void Dispose() => drawing?.Dispose();

    private static void DrawEntry(Pen pen, KeyEntry entry, SKPoint at)
    {
        entry.Draw(pen, at + new SKPoint(15, 0));
        KeyStyle.Draw(pen.Canvas, entry.Label, at + new SKPoint(38, 5));
    }

    /// <summary>Draws a figure in pixels, and then its key, which gives the height of both.</summary>
    private PlanView Draw(PlanFigure figure, SKSize size, Func<Pen, List<KeyEntry>, float> drawKey)
    {
        pages.Need((size.Height + ScaleBarHeight) * PointsPerPixel);
        using var restore = new SKAutoCanvasRestore(pages.Pen.Canvas);
        pages.Pen.Canvas.Translate(Left, pages.Y + 2);
        pages.Pen.Canvas.Scale(PointsPerPixel);
        var view = new PlanView(pages.Pen, figure, SKRect.Create(size));
        view.Draw(drawing);
        pages.Y += 2 + (drawKey(pages.Pen, view.Key) * PointsPerPixel);
        return view;
    }
}
