using System.Runtime.InteropServices;
using PathLoss.Formats.Files;
using PathLoss.Validation;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>A PNG or JPEG file. Its size is checked from its header, and it is decoded a strip at a time.</summary>
internal sealed class PictureFile : IDisposable
{
    /// <summary>An A0 sheet at 300 dots to the inch has 139 million.</summary>
    public const long MaxPixels = 150_000_000;

    /// <summary>A progressive JPEG or interlaced PNG cannot be decoded in strips.</summary>
    public const long MaxProgressivePixels = 36_000_000;

    public const int MaxSide = 30_000;

    /// <summary>Each scan of a progressive JPEG is a pass over the whole picture. Encoders write about ten.</summary>
    private const int MaxScans = 100;

    private readonly SKCodec codec;

    private PictureFile(SKCodec codec) => this.codec = codec;

    /// <summary>False where the camera's note (EXIF) says to turn or mirror the stored pixels.</summary>
    public bool IsUpright => codec.EncodedOrigin == SKEncodedOrigin.TopLeft;

    /// <summary>The width in pixels, as a viewer shows it.</summary>
    public int Width => IsOnItsSide ? codec.Info.Height : codec.Info.Width;

    public long Pixels => (long)codec.Info.Width * codec.Info.Height;

    private bool IsOnItsSide => codec.EncodedOrigin >= SKEncodedOrigin.LeftTop;

    public static PictureFile Open(ReadOnlySpan<byte> bytes)
    {
        RequireSmallEnough(bytes);
        using var data = SKData.CreateCopy(bytes);
        return new PictureFile(SKCodec.Create(data) ?? throw Damaged());
    }

    /// <summary>Refuses a picture that is too large. One that cannot be read at all passes.</summary>
    public static void RequireSmallEnough(ReadOnlySpan<byte> bytes)
    {
        using var data = SKData.CreateCopy(bytes);
        using var codec = SKCodec.Create(data);
        if (codec is not null && Excess(codec, bytes) is { } excess)
        {
            throw UserFile.Fault(excess);
        }
    }

    /// <summary>The picture upright and opaque, reduced to <see cref="ScaledPicture.MaxPixels"/>.</summary>
    public ScaledPicture Decode(double metresPerPixel, CancellationToken cancellation)
    {
        var (width, height) = (codec.Info.Width, codec.Info.Height);
        var factor = (int)Math.Ceiling(Math.Sqrt((double)Pixels / ScaledPicture.MaxPixels));
        var info = new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        var isJpeg = codec.EncodedFormat == SKEncodedImageFormat.Jpeg;

        // Each strip of a PNG is inflated from the top again, so its strips are few and large.
        var stripRows = Math.Min(isJpeg ? 64 : ScaledPicture.MaxPixels / width, height);
        using var strip = new SKBitmap(info.WithSize(width, stripRows));
        using var reduced = new ReducedPicture(width, height, factor);
        if (isJpeg && codec.StartScanlineDecode(info) != SKCodecResult.Success)
        {
            throw Damaged();
        }

        for (var top = 0; top < height; top += stripRows)
        {
            cancellation.ThrowIfCancellationRequested();
            var rows = Math.Min(stripRows, height - top);
            var isRead = isJpeg
                ? codec.GetScanlines(strip.GetPixels(), rows, strip.RowBytes) == rows
                : TryReadPng(info, SKRectI.Create(0, top, width, rows), strip);
            if (!isRead)
            {
                throw Damaged();
            }

            reduced.Add(MemoryMarshal.Cast<byte, uint>(strip.GetPixelSpan())[..(rows * width)]);
        }

        return new ScaledPicture(reduced.Flatten(codec.EncodedOrigin), metresPerPixel * factor);
    }

    public void Dispose() => codec.Dispose();

    private static InputException Damaged() => UserFile.Fault("The picture is damaged or cut short.");

    private bool TryReadPng(SKImageInfo info, SKRectI rows, SKBitmap strip) =>
        codec.StartIncrementalDecode(info, strip.GetPixels(), strip.RowBytes, new SKCodecOptions(rows))
            == SKCodecResult.Success
        && codec.IncrementalDecode() == SKCodecResult.Success;

    private static string? Excess(SKCodec codec, ReadOnlySpan<byte> bytes)
    {
        const int PngInterlaceByte = 28;
        const byte ProgressiveFrame = 0xC2;
        const byte StartOfScan = 0xDA;
        var isJpeg = codec.EncodedFormat == SKEncodedImageFormat.Jpeg;
        var markers = isJpeg ? JpegMarkers(bytes) : [];
        var scans = markers.GetValueOrDefault(StartOfScan);
        var pixels = (long)codec.Info.Width * codec.Info.Height;
        var size = $"The picture is {codec.Info.Width} by {codec.Info.Height} pixels";
        if (pixels > MaxPixels || Math.Max(codec.Info.Width, codec.Info.Height) > MaxSide)
        {
            return $"{size}, over the limit of {MaxPixels} in all or {MaxSide} on a side. Save it smaller.";
        }

        if (
            pixels > MaxProgressivePixels
            && (isJpeg ? scans > 1 || markers.ContainsKey(ProgressiveFrame) : bytes[PngInterlaceByte] != 0)
        )
        {
            return $"{size}, over the limit of {MaxProgressivePixels} for a progressive or interlaced one. "
                + "Save it smaller, or without that setting.";
        }

        return scans > MaxScans ? $"The picture has over the limit of {MaxScans} progressive scans." : null;
    }

    /// <summary>Counts the markers of the main picture, stepping over thumbnails (ITU-T T.81, B.1).</summary>
    private static Dictionary<byte, int> JpegMarkers(ReadOnlySpan<byte> bytes)
    {
        var counts = new Dictionary<byte, int>();
        while (
            bytes.IndexOf((byte)0xFF) is >= 0 and var at
            && bytes[at..] is [_, not 0xD9 and var marker, var high, var low, ..]
        )
        {
            counts[marker] = counts.GetValueOrDefault(marker) + 1;
            var hasLength = marker is >= 0xC0 and not (>= 0xD0 and <= 0xD8) and not 0xFF;
            bytes = bytes[Math.Min(at + (hasLength ? 2 + (high << 8) + low : 1), bytes.Length)..];
        }

        return counts;
    }
}
