using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// How much darker each pixel is than the paper about it (a black top-hat transform). Shadows, tinted paper and the
/// colours of rooms are wider than any wall, so they count as paper.
/// </summary>
internal static class PaperContrast
{
    // In 256ths, by the paper's level: black is as much ink on a tinted room as on white. Noise limits the gain.
    private static readonly int[] Gains =
    [
        .. Enumerable.Range(0, 256).Select(paper => 255 * 256 / Math.Max(paper, 128)),
    ];

    /// <summary>The greatest contrast in red, green or blue, so that a line of any colour shows on any other.</summary>
    public static GreyImage Of(SKBitmap bitmap, int factor, int radius)
    {
        var contrast = new GreyImage(bitmap.Width / factor, bitmap.Height / factor);
        var channel = new GreyImage(contrast.Width, contrast.Height);
        var paper = new GreyImage(contrast.Width, contrast.Height);
        var isLightOnDark = IsMostlyDark(bitmap);
        foreach (var colour in Enumerable.Range(0, IsGrey(bitmap) ? 1 : 3))
        {
            ReadChannel(bitmap, colour, factor, channel);
            if (isLightOnDark)
            {
                channel.Invert();
            }

            channel.Pixels.CopyTo(paper.Pixels, 0);
            paper.Close(radius);
            var levels = channel.Pixels;
            var papers = paper.Pixels;
            for (var i = 0; i < levels.Length; i++)
            {
                levels[i] = (byte)(((papers[i] - levels[i]) * Gains[papers[i]]) >> 8);
            }

            GreyImage.Raise(contrast.Pixels, levels);
        }

        return contrast;
    }

    private static bool IsMostlyDark(SKBitmap bitmap)
    {
        const int Stride = 4 * 101;
        var bytes = bitmap.GetPixelSpan();
        var dark = 0;
        for (var i = 0; i < bytes.Length; i += Stride)
        {
            dark += bytes[i] + bytes[i + 1] + bytes[i + 2] < 3 * 100 ? 1 : 0;
        }

        return dark > 0.7 * bytes.Length / Stride;
    }

    private static bool IsGrey(SKBitmap bitmap)
    {
        var bytes = bitmap.GetPixelSpan();
        for (var i = 0; i < bytes.Length; i += 4)
        {
            if (bytes[i] != bytes[i + 1] || bytes[i] != bytes[i + 2])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>One colour, averaged over squares of pixels counted from the lower left corner.</summary>
    private static void ReadChannel(SKBitmap bitmap, int colour, int factor, GreyImage channel)
    {
        var sums = new int[channel.Width];
        var share = 1f / (factor * factor);
        for (var y = 0; y < channel.Height; y++)
        {
            Array.Clear(sums);
            for (var line = y * factor; line < (y + 1) * factor; line++)
            {
                var bytes = bitmap.GetPixelSpan()[(((bitmap.Height - 1 - line) * bitmap.RowBytes) + colour)..];
                for (var offset = 0; offset < factor; offset++)
                {
                    for (var x = 0; x < sums.Length; x++)
                    {
                        sums[x] += bytes[4 * ((x * factor) + offset)];
                    }
                }
            }

            var row = channel.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] = (byte)((sums[x] * share) + 0.5f);
            }
        }
    }
}
