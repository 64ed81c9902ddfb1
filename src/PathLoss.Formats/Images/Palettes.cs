using System.Globalization;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>Colours that readers with any common colour blindness can tell apart.</summary>
internal static class Palettes
{
    public static readonly SKColor Ink = new(0x16, 0x1B, 0x22);
    public static readonly SKColor Faint = new(0x55, 0x5E, 0x68);
    public static readonly SKColor Accent = new(0xD5, 0x5E, 0x00);
    public static readonly SKColor Unknown = new(0xDD, 0xDD, 0xDD);
    public static readonly SKColor NearMiss = new(0xA8, 0xA8, 0xA8);
    public static readonly SKColor Failure = new(0x78, 0x78, 0x78);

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
        (Math.Round(value, 3) + 0.0).ToString("0.###", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>A share in per cent, rounded down so that 100 % means everywhere.</summary>
    public static string Percent(double share) => $"{Number(Math.Floor((1000 * share) + 1e-6) / 10)}\u00A0%";

    /// <summary>Viridis, less its darkest end, on which walls would not show.</summary>
    public static SKColor BrightToDark(double share) => Viridis.GetColor(1 - (0.88 * share)).ToSKColor();

    /// <summary>Viridis from green to yellow: none of it is as dull as the grey of failure.</summary>
    public static SKColor Passing(double share) => Viridis.GetColor(0.58 + (0.42 * share)).ToSKColor();

    /// <summary>Orange through white to blue.</summary>
    public static SKColor Diverging(double share) =>
        Mix(new SKColor(247, 247, 247), SKColor.Parse(share < 0.5 ? "#B35806" : "#2166AC"), Math.Abs((2 * share) - 1));

    /// <summary>How a colour looks where it is out of scope.</summary>
    public static SKColor Dimmed(SKColor colour) => Mix(colour, SKColors.White, 0.75);

    public static SKColor Mix(SKColor from, SKColor to, double share)
    {
        byte Channel(byte a, byte b) => (byte)Math.Round(double.Lerp(a, b, share));
        return new SKColor(Channel(from.Red, to.Red), Channel(from.Green, to.Green), Channel(from.Blue, to.Blue));
    }
}
