using PathLoss.Descriptors;

namespace PathLoss.Prediction;

/// <summary>Values that are possible, but are far more often a slip of unit or sign.</summary>
internal static class Plausibility
{
    /// <summary>Above the strongest mobile base stations.</summary>
    private const double MostPowerDbm = 65;

    public static Warning[] OfPower(double powerDbm, string path) =>
        powerDbm <= MostPowerDbm
            ? []
            : Doubt(
                path,
                powerDbm,
                $"A power of {powerDbm:G6} dBm is {Physics.PowerRatio(powerDbm - 60):#,0} kW. "
                    + $"For {powerDbm:G6} mW, send {10 * Math.Log10(powerDbm):0.#}."
            );

    public static Warning[] OfSensitivity(double? levelDbm, string path) =>
        levelDbm is > 0 and { } given
            ? Doubt(path, given, $"No receiver needs +{given:G6} dBm. Is a minus sign missing?")
            : [];

    public static Warning[] OfFrequency(double? frequencyMhz, string path) =>
        frequencyMhz is { } given && IsWifiChannel(given)
            ? Doubt(
                path,
                given,
                $"A frequency of {given:G6} MHz looks like a Wi-Fi channel. For that "
                    + $"channel at 5 GHz, send {5000 + (5 * given)}."
            )
            : [];

    private static bool IsWifiChannel(double number) =>
        (number is >= 32 and <= 144 && number % 4 == 0) || (number is >= 149 and <= 165 && number % 4 == 1);

    private static Warning[] Doubt(string path, double value, string message) =>
        [
            new(WarningCodes.LooksWrong, message)
            {
                Path = path,
                Figures = new Dictionary<string, double> { ["value"] = value },
            },
        ];
}
