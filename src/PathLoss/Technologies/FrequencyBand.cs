namespace PathLoss.Technologies;

/// <summary>Which frequencies belong to one band, and so to one map.</summary>
public static class FrequencyBand
{
    /// <summary>Outside the named bands, frequencies this close in ratio are one band.</summary>
    private const double OneBandRatio = 1.15;

    private static readonly (string Name, double FromMhz, double ToMhz)[] Named =
    [
        ("2.4 GHz", 2400, 2500),
        ("5 GHz", 4900, 5925),
        ("6 GHz", 5925, 7125),
    ];

    /// <summary>Whether two frequencies in MHz are in one band.</summary>
    public static bool AreSame(double oneMhz, double otherMhz) =>
        (Find(oneMhz), Find(otherMhz)) switch
        {
            (null, null) => Math.Max(oneMhz, otherMhz) <= OneBandRatio * Math.Min(oneMhz, otherMhz),
            var (one, other) => one == other,
        };

    /// <summary>A name for people, such as "5 GHz" or "868 MHz".</summary>
    public static string NameOf(double frequencyMhz) => Find(frequencyMhz) ?? $"{frequencyMhz:0} MHz";

    internal static bool IsWifi(double frequencyMhz) => Find(frequencyMhz) is not null;

    private static string? Find(double mhz) => Array.Find(Named, band => mhz >= band.FromMhz && mhz < band.ToMhz).Name;
}
