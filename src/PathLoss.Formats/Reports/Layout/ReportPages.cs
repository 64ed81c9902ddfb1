using PathLoss.Formats.Images;
using PathLoss.Formats.Images.Lettering;
using PathLoss.Text;
using SkiaSharp;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Reports.Layout;

/// <summary>
/// An A4 PDF that is filled from the top down, and starts a new page where the next thing does not fit.
/// </summary>
internal sealed class ReportPages : IDisposable
{
    public const float Left = 50;
    public const float Width = 495;
    public const float Leading = 1.45f;

    public static readonly TextStyle Body = new(9.5f, Ink);
    public static readonly TextStyle Small = new(8, Faint);
    public static readonly SKColor Rule = new(0xD0, 0xD5, 0xDB);

    private const float PageWidth = 595;
    private const float PageHeight = 842;
    private const float Top = 50;
    private const float Bottom = PageHeight - 56;

    private readonly SKDynamicMemoryWStream stream = new();
    private readonly SKDocument document;
    private readonly string title;
    private readonly CancellationToken cancellation;
    private int pageNumber;

    public ReportPages(string title, CancellationToken cancellation)
    {
        this.title = title;
        this.cancellation = cancellation;

        // No date, so that the same request gives the same file. A quality over 100 keeps pictures lossless.
        var about = new SKDocumentPdfMetadata
        {
            Title = title,
            Creator = "PathLoss",
            RasterDpi = 72,
            EncodingQuality = 101,
        };
        document = SKDocument.CreatePdf(stream, about);
        Pen = StartPage();
    }

    public Pen Pen { get; private set; }

    /// <summary>How far down the page the next thing goes, in points.</summary>
    public float Y { get; set; }

    /// <summary>Makes room for something of a height; true if that took a new page.</summary>
    public bool Need(float height)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Y + height <= Bottom || Y == Top)
        {
            return false;
        }

        document.EndPage();
        Pen = StartPage();
        return true;
    }

    public void NewPage() => Need(PageHeight);

    /// <summary>A heading, kept on one page with what follows it.</summary>
    public void Heading(string text, float size = 14, float followedBy = 70)
    {
        Need((2.5f * size) + followedBy);
        Y += Y == Top ? 0 : size;
        Paragraph(text, new TextStyle(size, Ink, IsBold: true));
    }

    public void Paragraph(string text, TextStyle? style = null, float indent = 0)
    {
        style ??= Body;
        foreach (var line in style.Wrap(text, Width - indent))
        {
            Need(style.Size * Leading);
            style.Draw(Pen.Canvas, line, new SKPoint(Left + indent, Y + style.Size));
            Y += style.Size * Leading;
        }

        Y += 5;
    }

    public void Bullets(IEnumerable<string> items)
    {
        foreach (var item in items)
        {
            Need(2 * Body.Size * Leading);
            Body.Draw(Pen.Canvas, "•", new SKPoint(Left + 2, Y + Body.Size));
            Paragraph(item, indent: 13);
            Y -= 2;
        }
    }

    /// <summary>Says how many rows a table left out, if any.</summary>
    public void NoteOfMore(int count, string noun)
    {
        if (count > 0)
        {
            Paragraph($"Not listed: {Names.Count(count, $"more {noun}")}.", Small);
        }
    }

    public byte[] Finish()
    {
        document.EndPage();
        document.Close();
        using var data = stream.DetachAsData();
        return data.ToArray();
    }

    public void Dispose()
    {
        document.Dispose();
        stream.Dispose();
    }

    private Pen StartPage()
    {
        var pen = new Pen(document.BeginPage(PageWidth, PageHeight));
        var number = $"Page {++pageNumber}";
        var y = PageHeight - 30;
        pen.Line([new(Left, y - 12), new(Left + Width, y - 12)], Rule, 0.5f);
        Small.Fitted(title, Width - 60).Draw(pen.Canvas, title, new SKPoint(Left, y));
        Small.Draw(pen.Canvas, number, new SKPoint(Left + Width - Small.Width(number), y));
        Y = Top;
        return pen;
    }
}
