using PathLoss.Descriptors;

namespace PathLoss.Text;

/// <summary>The precision of answers. Adding zero turns −0 into 0.</summary>
internal static class Rounding
{
    public static double Decibels(double value) => (Math.Round(value * 100) / 100) + 0.0;

    public static double? Decibels(double? value) => value is { } given ? Decibels(given) : null;

    public static double Share(double value) => (Math.Round(value * 10_000) / 10_000) + 0.0;

    public static double? Share(double? value) => value is { } given ? Share(given) : null;

    public static double Metres(double value) => Share(value);

    public static Position Metres(Position point) =>
        new()
        {
            X = Metres(point.X),
            Y = Metres(point.Y),
            Z = Metres(point.Z),
        };
}
