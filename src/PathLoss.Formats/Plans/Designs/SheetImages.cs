using System.IO.Compression;
using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Text;
using PathLoss.Validation;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>
/// Brings in the images of a design's floors. Large ones are reduced, so that the project can be sent as a request.
/// An image that cannot be used costs a warning, never the import.
/// </summary>
internal sealed class SheetImages(ImportJob job, int floorCount)
{
    private const int BytesForAllFloors = 7_000_000;
    private const double MostAspectError = 0.03;

    private long expandedBytes;
    private long decodedPixels;

    public PlanImage? Read(ZipArchiveEntry? entry, Sheet sheet)
    {
        expandedBytes += Math.Clamp(entry?.Length ?? 0, 0, int.MaxValue);
        try
        {
            return entry is null ? LeftOut(sheet, "is not in the file")
                : expandedBytes > job.Limits.ExpandedBytes ? LeftOut(sheet, "is past the limit ExpandedBytes")
                : Read([.. UserFile.Extract(entry).Bytes], sheet);
        }
        catch (InputException)
        {
            return LeftOut(sheet, "is damaged");
        }
    }

    public PlanImage? Read(byte[] bytes, Sheet sheet)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        using var codec = PlanImages.Open(bytes);
        if (codec is null)
        {
            return LeftOut(sheet, "is not a PNG, JPEG, GIF, WebP or BMP picture");
        }

        var (east, north) = (sheet.Placement.East.Length(), sheet.Placement.North.Length());
        var aspect = sheet.DepthM * north / (sheet.WidthM * east) * codec.Info.Width / codec.Info.Height;
        if (sheet.DepthM > 0 && !(Math.Abs(aspect - 1) <= MostAspectError))
        {
            return LeftOut(sheet, "has other proportions than the floor");
        }

        var isUsual = codec.EncodedFormat is SKEncodedImageFormat.Png or SKEncodedImageFormat.Jpeg;
        var isSmall =
            bytes.Length <= BytesForAllFloors / floorCount && PlanImages.PixelsOf(codec) <= PlanImages.UsualPixels;
        if ((isUsual && isSmall ? (bytes, codec.Info.Width) : Reduced(codec)) is not var (kept, widthPixels))
        {
            return LeftOut(sheet, "is damaged, or has too many pixels to reduce");
        }

        var metresPerPixel = sheet.WidthM * east / widthPixels;
        return new PlanImage
        {
            DataUrl = PlanImages.DataUrl(kept),
            MetresPerPixel = metresPerPixel,
            X = Rounding.Metres(sheet.Placement.Origin.X),
            Y = Rounding.Metres(sheet.Placement.Origin.Y),
            RotationDeg = sheet.Placement.RotationDeg,
        };
    }

    private (byte[] Bytes, int Width)? Reduced(SKCodec codec)
    {
        const double Step = 0.7;
        const int Quality = 80;
        decodedPixels += PlanImages.PixelsOf(codec);
        using var whole = decodedPixels <= PlanImages.PixelsForOneFile ? PlanImages.Decode(codec) : null;
        if (whole is null)
        {
            return null;
        }

        // A drawing as JPEG takes about a byte for every ten pixels.
        var mostBytes = BytesForAllFloors / floorCount;
        var pixels = Math.Min(PlanImages.UsualPixels / 2, 10.0 * mostBytes);
        for (var scale = Math.Min(1, Math.Sqrt(pixels / whole.Width / whole.Height)); ; scale *= Step)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var width = Math.Max(1, (int)Math.Round(whole.Width * scale));
            var height = Math.Max(1, (int)Math.Round(whole.Height * scale));
            var bytes = PlanImages.Paint(new SKSizeI(width, height), SKEncodedImageFormat.Jpeg, Quality, canvas =>
                canvas.DrawImage(whole, SKRect.Create(width, height), PlanImages.Smooth)
            );
            if (bytes is null || bytes.Length <= mostBytes)
            {
                return bytes is null ? null : (bytes, width);
            }
        }
    }

    private PlanImage? LeftOut(Sheet sheet, string why)
    {
        job.Ignore($"Left out: the image of the floor {Names.Quote(sheet.Name)}, which {why}.");
        return null;
    }
}
