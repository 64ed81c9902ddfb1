using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>An opaque picture of four bytes to a pixel, with its lower left corner at (0, 0).</summary>
/// <param name="Bitmap">The pixels, which it owns.</param>
/// <param name="PixelM">The side of one.</param>
internal sealed record ScaledPicture(SKBitmap Bitmap, double PixelM) : IDisposable
{
    /// <summary>The most pixels that are held in memory. A larger picture is reduced as it is read.</summary>
    public const int MaxPixels = 12_000_000;

    public void Dispose() => Bitmap.Dispose();
}
