using PathLoss.Formats.Plans.Pictures;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>How to render a page.</summary>
/// <param name="Page">The page.</param>
/// <param name="PixelsPerPoint">The resolution that is wanted, which memory may not allow.</param>
internal sealed record PageView(PdfPage Page, double PixelsPerPoint)
{
    /// <summary>Leaves out the text and lines, which hide parts of a scanned plan that has been labelled.</summary>
    public bool ShowsOnlyPictures { get; init; }

    public SKSizeI Size
    {
        get
        {
            var most = Math.Min(
                Math.Sqrt(ScaledPicture.MaxPixels / (Page.WidthPt * Page.HeightPt)),
                PictureFile.MaxSide / Page.LongSidePt
            );
            var width = Math.Max((int)(Page.WidthPt * Math.Min(PixelsPerPoint, most)), 1);
            var height = Math.Round(Page.HeightPt * width / Page.WidthPt);
            return new SKSizeI(width, (int)Math.Clamp(height, 1, PictureFile.MaxSide));
        }
    }
}
