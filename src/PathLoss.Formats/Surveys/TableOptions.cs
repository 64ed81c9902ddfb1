using System.ComponentModel.DataAnnotations;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>What a table needs beyond its own columns.</summary>
public sealed record TableOptions
{
    private const double MaxCoordinateM = 5e7;

    /// <summary>The frequency in MHz, for rows that have none.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }

    /// <summary>Radiated power plus the receiver's gain, in dBm: path loss is this less the received level.</summary>
    [Range(-100.0, 100)]
    public double? EirpDbm { get; init; }

    /// <summary>
    /// How to read headings that are not recognised: heading → `distance_m`, `distance_ft`, `rssi_dbm`,
    /// `walls_brick`, `ignore` and so on. In a query: `columns=Range:distance_ft,Sig:rssi_dbm`.
    /// </summary>
    [MaxLength(Row.MaxColumns)]
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>The sheet of a workbook. Default: the first visible one with a recognised header.</summary>
    [MaxLength(200)]
    public string? Sheet { get; init; }

    /// <summary>The encoding of a text file, such as `windows-1250`. Default: it is told from the text.</summary>
    [MaxLength(40)]
    public string? Encoding { get; init; }

    /// <summary>
    /// For x and y in a picture's pixels, counted from its top left corner: a pixel's side in metres.
    /// </summary>
    [Range(0.0, 1000, MinimumIsExclusive = true)]
    public double? MetresPerPixel { get; init; }

    /// <summary>That picture's height in pixels. Default: that of the plan's own picture.</summary>
    [Range(1, 1_000_000)]
    public int? ImageHeightPx { get; init; }

    /// <summary>Surveys of RSRP: the channel's width in MHz, from which its subcarriers are counted.</summary>
    [Range(0.18, 2000)]
    public double? BandwidthMhz { get; init; }

    /// <summary>
    /// Surveys of RSRP: the number of subcarriers that share the EIRP; 1 where it is the EIRP of one.
    /// </summary>
    [Range(1, 100_000)]
    public int? Subcarriers { get; init; }

    /// <summary>LoRa surveys: true to add each negative SNR to its RSSI; false where the driver has done so.</summary>
    public bool? AddSnr { get; init; }

    /// <summary>The transmitter's x in metres, whatever the table's unit, for rows that have none.</summary>
    [Range(-MaxCoordinateM, MaxCoordinateM)]
    public double? TxX { get; init; }

    /// <summary>The transmitter's y in metres, whatever the table's unit, for rows that have none.</summary>
    [Range(-MaxCoordinateM, MaxCoordinateM)]
    public double? TxY { get; init; }

    /// <summary>The transmitter's height in metres above the ground floor, for rows that have none.</summary>
    [Range(-10_000.0, 10_000)]
    public double? TxZ { get; init; }

    /// <summary>The transmitter's level, from which a column of levels gives the floors crossed.</summary>
    [Range(-20, 300)]
    public int? TxLevel { get; init; }

    /// <summary>The transmitter's WGS 84 latitude in degrees, for a survey logged by GPS.</summary>
    [Range(-89.0, 89)]
    public double? TxLatitude { get; init; }

    /// <summary>The transmitter's WGS 84 longitude in degrees, for a survey logged by GPS.</summary>
    [Range(-180.0, 180)]
    public double? TxLongitude { get; init; }

    /// <summary>Surveys: use only the rows of this transmitter.</summary>
    [MaxLength(200)]
    public string? TxId { get; init; }

    /// <summary>Surveys: use only the rows of this group.</summary>
    [MaxLength(200)]
    public string? Group { get; init; }
}
