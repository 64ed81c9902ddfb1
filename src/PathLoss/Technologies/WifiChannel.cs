namespace PathLoss.Technologies;

/// <summary>A Wi-Fi channel (IEEE 802.11 Annex E).</summary>
/// <param name="Channel">The number of its centre: 36 at 20 MHz, and 42 for the 80 MHz that starts there.</param>
/// <param name="FrequencyMhz">Its centre in MHz.</param>
/// <param name="WidthMhz">Its width in MHz.</param>
/// <param name="Dfs">Whether some of it must give way to radar.</param>
public sealed record WifiChannel(int Channel, double FrequencyMhz, double WidthMhz, bool Dfs)
{
    internal const double SpacingMhz = 5;

    private static readonly (double BaseMhz, int First, int Last)[] Rasters =
    [
        (2407, 1, 13),
        (2414, 14, 14),
        (5000, 32, 177),
        (5950, 1, 233),
    ];

    /// <summary>The number of the channel centred on a frequency in MHz; null where there is none.</summary>
    public static int? NumberAt(double frequencyMhz)
    {
        foreach (var (baseMhz, first, last) in Rasters)
        {
            var number = (frequencyMhz - baseMhz) / SpacingMhz;
            if (number >= first && number <= last && double.IsInteger(number))
            {
                return (int)number;
            }
        }

        return null;
    }
}
