using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>A picture as ink from 0 to 255, at a resolution that suits walls, and by the plan's coordinates.</summary>
internal sealed class InkMap
{
    private const double FinestPixelM = 0.022;
    private const double CoarsePixelM = 0.033;
    private const int MostPixelsToDouble = 4_000_000;
    private const int FaintestInk = 14;
    private const int NoisyPaper = 3;

    private readonly double pixelsPerM;

    public InkMap(ScaledPicture picture, TraceSettings settings)
    {
        var shortSide = Math.Min(picture.Bitmap.Width, picture.Bitmap.Height);
        var factor = (int)Math.Clamp(FinestPixelM / picture.PixelM, 1, shortSide);
        GrainM = picture.PixelM * factor;
        var radius = (int)Math.Clamp(0.8 * settings.MaxThicknessM / GrainM, 6, 400);
        Contrast = PaperContrast.Of(picture.Bitmap, factor, radius);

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
        EraseOutside(settings.Crop);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(Point2 point) => Contrast.Interpolate((point.X * pixelsPerM) - 0.5, (point.Y * pixelsPerM) - 0.5);

    /// <summary>The contrast of a line that runs with a ribbon, and may be a little to either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LineAt(Ribbon ribbon, double alongM, double acrossM)
    {
        var point = ribbon.At(alongM, acrossM);
        var aside = new Point2(-ribbon.Direction.Y, ribbon.Direction.X) * (0.7 * PixelM);
        return Math.Max(At(point), Math.Max(At(point + aside), At(point - aside)));
    }

    /// <summary>The pixels that are ink, as 1. A line ends where it has faded to half of its darkest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    private void EraseOutside(Envelope? crop)
    {
        for (var y = 0; crop is not null && y < Contrast.Height; y++)
        {
            var isInside = crop.MinY <= (y + 1) * GrainM && y * GrainM <= crop.MaxY;
            var first = (int)Math.Clamp(crop.MinX / GrainM, 0, Contrast.Width);
            var end = isInside ? (int)Math.Clamp((crop.MaxX / GrainM) + 1, 0, Contrast.Width) : 0;
            Contrast.Row(y)[..first].Clear();
            Contrast.Row(y)[end..].Clear();
        }
    }

    /// <summary>The paper's level and its standard deviation. Most of any drawing is paper.</summary>
    private static (int Level, double Noise) PaperOf(GreyImage contrast)
    {
        // The median and the 16th percentile of a normal distribution are one standard deviation apart.
        var median = contrast.Quantile(0.5);
        return (median, median - contrast.Quantile(0.16));
    }
}
