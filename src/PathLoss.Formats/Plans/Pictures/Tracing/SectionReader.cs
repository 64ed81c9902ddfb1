using System.Runtime.CompilerServices;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// Cuts across the ink behind an edge in several places. What nearly every cut meets at one depth is a line that runs
/// beside the edge; what only some meet is hatching, text or furniture.
/// </summary>
internal sealed class SectionReader
{
    private const int Cuts = 13;
    private const int PixelsOutside = 2;
    private const int MostLines = 8;
    private const double WidestPenM = 0.13;

    // Unevenly spaced, so that the cuts cannot keep step with a hatching.
    private static readonly double[] Places = [.. Enumerable.Range(1, Cuts).Select(i => i * 0.618034 % 1)];

    private readonly InkMap ink;
    private readonly TraceSettings settings;
    private readonly double[] steady;
    private readonly double[] mean;

    public SectionReader(InkMap ink, TraceSettings settings)
    {
        this.ink = ink;
        this.settings = settings;
        steady = new double[(int)((settings.MaxThicknessM + (2 * ink.GrainM)) / ink.PixelM) + (2 * PixelsOutside) + 2];
        mean = new double[steady.Length];
    }

    /// <summary>Each way to read the ink behind an edge: as one stroke, or as one face of a pair.</summary>
    public List<Ribbon> Read(Edge edge)
    {
        Cut(edge);
        var lines = Lines();
        if (lines is not [var near, ..] || near.StartM > 2 * ink.PixelM)
        {
            return [];
        }

        Ribbon RibbonTo(Line far, Section section) =>
            new(edge.At(0, (near.StartM + far.EndM) / 2), edge.Direction, edge.LengthM, section);

        // A hairline that looks wide also looks pale.
        var isPale = near.Tone < 0.8 * ink.Darkest;
        var isThin = near.WidthM < Math.Max(settings.MinThicknessM, ink.HairlineM - (isPale ? 0 : 0.7 * ink.GrainM));
        var style = isThin ? WallStyle.SingleLine : WallStyle.Solid;
        List<Ribbon> ribbons = [RibbonTo(near, new Section(style, near.WidthM, near.WidthM, near.Tone, near.Tone))];
        for (var i = 1; i < lines.Count; i++)
        {
            if ((i < 3 || i == lines.Count - 1) && Pair(lines[..(i + 1)]) is { } section)
            {
                ribbons.Add(RibbonTo(lines[i], section));
            }
        }

        return ribbons;
    }

    private Section? Pair(List<Line> lines)
    {
        var (near, far) = (lines[0], lines[^1]);
        var weights = near.WidthM * near.Tone / (far.WidthM * far.Tone);
        if (weights is < 0.4 or > 2.5 || Math.Max(near.WidthM, far.WidthM) > Math.Max(WidestPenM, 3 * ink.GrainM))
        {
            return null;
        }

        var (fill, evenFill) = Between(lines);
        var tone = Math.Min(near.Tone, far.Tone);
        var style =
            fill < Math.Max(0.08 * tone, ink.Faintest) ? WallStyle.DoubleLine
            : evenFill > 0.75 * fill ? WallStyle.Solid
            : WallStyle.Hatched;
        var section = new Section(style, far.EndM - near.StartM, (near.WidthM + far.WidthM) / 2, tone, fill);
        return section.ThicknessM >= settings.MinThicknessM ? section : null;
    }

    /// <summary>The mean and the steady contrast in the widest gap between lines, clear of their blur.</summary>
    private (double Mean, double Steady) Between(List<Line> lines)
    {
        var (before, after) = lines.Zip(lines.Skip(1)).MaxBy(gap => gap.Second.StartM - gap.First.EndM);
        var marginM = Math.Min(1.2 * ink.GrainM, (after.StartM - before.EndM) / 2);
        var first = (int)Math.Round(((before.EndM + marginM) / ink.PixelM) + PixelsOutside);
        var last = Math.Max((int)Math.Round(((after.StartM - marginM) / ink.PixelM) + PixelsOutside), first);
        return (mean[first..(last + 1)].Average(), steady[first..(last + 1)].Average());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut(Edge edge)
    {
        for (var depth = 0; depth < steady.Length; depth++)
        {
            // Two cuts may miss a line, so the third lightest speaks for them all.
            var start = edge.At(0, DepthM(depth));
            var (sum, lightest, second, third) = (0.0, 255.0, 255.0, 255.0);
            foreach (var place in Places)
            {
                var value = ink.At(start + (edge.Direction * (edge.LengthM * place)));
                sum += value;
                third = double.MinNative(third, double.MaxNative(second, value));
                second = double.MinNative(second, double.MaxNative(lightest, value));
                lightest = double.MinNative(lightest, value);
            }

            steady[depth] = third;
            mean[depth] = sum / Cuts;
        }
    }

    /// <summary>The ridges of the steady contrast, each as wide as it is at half its height.</summary>
    private List<Line> Lines()
    {
        var lines = new List<Line>();
        var (valley, peak) = (0, 0);
        for (var i = 1; i < steady.Length && lines.Count < MostLines; i++)
        {
            var hasRisen = steady[peak] - steady[valley] >= Math.Max(0.7 * ink.Faintest, 0.3 * steady[peak]);
            if (steady[i] > steady[peak])
            {
                peak = i;
            }
            else if (hasRisen && steady[i] < 0.6 * steady[peak])
            {
                lines.Add(Ridge(valley, peak, i));
                (valley, peak) = (i, i);
            }
            else if (!hasRisen && steady[i] <= steady[valley])
            {
                (valley, peak) = (i, i);
            }
        }

        return lines;
    }

    private Line Ridge(int before, int peak, int after)
    {
        // The pixel on each flank counts by how dark it is.
        var tone = steady[peak];
        var first = before + 1;
        while (first < peak && steady[first] < 0.6 * tone)
        {
            first++;
        }

        var startM = DepthM(first - 0.5 - (steady[first - 1] / tone) + 1 - (steady[first] / tone));
        var endM = DepthM(
            after - 0.5 + (steady[after] / tone) - (after - 1 > first ? 1 - (steady[after - 1] / tone) : 0)
        );
        return new Line(startM, Math.Max(endM, startM + (ink.PixelM / 2)), tone);
    }

    private double DepthM(double index) => (index - PixelsOutside + 0.5) * ink.PixelM;

    private readonly record struct Line(double StartM, double EndM, double Tone)
    {
        public double WidthM => EndM - StartM;
    }
}
