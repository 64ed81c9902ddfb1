using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans;
using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>
/// A floor's image as translucent ink, so that it shows through a map and leaves the map's colours true.
/// </summary>
internal static class FloorDrawing
{
    public const string Unreadable = "The floor's image is damaged, too large, or not a PNG or JPEG, and is left out.";

    private const double Darkest = 0.6;

    /// <summary>The part of the image inside an extent; null where the floor has none that can be read.</summary>
    public static SKImage? Render(PlanImage? image, Envelope extent, SKSize size)
    {
        using var codec =
            image is not null && PlanImages.BytesOf(image.DataUrl) is { } file ? PlanImages.Open(file) : null;
        using var decoded = codec is null ? null : PlanImages.Decode(codec);
        if (decoded is null)
        {
            return null;
        }

        var pixels = new SKSizeI((int)Math.Ceiling(size.Width), (int)Math.Ceiling(size.Height));
        using var bitmap = new SKBitmap(pixels.Width, pixels.Height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();

        // In metres from the image's lower left corner, with y down as in the image.
        canvas.Scale((float)(pixels.Width / extent.Width), (float)(pixels.Height / extent.Height));
        canvas.Translate((float)(image!.X - extent.MinX), (float)(extent.MaxY - image.Y));
        canvas.RotateDegrees((float)-image.RotationDeg);
        var heightM = (float)(codec!.Info.Height * image.MetresPerPixel);
        var place = SKRect.Create(0, -heightM, (float)(codec.Info.Width * image.MetresPerPixel), heightM);
        canvas.DrawImage(decoded, place, PlanImages.Smooth);
        bitmap.Pixels = AsInk(bitmap.Pixels);
        return SKImage.FromBitmap(bitmap);
    }

    private static SKColor[] AsInk(SKColor[] pixels)
    {
        static double Darkness(SKColor pixel) =>
            1 - (((0.3 * pixel.Red) + (0.59 * pixel.Green) + (0.11 * pixel.Blue)) / 255);

        // A screenshot of a CAD program has light lines on black.
        var isNegative = pixels.Count(pixel => pixel.Alpha > 0 && Darkness(pixel) > 0.7) > 0.6 * pixels.Length;
        return Array.ConvertAll(pixels, pixel =>
            SKColors.Black.WithAlpha(
                (byte)(Darkest * pixel.Alpha * (isNegative ? 1 - Darkness(pixel) : Darkness(pixel)))
            )
        );
    }
}
