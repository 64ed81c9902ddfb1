namespace PathLoss.Technologies;

/// <summary>One modulation and coding scheme of Wi-Fi 6 (IEEE 802.11ax), with one spatial stream.</summary>
/// <param name="WidthMhz">The channel's width in MHz.</param>
/// <param name="Mcs">The scheme's index.</param>
/// <param name="SnrDb">The signal-to-noise ratio that it needs, in dB: a customary planning figure.</param>
/// <param name="DataRateMbps">The physical rate in Mb/s, with the 0.8 µs guard interval. Throughput is lower.</param>
public sealed record WifiRate(double WidthMhz, int Mcs, double SnrDb, double DataRateMbps)
{
    private const double SymbolUs = 13.6;

    private static readonly (double BitsPerSubcarrier, double SnrDb)[] Schemes =
    [
        (0.5, 2),
        (1, 5),
        (1.5, 9),
        (2, 11),
        (3, 15),
        (4, 18),
        (4.5, 20),
        (5, 25),
        (6, 29),
        (20 / 3.0, 31),
        (7.5, 34),
        (25 / 3.0, 37),
    ];

    // 320 MHz is Wi-Fi 7's (IEEE 802.11be), whose symbols are the same.
    private static readonly (double WidthMhz, int DataSubcarriers)[] Widths =
    [
        (20, 234),
        (40, 468),
        (80, 980),
        (160, 1960),
        (320, 3920),
    ];

    /// <summary>Every scheme at every width, slowest first.</summary>
    public static IReadOnlyList<WifiRate> All { get; } =
    [
        .. Widths.SelectMany(width =>
            Schemes.Select(
                (scheme, mcs) =>
                    new WifiRate(
                        width.WidthMhz,
                        mcs,
                        scheme.SnrDb,
                        Math.Round(width.DataSubcarriers * scheme.BitsPerSubcarrier / SymbolUs, 1)
                    )
            )
        ),
    ];

    /// <summary>A radio's rates, slowest first; null where its frequency or width is not Wi-Fi's.</summary>
    internal static WifiRate[]? Of(double frequencyMhz, double widthMhz) =>
        FrequencyBand.IsWifi(frequencyMhz) && All.Where(rate => rate.WidthMhz == widthMhz).ToArray() is [_, ..] rates
            ? rates
            : null;
}
