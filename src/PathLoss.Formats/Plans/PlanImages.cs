using SkiaSharp;

namespace PathLoss.Formats.Plans;

/// <summary>Puts pictures into data URLs, takes them out, and decodes them within a limit.</summary>
internal static class PlanImages
{
    /// <summary>A floor's image with more pixels than this is reduced: a browser or report has to decode it.</summary>
    public const long UsualPixels = 16_000_000;

    /// <summary>The most that one import or export decodes, which takes some seconds.</summary>
    public const long PixelsForOneFile = 400_000_000;

    public static readonly SKSamplingOptions Smooth = new(SKFilterMode.Linear, SKMipmapMode.Linear);

    private const long MaxDecodedBytes = 80_000_000;

    /// <summary>The media type of a PNG, JPEG, GIF, WebP or BMP picture; null for anything else.</summary>
    public static string? TypeOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => "image/gif",
            [(byte)'B', (byte)'M', ..] => "image/bmp",
            _ when bytes.StartsWith("RIFF"u8) && bytes.Length > 12 && bytes[8..].StartsWith("WEBP"u8) => "image/webp",
            _ => null,
        };

    public static string DataUrl(ReadOnlySpan<byte> bytes) =>
        $"data:{TypeOf(bytes)};base64,{Convert.ToBase64String(bytes)}";

    /// <summary>The content of a base64 data URL; null for any other text.</summary>
    public static byte[]? BytesOf(string dataUrl)
    {
        var text = dataUrl.AsSpan(dataUrl.IndexOf(',', StringComparison.Ordinal) + 1);
        var bytes = new byte[text.Length * 3L / 4];
        return
            dataUrl.StartsWith("data:", StringComparison.Ordinal)
            && Convert.TryFromBase64Chars(text, bytes, out var count)
            ? bytes[..count]
            : null;
    }

    /// <summary>Reads a picture's header, and none of its pixels; null where it is no picture.</summary>
    public static SKCodec? Open(byte[] bytes)
    {
        using var data = TypeOf(bytes) is null ? null : SKData.CreateCopy(bytes);
        return data is null ? null : SKCodec.Create(data);
    }

    public static long PixelsOf(SKCodec codec) => (long)codec.Info.Width * codec.Info.Height;

    /// <summary>The pixels, fewer where the format can be decoded smaller; null if damaged or still too many.</summary>
    public static SKImage? Decode(SKCodec codec)
    {
        var size = codec.GetScaledDimensions((float)Math.Min(1, Math.Sqrt((double)UsualPixels / PixelsOf(codec))));

        // Without transparency, two bytes a pixel are enough for a drawing, and one for grey.
        var colours = codec.Info is { AlphaType: SKAlphaType.Opaque, ColorType: not SKColorType.Gray8 }
            ? SKColorType.Rgb565
            : codec.Info.ColorType;
        var alpha = codec.Info.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        var info = new SKImageInfo(size.Width, size.Height, colours, alpha);
        using var bitmap = info.BytesSize64 <= MaxDecodedBytes ? SKBitmap.Decode(codec, info) : null;
        bitmap?.SetImmutable();
        return bitmap is null ? null : SKImage.FromBitmap(bitmap);
    }

    /// <summary>Draws on white, and encodes the picture; null where the format cannot hold one of that size.</summary>
    public static byte[]? Paint(SKSizeI size, SKEncodedImageFormat format, int quality, Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(size.Width, size.Height, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        draw(canvas);
        using var encoded = bitmap.Encode(format, quality);
        return encoded?.ToArray();
    }
}
