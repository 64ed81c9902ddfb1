using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>One byte to a pixel, row by row.</summary>
internal sealed class GreyImage(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public byte[] Pixels { get; } = new byte[width * height];

    public Span<byte> Row(int y) => Pixels.AsSpan(y * width, width);

    /// <summary>The value between the pixels' centres, which are at whole numbers; 0 outside the image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Interpolate(double x, double y)
    {
        if (!(x >= -0.5 && y >= -0.5 && x <= width - 0.5 && y <= height - 0.5))
        {
            return 0;
        }

        var left = (int)x;
        var top = (int)y;
        var at = (top * width) + left;
        var right = x > 0 && left + 1 < width ? 1 : 0;
        var down = y > 0 && top + 1 < height ? width : 0;
        var upper = Pixels[at] + ((Pixels[at + right] - Pixels[at]) * (x - left));
        var lower = Pixels[at + down] + ((Pixels[at + down + right] - Pixels[at + down]) * (x - left));
        return upper + ((lower - upper) * (y - top));
    }

    /// <summary>The value that a share of the pixels do not exceed, from a sample of them.</summary>
    public int Quantile(double share)
    {
        const int Stride = 7;
        var counts = new int[256];
        for (var i = 0; i < Pixels.Length; i += Stride)
        {
            counts[Pixels[i]]++;
        }

        var left = share * counts.Sum();
        return Math.Max(Array.FindIndex(counts, count => (left -= count) <= 0), 0);
    }

    public void Invert()
    {
        var blocks = MemoryMarshal.Cast<byte, Vector<byte>>(Pixels.AsSpan());
        foreach (ref var block in blocks)
        {
            block = ~block;
        }

        foreach (ref var pixel in Pixels.AsSpan(blocks.Length * Vector<byte>.Count))
        {
            pixel = (byte)~pixel;
        }
    }

    public GreyImage Copy()
    {
        var copy = new GreyImage(width, height);
        Pixels.CopyTo(copy.Pixels, 0);
        return copy;
    }

    public GreyImage Doubled()
    {
        var doubled = new GreyImage(2 * width, 2 * height);
        for (var y = 0; y < doubled.Height; y++)
        {
            var row = doubled.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] = (byte)Interpolate((x - 0.5) / 2, (y - 0.5) / 2);
            }
        }

        return doubled;
    }

    /// <summary>Blurs by the weights 1, 2, 1 each way, which leaves three eighths of the noise.</summary>
    public void Smooth()
    {
        foreach (var step in new[] { 1, width })
        {
            var source = Copy().Pixels;
            for (var i = step; i < source.Length - step; i++)
            {
                Pixels[i] = (byte)((source[i - step] + (2 * source[i]) + source[i + step] + 2) / 4);
            }
        }
    }

    /// <summary>Fills every dip that is narrower than a square of this radius.</summary>
    public void Close(int radius)
    {
        Dilate(radius);
        Invert();
        Dilate(radius);
        Invert();
    }

    /// <summary>Gives each pixel the greatest value in the square about it.</summary>
    public void Dilate(int radius)
    {
        // Each pass doubles the window, so the cost grows with the logarithm of the radius.
        var across = new byte[width + (2 * radius)];
        for (var y = 0; y < height; y++)
        {
            Array.Clear(across);
            Row(y).CopyTo(across.AsSpan(radius));
            SlideMaximum(across, (2 * radius) + 1, stride: 1);
            across.AsSpan(0, width).CopyTo(Row(y));
        }

        const int StripWidth = 128;
        var strip = new byte[(height + (2 * radius)) * StripWidth];
        for (var left = 0; left < width; left += StripWidth)
        {
            var count = Math.Min(StripWidth, width - left);
            Array.Clear(strip);
            for (var y = 0; y < height; y++)
            {
                Row(y).Slice(left, count).CopyTo(strip.AsSpan((y + radius) * StripWidth));
            }

            SlideMaximum(strip, (2 * radius) + 1, StripWidth);
            for (var y = 0; y < height; y++)
            {
                strip.AsSpan(y * StripWidth, count).CopyTo(Row(y)[left..]);
            }
        }
    }

    /// <summary>Raises each value of the first span to that of the second, which may lie further on in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Raise(Span<byte> values, ReadOnlySpan<byte> floors)
    {
        var i = 0;
        for (; i <= floors.Length - Vector<byte>.Count; i += Vector<byte>.Count)
        {
            Vector.Max(new Vector<byte>(values[i..]), new Vector<byte>(floors[i..])).CopyTo(values[i..]);
        }

        for (; i < floors.Length; i++)
        {
            values[i] = Math.Max(values[i], floors[i]);
        }
    }

    private static void SlideMaximum(Span<byte> values, int window, int stride)
    {
        for (var covered = 1; covered < window; covered *= 2)
        {
            Raise(values, values[(Math.Min(covered, window - covered) * stride)..]);
        }
    }
}
