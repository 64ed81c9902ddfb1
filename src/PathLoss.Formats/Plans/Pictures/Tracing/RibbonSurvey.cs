using System.Runtime.CompilerServices;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// Measures a ribbon over its whole length, since the place where it was first seen may not be typical.
/// </summary>
internal sealed class RibbonSurvey(InkMap ink)
{
    private const int MostSteps = 400;
    private const double ShortestTreadM = 0.2;

    /// <summary>
    /// The ribbon with its own tones and style; null where it is too ragged to be a wall, as text is.
    /// </summary>
    public Ribbon? Measure(Ribbon ribbon)
    {
        var section = ribbon.Section;
        var faceM = section.FaceOffsetM(ink.GrainM);
        var (left, right) = (LineAlong(ribbon, faceM), LineAlong(ribbon, -faceM));
        var tone = Math.Min(Math.Min(Quantile(left, 0.7), Quantile(right, 0.7)), 1.5 * section.Tone);
        var unbroken =
            left.Zip(right).Count(faces => Math.Min(faces.First, faces.Second) > tone / 2) / (double)left.Length;
        if (unbroken < (ribbon.LengthM > 2 ? 0.75 : 0.85) || tone < ink.Faintest || IsOneOfMany(ribbon))
        {
            return null;
        }

        section = section with { Tone = tone, Fill = tone };
        return ribbon with { Section = section.HasTwoLines ? Filled(ribbon, section) : section, Unbroken = unbroken };
    }

    private static double Quantile(IEnumerable<double> values, double share)
    {
        var sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted[(int)(share * sorted.Length)];
    }

    /// <summary>
    /// Looks between the faces at several depths, and goes by a light one, which no further line runs along.
    /// </summary>
    private Section Filled(Ribbon ribbon, Section section)
    {
        var clearM = Math.Max((section.ThicknessM / 2) - section.PenM - ink.GrainM, 0);
        var count = (int)Math.Clamp(2 * clearM / ink.GrainM, 2, 12);
        var depths = Enumerable
            .Range(0, count + 1)
            .Select(i => Along(ribbon, clearM * ((2.0 * i / count) - 1)))
            .OrderBy(line => line.Average())
            .ToList();
        var inside = depths[count / 4];
        var isLayered = Quantile(depths[^1], 0.3) > inside.Average() + (0.35 * section.Tone);
        var stretch = Math.Max((int)(inside.Length * 0.4 / ribbon.LengthM), 1);
        var fill = Quantile(inside.Chunk(stretch).Select(values => values.Average()), 0.4);
        var style =
            fill < Math.Max(0.08 * section.Tone, 0.7 * ink.Faintest) ? WallStyle.DoubleLine
            : Quantile(inside, 0.25) > 0.7 * fill ? WallStyle.Solid
            : WallStyle.Hatched;
        return section with { Style = style, Fill = fill, IsLayered = isLayered };
    }

    /// <summary>Stair treads, tiles and shelves are lines at even steps, of which any two look like a wall.</summary>
    private bool IsOneOfMany(Ribbon ribbon)
    {
        bool HasLineAt(double steps) =>
            Quantile(LineAlong(ribbon, steps * ribbon.Section.WallM), 0.2) > ribbon.Section.Tone / 2;

        return ribbon.Section is { HasTwoLines: true, WallM: > ShortestTreadM }
            && (HasLineAt(1.5) ? HasLineAt(2.5) || HasLineAt(-1.5) : HasLineAt(-1.5) && HasLineAt(-2.5));
    }

    private double[] LineAlong(Ribbon ribbon, double acrossM) => Along(ribbon, acrossM, mayWander: true);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Along(Ribbon ribbon, double acrossM, bool mayWander = false)
    {
        var values = new double[(int)Math.Clamp(ribbon.LengthM / ink.GrainM, 4, MostSteps)];
        for (var i = 0; i < values.Length; i++)
        {
            var alongM = ribbon.LengthM * (i + 0.5) / values.Length;
            values[i] = mayWander ? ink.LineAt(ribbon, alongM, acrossM) : ink.At(ribbon.At(alongM, acrossM));
        }

        return values;
    }
}
