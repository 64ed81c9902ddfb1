using NetTopologySuite.Geometries;
using PathLoss.Formats.Files;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>One page as a viewer shows it: cut to its crop box, and turned. Lengths are points, of 1/72 inch.</summary>
internal sealed class PdfPage
{
    private readonly PdfFile pdf;
    private readonly DictionaryToken[] lineage;

    /// <param name="pdf">The file.</param>
    /// <param name="lineage">The page's dictionary, then those of its ancestors.</param>
    public PdfPage(PdfFile pdf, DictionaryToken[] lineage)
    {
        this.pdf = pdf;
        this.lineage = lineage;
        var media = Box("MediaBox") ?? new Envelope(0, 612, 0, 792);
        var box = Box("CropBox")?.Intersection(media) is { Area: > 0 } cropped ? cropped : media;
        var unit = pdf.Number(lineage[0], "UserUnit") is > 0 and var stated ? stated : 1;
        var (width, height) = (box.Width * unit, box.Height * unit);
        if (!(Math.Min(width, height) >= 1 && Math.Max(width, height) <= 1e7))
        {
            throw UserFile.Fault($"The PDF is damaged: its page is {width:g3} by {height:g3} points.");
        }

        var clockwiseQuarters = (int)(((Inherited("Rotate") as NumericToken)?.Data ?? 0) / 90) & 3;
        (WidthPt, HeightPt) = clockwiseQuarters % 2 == 0 ? (width, height) : (height, width);
        var turn = clockwiseQuarters switch
        {
            1 => TransformationMatrix.FromValues(0, -1, 1, 0, 0, width),
            2 => TransformationMatrix.FromValues(-1, 0, 0, -1, width, height),
            3 => TransformationMatrix.FromValues(0, 1, -1, 0, height, 0),
            _ => TransformationMatrix.Identity,
        };
        Upright = TransformationMatrix.FromValues(unit, 0, 0, unit, -box.MinX * unit, -box.MinY * unit).Multiply(turn);
    }

    public int Number { get; init; }

    /// <summary>The number of pages in the file.</summary>
    public int Count { get; init; }

    public double WidthPt { get; }

    public double HeightPt { get; }

    public double LongSidePt => Math.Max(WidthPt, HeightPt);

    /// <summary>From the content's coordinates to points from the lower left corner.</summary>
    public TransformationMatrix Upright { get; }

    public IToken? Resources => Inherited("Resources");

    /// <summary>The drawing operations, which may be split over several streams.</summary>
    public Memory<byte> Content(PdfLimits limits)
    {
        var whole = new MemoryStream();
        foreach (var stream in pdf.Items(pdf.Get(lineage[0], "Contents")).OfType<StreamToken>())
        {
            limits.Bytes.Spend(pdf.Get(stream, "Filter") is null ? stream.Data.Length : 0);
            whole.Write(pdf.Unpack(stream).Span);
            whole.WriteByte((byte)'\n');
        }

        return whole.GetBuffer().AsMemory(0, (int)whole.Length);
    }

    private IToken? Inherited(string key) =>
        lineage.Select(node => pdf.Get(node, key)).FirstOrDefault(v => v is not null);

    private Envelope? Box(string key) =>
        pdf.Numbers(Inherited(key)) is [var x1, var y1, var x2, var y2] && x1 != x2 && y1 != y2
            ? new Envelope(x1, x2, y1, y2)
            : null;
}
