using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>A picture as a floor's image: small enough to be sent back in every request, with other floors'.</summary>
internal static class FloorImage
{
    public const int MaxBytes = 2_000_000;
    public const int MaxPixels = 6_000_000;

    private const int JpegQuality = 80;

    /// <summary>The file itself, where it is small enough.</summary>
    public static PlanImage? AsItIs(ReadOnlySpan<byte> file, long pixels, double metresPerPixel) =>
        file.Length <= MaxBytes && pixels <= ScaledPicture.MaxPixels
            ? new PlanImage { DataUrl = PlanImages.DataUrl(file), MetresPerPixel = metresPerPixel }
            : null;

    /// <summary>A PNG where that is small enough, as a drawing is; otherwise a JPEG.</summary>
    public static PlanImage Of(ScaledPicture picture)
    {
        var whole = picture.Bitmap;
        var shrink = Math.Min(Math.Sqrt((double)MaxPixels / whole.Width / whole.Height), 1);
        for (var mayBePng = true; ; shrink *= 0.7, mayBePng = false)
        {
            var width = Math.Max((int)(whole.Width * shrink), 1);
            var height = Math.Max((int)Math.Round((double)whole.Height * width / whole.Width), 1);
            using var resized = shrink < 1 ? Resized(whole, width, height) : null;
            using var pixels = (resized ?? whole).PeekPixels();
            using var opaque = pixels.WithAlphaType(SKAlphaType.Opaque);
            using var png = mayBePng ? opaque.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 3)) : null;
            using var jpeg = png?.Size <= MaxBytes ? null : opaque.Encode(SKEncodedImageFormat.Jpeg, JpegQuality);
            if (AsItIs((jpeg ?? png)!.AsSpan(), width * height, picture.PixelM * whole.Width / width) is { } image)
            {
                return image;
            }
        }
    }

    private static SKBitmap Resized(SKBitmap whole, int width, int height) =>
        whole.Resize(whole.Info.WithSize(width, height), new SKSamplingOptions(SKFilterMode.Linear));
}
