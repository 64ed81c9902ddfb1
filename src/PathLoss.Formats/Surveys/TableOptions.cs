using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>What a table needs beyond its own columns.</summary>
public sealed record TableOptions
{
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
    [MaxLength(Table.MaxColumns)]
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>The sheet of a workbook. Default: the first with a recognised header.</summary>
    [MaxLength(200)]
    public string? Sheet { get; init; }

    /// <summary>The transmitter's x in metres, whatever the table's unit, for rows that have none.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public double? TxX { get; init; }

    /// <summary>The transmitter's y in metres, whatever the table's unit, for rows that have none.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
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
