using System.Globalization;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>One class of a legend; with no label, it is not listed.</summary>
internal sealed record Swatch(SKColor Colour, string? Label);

/// <summary>How values become colours: a title, the classes from the top down, and each value's class.</summary>
internal sealed record Legend(string Title, IReadOnlyList<Swatch> Swatches, Func<float, int> ClassOf)
{
    public SKColor ColourOf(float value) =>
        float.IsNaN(value) ? new SKColor(0xDD, 0xDD, 0xDD) : Swatches[ClassOf(value)].Colour;
}

/// <summary>Colours that readers with any common colour blindness can tell apart.</summary>
internal static class Palettes
{
    /// <summary>Okabe and Ito's set, less its black.</summary>
    public static readonly string[] Distinct =
    [
        "#0072B2",
        "#E69F00",
        "#009E73",
        "#CC79A7",
        "#56B4E9",
        "#D55E00",
        "#F0E442",
        "#999999",
    ];

    private static readonly ScottPlot.Colormaps.Viridis Viridis = new();

    /// <summary>A figure as it is printed, with a true minus sign.</summary>
    public static string Number(double value) =>
        (value + 0.0).ToString("0.##", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>Classes of one step, open at both ends. Colours run from 0 at the top to 1.</summary>
    public static Legend Stepped(string title, double top, double step, int classes, Func<double, SKColor> colourAt)
    {
        string Edge(int i) => Number(top - (i * step));
        var swatches = Enumerable
            .Range(0, classes)
            .Select(i => new Swatch(
                colourAt((double)i / (classes - 1)),
                i == 0 ? $"{Edge(0)} and above"
                    : i == classes - 1 ? $"below {Edge(i - 1)}"
                    : $"{Edge(i)} to {Edge(i - 1)}"
            ));
        return new Legend(title, [.. swatches], value =>
            (int)Math.Clamp(Math.Ceiling(((top - value) / step) - 1e-6), 0, classes - 1)
        );
    }

    /// <summary>Viridis, less its darkest end, on which walls would not show.</summary>
    public static SKColor BrightToDark(double share) => Viridis.GetColor(1 - (0.88 * share)).ToSKColor();

    /// <summary>Orange through white to blue.</summary>
    public static SKColor Diverging(double share)
    {
        var end = SKColor.Parse(share < 0.5 ? "#B35806" : "#2166AC");
        var depth = Math.Abs((2 * share) - 1);
        byte Mix(byte channel) => (byte)double.Lerp(247, channel, depth);
        return new SKColor(Mix(end.Red), Mix(end.Green), Mix(end.Blue));
    }
}
