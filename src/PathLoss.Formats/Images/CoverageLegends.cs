using PathLoss.Coverage;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>The colours of each layer of a map.</summary>
internal static class CoverageLegends
{
    private const int UsualClasses = 10;
    private const int MaxClasses = 31;
    private const int MaxServersListed = 24;

    // A level has one colour on every map, so that maps can be compared.
    private const double BrightestDbm = -40;
    private const double UsualDarkestDbm = -100;

    public static Legend Of(CoverageMap map, string layer) =>
        layer switch
        {
            "receivedDbm" => Received(map.Request.ContourStepDb, map.Summary.SensitivityDbm),
            "pathLossDb" => Fitted("Path loss (dB)", map.ValuesOf("pathLossDb"), _ => map.Request.ContourStepDb),
            "sigmaDb" => Fitted("Standard deviation (dB)", map.ValuesOf("sigmaDb"), span =>
                Math.Max(Math.Ceiling(span / UsualClasses), 1)
            ),
            "coverageProbability" => Palettes.Stepped(
                "Coverage probability (0 to 1)",
                0.9,
                0.1,
                UsualClasses,
                Palettes.BrightToDark
            ),
            _ => Servers(map),
        };

    /// <summary>From −40 to −100 dBm; further down only for a receiver that hears less than that.</summary>
    public static Legend Received(double stepDb, double sensitivityDbm)
    {
        var spanDb = BrightestDbm - Math.Min(UsualDarkestDbm, sensitivityDbm);

        // Where there would be too many classes to read, each spans several contours.
        stepDb *= Math.Ceiling(spanDb / stepDb / (MaxClasses - 2));
        var topDbm = Math.Ceiling(BrightestDbm / stepDb) * stepDb;
        var classes = (int)Math.Ceiling((topDbm - BrightestDbm + spanDb) / stepDb) + 2;
        return Palettes.Stepped("Received level (dBm)", topDbm, stepDb, classes, Palettes.BrightToDark);
    }

    /// <summary>Classes over the values that the map holds, less its few most extreme cells; dark is high.</summary>
    private static Legend Fitted(string title, float[] values, Func<double, double> stepForSpan)
    {
        var stride = 1 + (values.Length / 100_000);
        var sorted = values
            .Where((value, i) => i % stride == 0 && float.IsFinite(value))
            .DefaultIfEmpty()
            .Order()
            .ToList();
        var least = sorted[sorted.Count / 500];
        var most = sorted[^((sorted.Count / 500) + 1)];
        var step = stepForSpan(most - least);
        var limit = Math.Clamp(100 / step, UsualClasses, MaxClasses);
        var classes = (int)Math.Clamp(Math.Floor(most / step) - Math.Floor(least / step) + 1, 2, limit);
        var top = (Math.Floor(least / step) + classes - 1) * step;
        return Palettes.Stepped(title, top, step, classes, share => Palettes.BrightToDark(1 - share));
    }

    /// <summary>
    /// Past the number of colours, servers share them, and only the names on the map tell which is which.
    /// </summary>
    private static Legend Servers(CoverageMap map)
    {
        var labels = ServerLabels.Of(map);
        var isListed = labels.Count <= MaxServersListed;
        var swatches = labels
            .Take(MaxServersListed)
            .Select((label, i) => new Swatch(ServerColour(i), isListed ? label : null));
        return new Legend(isListed ? "Best server" : "Best server (colours repeat)", [.. swatches], value =>
            (int)value % MaxServersListed
        );
    }

    private static SKColor ServerColour(int index) =>
        ScottPlot
            .Color.FromHex(Palettes.Distinct[index % Palettes.Distinct.Length])
            .Lighten(0.1 + (0.28 * (index / Palettes.Distinct.Length)))
            .ToSKColor();
}
