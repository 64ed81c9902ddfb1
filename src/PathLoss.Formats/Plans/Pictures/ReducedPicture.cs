using System.Runtime.InteropServices;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>Averages squares of pixels as their rows arrive. A hairline grows fainter, but is never skipped.</summary>
/// <param name="width">The width of the whole picture.</param>
/// <param name="height">Its height.</param>
/// <param name="factor">The side of a square: 16 at most.</param>
internal sealed class ReducedPicture(int width, int height, int factor) : IDisposable
{
    private const ulong LowBytes = 0x00FF_00FF_00FF_00FF;

    private readonly ulong[] sums = new ulong[width / factor];
    private SKBitmap? bitmap = new(width / factor, height / factor, SKColorType.Rgba8888, SKAlphaType.Premul);

    // The rows that are left over are the top ones, since a plan is measured from the bottom.
    private int row = -(height % factor);

    private Span<uint> Pixels => MemoryMarshal.Cast<byte, uint>(bitmap!.GetPixelSpan());

    /// <summary>Adds whole rows of premultiplied red, green, blue and alpha.</summary>
    public void Add(ReadOnlySpan<uint> rows)
    {
        for (; !rows.IsEmpty; rows = rows[width..], row++)
        {
            if (factor == 1)
            {
                rows[..width].CopyTo(Pixels[(row * width)..]);
            }
            else if (row >= 0)
            {
                Sum(rows);
            }
        }
    }

    /// <summary>Hands over the picture, upright and on a backdrop.</summary>
    public SKBitmap Flatten(SKEncodedOrigin origin)
    {
        var stored = bitmap!;
        using (var canvas = new SKCanvas(stored))
        {
            canvas.DrawColor(IsLightOnClear() ? SKColors.Black : SKColors.White, SKBlendMode.DstOver);
        }

        if (origin == SKEncodedOrigin.TopLeft)
        {
            bitmap = null;
            return stored;
        }

        var (w, h) = origin >= SKEncodedOrigin.LeftTop ? (stored.Height, stored.Width) : (stored.Width, stored.Height);
        var upright = new SKBitmap(stored.Info.WithSize(w, h));
        using var turned = new SKCanvas(upright);
        turned.SetMatrix(Uprighting(origin, w, h));
        stored.SetImmutable();
        turned.DrawBitmap(stored, 0, 0);
        return upright;
    }

    public void Dispose() => bitmap?.Dispose();

    /// <summary>EXIF's orientations, for an upright picture of the given size.</summary>
    private static SKMatrix Uprighting(SKEncodedOrigin origin, int w, int h) =>
        origin switch
        {
            SKEncodedOrigin.TopRight => new(-1, 0, w, 0, 1, 0, 0, 0, 1),
            SKEncodedOrigin.BottomRight => new(-1, 0, w, 0, -1, h, 0, 0, 1),
            SKEncodedOrigin.BottomLeft => new(1, 0, 0, 0, -1, h, 0, 0, 1),
            SKEncodedOrigin.LeftTop => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new(0, -1, w, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new(0, -1, w, -1, 0, h, 0, 0, 1),
            _ => new(0, 1, 0, -1, 0, h, 0, 0, 1),
        };

    private void Sum(ReadOnlySpan<uint> pixels)
    {
        // Each of the four bytes gets sixteen bits, so that one addition sums them all.
        for (var offset = 0; offset < factor; offset++)
        {
            for (var x = 0; x < sums.Length; x++)
            {
                ulong pixel = pixels[(x * factor) + offset];
                sums[x] += (pixel | (pixel << 24)) & LowBytes;
            }
        }

        if (row % factor == factor - 1)
        {
            var target = Pixels.Slice(row / factor * sums.Length, sums.Length);
            var count = (uint)(factor * factor);
            for (var x = 0; x < sums.Length; x++)
            {
                var sum = sums[x];
                uint Mean(int shift) => (ushort)(sum >> shift) / count;
                target[x] = Mean(0) | (Mean(32) << 8) | (Mean(16) << 16) | (Mean(48) << 24);
            }

            Array.Clear(sums);
        }
    }

    /// <summary>White lines on a transparent ground, drawn for a dark screen, would vanish on white.</summary>
    private bool IsLightOnClear()
    {
        var isAnyClear = false;
        foreach (var pixel in Pixels)
        {
            var alpha = pixel >> 24;
            if (alpha - Math.Min(Math.Min((byte)pixel, (byte)(pixel >> 8)), (byte)(pixel >> 16)) > 12)
            {
                return false;
            }

            isAnyClear |= alpha == 0;
        }

        return isAnyClear;
    }
}
