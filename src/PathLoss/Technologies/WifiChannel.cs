namespace PathLoss.Technologies;

/// <summary>Wi-Fi's channel numbers (IEEE 802.11 Annex E).</summary>
public static class WifiChannel
{
    private const double SpacingMhz = 5;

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
