using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Pictures;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>Makes one page of a PDF the floor's image, and finds its walls.</summary>
internal sealed class PdfReader : IPlanReader
{
    private const double MetresPerPoint = 0.0254 / 72;
    private const int LeastLongSide = 2400;

    public string Format => "pdf";

    public string Description => "PDF";

    public IReadOnlyList<string> Extensions { get; } = [".pdf"];

    public IReadOnlyList<string> Options { get; } =
    [nameof(ImportOptions.Page), nameof(ImportOptions.Scale), nameof(ImportOptions.WallLayers), .. TracedFloor.Options];

    public bool IsTraced => true;

    /// <summary>
    /// Viewers allow a little before the header, such as a byte-order mark or a mail program's lines.
    /// </summary>
    public bool Recognises(PlanFile file) =>
        !file.Content.IsZip
        && file.Content.Bytes.AsSpan(0, Math.Min(file.Content.Bytes.Count, 1024)).IndexOf("%PDF-"u8) >= 0;

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        var (page, layers) = Parse(file.Content, job);
        var scale = MetresPerPagePoint(page, job.Options);
        if (page.Count > 1 && job.Options.Page is null)
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"Only the first of {page.Count} pages is read. Choose another with page.",
                "page",
                new() { ["pages"] = page.Count }
            );
        }

        ScaledPicture Render(PageView view) =>
            new(PdfiumDocument.Render(file.Content, view, job.Cancellation), page.WidthPt * scale / view.Size.Width);

        var walls = new PageWalls(page, layers, scale, job);
        var shown = new PageView(page, LeastLongSide / page.LongSidePt);
        var traced = walls.ViewToTrace(shown);
        using var picture = Render(traced is { ShowsOnlyPictures: false } ? traced : shown);
        using var bare = traced is { ShowsOnlyPictures: true } ? Render(traced) : null;
        var (floor, drawingLayers) = walls.Find(bare ?? picture);
        return new ImportedPlan
        {
            Plan = new Plan { Floors = [floor with { Image = FloorImage.Of(picture) }] },
            Pages = page.Count,
            DrawingLayers = drawingLayers,
        };
    }

    private static (PdfPage, PageLayers) Parse(UserFile file, ImportJob job)
    {
        var limits = new PdfLimits(job);
        try
        {
            var index = new ObjectIndex(file.Bytes);
            var pdf = new PdfFile(
                index.IsEncrypted ? new(PdfiumDocument.Decrypt(file, job.Cancellation)) : index,
                limits
            );
            var page = pdf.Page(job.Options.Page ?? 1);
            return (page, new PageResources(pdf, limits).Read(page));
        }
        catch (Exception exception) when (exception is not (InputException or OperationCanceledException))
        {
            // The library raises exceptions of many kinds for a damaged file.
            throw PdfFile.Damaged();
        }
    }

    private static double MetresPerPagePoint(PdfPage page, ImportOptions options)
    {
        if (options is { Scale: not null, WidthM: not null })
        {
            throw new InputException("widthM", "Gives the scale, as scale does: send one or the other.");
        }

        var pageMm = $"{page.WidthPt * MetresPerPoint * 1000:0} by {page.HeightPt * MetresPerPoint * 1000:0} mm";
        return options.Scale * MetresPerPoint
            ?? options.WidthM / page.WidthPt
            ?? throw new InputException(
                "widthM",
                "The PDF needs a scale. Give scale (100 for 1:100) if the drawing is to scale on its page of "
                    + $"{pageMm}, or widthM, the metres across the whole page."
            );
    }
}
