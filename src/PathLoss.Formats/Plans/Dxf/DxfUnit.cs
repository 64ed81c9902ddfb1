using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>Chooses a drawing's unit. Headers are often wrong, so it is judged by the building and its walls.</summary>
internal static class DxfUnit
{
    private const double LeastDepthM = 3;

    // Outside these, a drawing is more often in the wrong unit than of an unusual building.
    private static readonly Interval UsualSizeM = new(5, 250);
    private static readonly Interval UsualThicknessM = new(0.07, 0.6);

    private static readonly Dictionary<int, DrawingUnit> Codes = new()
    {
        [1] = DrawingUnit.In,
        [2] = DrawingUnit.Ft,
        [4] = DrawingUnit.Mm,
        [5] = DrawingUnit.Cm,
        [6] = DrawingUnit.M,
        [21] = DrawingUnit.Ft,
    };

    // Yards and decimetres, which are too rare to be worth guessing or asking for.
    private static readonly Dictionary<int, double> RareMetresPerUnit = new() { [10] = 0.9144, [14] = 0.1 };

    /// <summary>The unit, which is null for a rare one, and its length in metres.</summary>
    public static (DrawingUnit? Unit, double Metres) Choose(int headerCode, List<Stroke> strokes, ImportJob job)
    {
        var stated = job.Options.Units ?? (Codes.TryGetValue(headerCode, out var coded) ? coded : null);
        if (BuildingBox(strokes) is not { } extent)
        {
            return (stated ?? DrawingUnit.M, 1);
        }

        var size = extent.MaxExtent;
        var thickness = Thickness(strokes, size, job);
        if (
            stated is null
            && RareMetresPerUnit.TryGetValue(headerCode, out var rareM)
            && Holds(UsualSizeM, size * rareM)
            && (thickness is null || Holds(UsualThicknessM, thickness * rareM))
        )
        {
            return (null, rareM);
        }

        var bySize = Enum.GetValues<DrawingUnit>().Where(unit => Fits(UsualSizeM, size, unit)).ToList();
        var byBoth = bySize.FindAll(unit =>
            Fits(UsualThicknessM, thickness, unit) && extent.MinExtent * unit.Metres() >= LeastDepthM
        );
        var likely = byBoth.Count > 0 ? byBoth : bySize;
        var chosen = stated ?? likely.FirstOrDefault(DrawingUnit.M);

        // Thickness only puts the units in order: old walls are thick, and linings are thin.
        var advice = Advice(extent, [.. likely.Union(bySize).Where(unit => unit != chosen)]);
        if (stated is null)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"The drawing states no usable unit: {Names.Kebab(chosen)} is guessed from its size. {advice}"
            );
        }

        var scale = chosen.Metres();
        var how = $"It was read with units={Names.Kebab(chosen)}. {advice}";
        if (job.Options.Units is null && bySize.Contains(chosen) && !likely.Contains(chosen))
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"The building would be {extent.Width * scale:0.0#} m wide, "
                    + $"with walls {thickness * scale:0.0##} m thick. {how}"
            );
        }

        var largestM = job.Options.Units is null ? UsualSizeM.Max : ImportJob.LargestBuildingM;
        job.CheckSize(extent.Width * scale, extent.Height * scale, largestM, how);
        return (chosen, scale);
    }

    /// <summary>The box round most of the lines. A stray one far off would make the building seem huge.</summary>
    private static Envelope? BuildingBox(List<Stroke> strokes)
    {
        var all = strokes.Aggregate(new Envelope(), (box, stroke) => box.ExpandedBy(stroke.Box));
        var main = Clusters.Of(strokes, stroke => stroke.Box, all.MaxExtent / 3).MaxBy(group => group.Items.Count);
        return all.IsNull ? null
            : 3 * main!.Items.Count >= 2 * strokes.Count && main.Box.MinExtent > 0 ? main.Box
            : all;
    }

    private static bool Holds(Interval usualM, double? metres) => metres >= usualM.Min && metres <= usualM.Max;

    private static bool Fits(Interval usualM, double? drawn, DrawingUnit unit) => Holds(usualM, drawn * unit.Metres());

    private static string Advice(Envelope extent, List<DrawingUnit> others)
    {
        var widths = others.Select(unit =>
            $"{extent.Width * unit.Metres():0.##} m wide with units={Names.Kebab(unit)}"
        );
        return others.Count == 0 ? "Check units and wallLayers." : $"It is {string.Join(", or ", widths)}.";
    }

    /// <summary>How thick the thicker walls are, in the drawing's unit; null where walls are single lines.</summary>
    private static double? Thickness(List<Stroke> strokes, double size, ImportJob job)
    {
        const int Gauged = 200;
        const double ThickerShare = 0.2;
        var lines = strokes.FindAll(stroke => stroke.Length > size / 1000);
        var gauged = lines.Where((_, i) => i % (1 + (lines.Count / Gauged)) == 0).ToList();
        var gaps = gauged
            .Select(line => (line.Length, Gap: NearestFace(line, lines, size, job)))
            .Where(face => face.Gap is not null)
            .OrderByDescending(face => face.Gap)
            .ToList();
        var paired = gaps.Sum(face => face.Length);
        var passed = 0.0;
        return paired > gauged.Sum(line => line.Length) / 2
            ? gaps.First(face => (passed += face.Length) >= ThickerShare * paired).Gap
            : null;
    }

    /// <summary>The gap to the nearest line that runs beside this one as the other face of a wall would.</summary>
    private static double? NearestFace(Stroke line, List<Stroke> lines, double size, ImportJob job)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        return lines.Min(other =>
            line.Beside(other) is { } beside
            && beside.Widest > size / 100_000
            && beside.Widest < Math.Min(size / 15, beside.Length / 2)
                ? beside.Widest
                : (double?)null
        );
    }
}
