namespace PathLoss.Technologies;

/// <summary>An LTE or NR carrier's size (3GPP TS 36.101 Table 5.6-1 and TS 38.101-1 Table 5.3.2-1).</summary>
/// <param name="Technology">`lte` or `nr`.</param>
/// <param name="BandwidthMhz">The channel bandwidth in MHz.</param>
/// <param name="SubcarrierSpacingKhz">The spacing of its subcarriers in kHz.</param>
/// <param name="ResourceBlocks">Its resource blocks, of twelve subcarriers each.</param>
public sealed record CellularCarrier(
    string Technology,
    double BandwidthMhz,
    int SubcarrierSpacingKhz,
    int ResourceBlocks
)
{
    private const int SubcarriersPerBlock = 12;

    /// <summary>The usual carriers below 7 GHz.</summary>
    public static IReadOnlyList<CellularCarrier> All { get; } =
    [
        .. Of("lte", 15, [(1.4, 6), (3, 15), (5, 25), (10, 50), (15, 75), (20, 100)]),
        .. Of("nr", 15, [(5, 25), (10, 52), (15, 79), (20, 106), (25, 133), (30, 160), (40, 216), (50, 270)]),
        .. Of(
            "nr",
            30,
            [
                (5, 11),
                (10, 24),
                (15, 38),
                (20, 51),
                (25, 65),
                (30, 78),
                (40, 106),
                (50, 133),
                (60, 162),
                (70, 189),
                (80, 217),
                (90, 245),
                (100, 273),
            ]
        ),
    ];

    /// <summary>
    /// What to add to the received level of the whole carrier to get RSRP, one subcarrier's power, in dB.
    /// </summary>
    public double RsrpOffsetDb => Math.Round(-10 * Math.Log10(SubcarriersPerBlock * ResourceBlocks), 2);

    private static IEnumerable<CellularCarrier> Of(
        string technology,
        int spacingKhz,
        (double Mhz, int Blocks)[] sizes
    ) => sizes.Select(size => new CellularCarrier(technology, size.Mhz, spacingKhz, size.Blocks));
}
