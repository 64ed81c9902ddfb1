namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The downlink frequencies of the channel numbers that survey apps log.</summary>
internal static class ChannelNumbers
{
    public const string Wifi = "wifi-channel";
    public const string Lte = "earfcn";
    public const string Nr = "nr-arfcn";
    public const string Umts = "uarfcn";

    /// <summary>Any cellular channel number, which needs its row's technology.</summary>
    public const string Cellular = "arfcn";

    private const string Gsm = "gsm-arfcn";

    private static readonly Dictionary<string, Raster[]> Rasters = new()
    {
        // IEEE 802.11 Annex E. The 6 GHz band's numbers repeat these, so it needs a frequency.
        [Wifi] = [new(1, 13, 2412, 5), new(14, 14, 2484, 5), new(32, 177, 5160, 5)],

        // 3GPP TS 38.104 Table 5.4.2.1-1.
        [Nr] =
        [
            new(6000, 599_999, 30, 0.005),
            new(600_000, 2_016_666, 3000, 0.015),
            new(2_016_667, 3_279_165, 24_250.08, 0.06),
        ],

        // TS 36.101 Table 5.7.3-1: bands 1-5, 7, 8, 12-14, 17, 20, 25, 26, 28, 38-43, 48, 66 and 71.
        [Lte] =
        [
            .. new (int First, int Last, double FirstMhz)[]
            {
                (0, 599, 2110),
                (600, 1199, 1930),
                (1200, 1949, 1805),
                (1950, 2399, 2110),
                (2400, 2649, 869),
                (2750, 3449, 2620),
                (3450, 3799, 925),
                (5010, 5179, 729),
                (5180, 5279, 746),
                (5280, 5379, 758),
                (5730, 5849, 734),
                (6150, 6449, 791),
                (8040, 8689, 1930),
                (8690, 9039, 859),
                (9210, 9659, 758),
                (37_750, 38_249, 2570),
                (38_250, 38_649, 1880),
                (38_650, 39_649, 2300),
                (39_650, 41_589, 2496),
                (41_590, 43_589, 3400),
                (43_590, 45_589, 3600),
                (55_240, 56_739, 3550),
                (66_436, 67_335, 2110),
                (68_586, 68_935, 617),
            }.Select(band => new Raster(band.First, band.Last, band.FirstMhz, 0.1)),
        ],

        // TS 25.101 Table 5.2: bands I, II, IV, V and VIII.
        [Umts] =
        [
            new(10_562, 10_838, 2112.4, 0.2),
            new(9662, 9938, 1932.4, 0.2),
            new(1537, 1738, 2112.4, 0.2),
            new(4357, 4458, 871.4, 0.2),
            new(2937, 3088, 927.4, 0.2),
        ],

        // TS 45.005 section 2. The 1900 MHz band repeats the numbers of 1800 MHz, which is 0.6 dB away.
        [Gsm] =
        [
            new(0, 124, 935, 0.2),
            new(128, 251, 869.2, 0.2),
            new(512, 885, 1805.2, 0.2),
            new(975, 1023, 925.2, 0.2),
        ],
    };

    public static bool IsNumbering(string? unit) => unit is Wifi or Lte or Nr or Umts or Cellular;

    /// <summary>The frequency in MHz; null where the number is no known channel.</summary>
    public static double? FrequencyMhz(string numbering, double number, string? technology)
    {
        var known =
            numbering != Cellular
                ? numbering
                : technology?.ToUpperInvariant() switch
                {
                    "5G" or "NR" => Nr,
                    "4G" or "LTE" => Lte,
                    "3G" or "UMTS" or "WCDMA" => Umts,
                    "2G" or "GSM" => Gsm,
                    _ => "",
                };
        var raster = Rasters.GetValueOrDefault(known)?.FirstOrDefault(one => number >= one.First && number <= one.Last);
        return raster is null || !double.IsInteger(number)
            ? null
            : Math.Round(raster.FirstMhz + (raster.StepMhz * (number - raster.First)), 3);
    }

    private sealed record Raster(int First, int Last, double FirstMhz, double StepMhz);
}
