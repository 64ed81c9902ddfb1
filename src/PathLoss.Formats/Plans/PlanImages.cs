namespace PathLoss.Formats.Plans;

/// <summary>Puts pictures into data URLs, and takes them out.</summary>
internal static class PlanImages
{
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
}
