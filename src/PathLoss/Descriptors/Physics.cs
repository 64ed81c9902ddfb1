using PathLoss.Validation;

namespace PathLoss.Descriptors;

/// <summary>Constants, and the few formulas that every part of the library shares.</summary>
internal static class Physics
{
    public const double SpeedOfLightMPerS = 299_792_458;
    public const double MaxDistanceM = 1e6;
    public const double MaxCoordinateM = 5e7;
    public const double MinFrequencyMhz = FrequencyMhzAttribute.LeastMhz;
    public const double MaxFrequencyMhz = FrequencyMhzAttribute.MostMhz;

    private const double Log10OfE = 0.4342944819032518;

    /// <summary>Free-space loss at 1 m and 1 GHz (ITU-R P.525).</summary>
    public static readonly double FreeSpaceAt1M1GhzDb = FreeSpaceLossDb(1, 1000);

    public static double WavelengthM(double frequencyMhz) => SpeedOfLightMPerS / (frequencyMhz * 1e6);

    public static double FreeSpaceLossDb(double distanceM, double frequencyMhz) =>
        20 * Log10(4 * Math.PI * distanceM / WavelengthM(frequencyMhz));

    /// <summary>About twice as fast as <see cref="Math.Log10"/>, and within a unit of its last digit.</summary>
    public static double Log10(double value) => Math.Log(value) * Log10OfE;

    public static double PowerRatio(double decibels) => Math.Exp(decibels * (0.1 / Log10OfE));

    public static double Quadrature(double a, double b) => Math.Sqrt((a * a) + (b * b));
}
