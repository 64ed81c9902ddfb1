using PathLoss.Formats.Plans.Drawings;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// How much darker each point of a picture is than the paper about it, from 0 to 255 (a black top-hat transform).
/// Shadows, tinted paper and the colours of rooms are wider than any wall, so they count as paper.
/// </summary>
internal sealed class InkMap
{
    private const double FinestPixelM = 0.022;
    private const double CoarsePixelM = 0.033;
    private const int MostPixelsToDouble = 4_000_000;
    private const int FaintestInk = 14;
    private const int NoisyPaper = 3;

    // In 256ths, by the paper's level: black is as much ink on a tinted room as on white. Noise limits the gain.
    private static readonly int[] Gains =
    [
        .. Enumerable.Range(0, 256).Select(paper => 255 * 256 / Math.Max(paper, 128)),
    ];

    private readonly double pixelsPerM;

    public InkMap(ScaledPicture picture, TraceSettings settings)
    {
        var shortSide = Math.Min(picture.Bitmap.Width, picture.Bitmap.Height);
        var factor = (int)Math.Clamp(FinestPixelM / picture.PixelM, 1, shortSide);
        GrainM = picture.PixelM * factor;
        var radius = (int)Math.Clamp(0.8 * settings.MaxThicknessM / GrainM, 6, 400);
        Contrast = ContrastOf(picture.Bitmap, factor, radius);

        HairlineM = 2.3 * GrainM;
        var (paper, noise) = PaperOf(Contrast);
        if (noise > NoisyPaper)
        {
            Contrast.Smooth();
            HairlineM = 3.2 * GrainM;
            (paper, noise) = PaperOf(Contrast);
        }

        foreach (ref var pixel in Contrast.Pixels.AsSpan())
        {
            pixel = (byte)Math.Max(pixel - paper, 0);
        }

        Faintest = 255 * settings.InkContrast ?? Math.Clamp(4 * noise, FaintestInk, 60);
        Darkest = Contrast.Quantile(0.998);
        PixelM = GrainM;
        if (GrainM > CoarsePixelM && Contrast.Pixels.Length <= MostPixelsToDouble)
        {
            Contrast = Contrast.Doubled();
            PixelM /= 2;
        }

        pixelsPerM = 1 / PixelM;
    }

    /// <summary>The contrast, with the bottom row first, so that its axes are the plan's.</summary>
    public GreyImage Contrast { get; }

    /// <summary>The side of a pixel of <see cref="Contrast"/>.</summary>
    public double PixelM { get; }

    /// <summary>The finest detail that there is: more than a pixel, where the picture was enlarged.</summary>
    public double GrainM { get; }

    /// <summary>The widest that the thinnest of lines can look, where it falls between two pixels.</summary>
    public double HairlineM { get; }

    /// <summary>The contrast of the drawing's strongest ink.</summary>
    public double Darkest { get; }

    /// <summary>The least contrast that is ink and not noise.</summary>
    public double Faintest { get; }

    public Point2 Size => new Point2(Contrast.Width, Contrast.Height) * PixelM;

    public void CloseGaps(double widestM) => Contrast.Close((int)Math.Ceiling(widestM / 2 / PixelM));

    public double At(Point2 point) => Contrast.Interpolate((point.X * pixelsPerM) - 0.5, (point.Y * pixelsPerM) - 0.5);

    /// <summary>The contrast of a line that runs with a ribbon, and may be a little to either side.</summary>
    public double LineAt(Ribbon ribbon, double alongM, double acrossM)
    {
        var point = ribbon.At(alongM, acrossM);
        var aside = new Point2(-ribbon.Direction.Y, ribbon.Direction.X) * (0.7 * PixelM);
        return Math.Max(At(point), Math.Max(At(point + aside), At(point - aside)));
    }

    /// <summary>The pixels that are ink, as 1. A line ends where it has faded to half of its darkest.</summary>
    public GreyImage Mask()
    {
        var mask = Contrast.Copy();
        mask.Dilate(2);
        var faintest = (int)Faintest;
        var pixels = mask.Pixels;
        var contrast = Contrast.Pixels;
        for (var i = 0; i < pixels.Length; i++)
        {
            pixels[i] = (byte)(contrast[i] >= faintest && 9 * contrast[i] >= 4 * pixels[i] ? 1 : 0);
        }

        return mask;
    }

    /// <summary>The paper's level and its standard deviation. Most of any drawing is paper.</summary>
    private static (int Level, double Noise) PaperOf(GreyImage contrast)
    {
        // The median and the 16th percentile of a normal distribution are one standard deviation apart.
        var median = contrast.Quantile(0.5);
        return (median, median - contrast.Quantile(0.16));
    }

    /// <summary>The greatest contrast in red, green or blue, so that a line of any colour shows on any other.</summary>
    private static GreyImage ContrastOf(SKBitmap bitmap, int factor, int radius)
    {
        var contrast = new GreyImage(bitmap.Width / factor, bitmap.Height / factor);
        var channels = Enumerable.Range(0, IsGrey(bitmap) ? 1 : 3).Select(i => Channel(bitmap, i, factor)).ToList();
        var isLightOnDark = channels.Max(channel => channel.Quantile(0.75)) < 100;
        foreach (var channel in channels)
        {
            if (isLightOnDark)
            {
                channel.Invert();
            }

            var paper = channel.Copy();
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
    private static GreyImage Channel(SKBitmap bitmap, int colour, int factor)
    {
        var channel = new GreyImage(bitmap.Width / factor, bitmap.Height / factor);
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

        return channel;
    }
}
