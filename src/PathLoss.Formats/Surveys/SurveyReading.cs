using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration;
using PathLoss.Descriptors;

namespace PathLoss.Formats.Surveys;

/// <summary>One reading of a survey as JSON. It has exactly one of `pathLossDb`, `rssiDbm` and `unheard`.</summary>
public sealed record SurveyReading
{
    /// <summary>The number by which answers name it. Default: its place in the list, from 1.</summary>
    [Range(0, int.MaxValue)]
    public int? Row { get; init; }

    /// <summary>What is known of the link: `distanceM`, or `rxPosition` with `txPosition` or `txId`.</summary>
    public required Link Link { get; init; }

    /// <summary>The measured path loss in dB.</summary>
    [Range(0.0, 500, MinimumIsExclusive = true)]
    public double? PathLossDb { get; init; }

    /// <summary>The received level in dBm.</summary>
    [Range(-250.0, 100)]
    public double? RssiDbm { get; init; }

    /// <summary>True where the transmitter was listened for and not heard.</summary>
    public bool? Unheard { get; init; }

    /// <summary>
    /// Radiated power plus the receiver's gain, in dBm. Default: the option's, else the transmitter's.
    /// </summary>
    [Range(-200.0, 200)]
    public double? EirpDbm { get; init; }

    /// <summary>The receiver's floor.</summary>
    public Floor? Floor { get; init; }

    /// <summary>The transmitter's level.</summary>
    [Range(-20, 300)]
    public int? TxLevel { get; init; }

    /// <summary>Further numbers by name, for the form `regression`.</summary>
    [MaxLength(Tables.Row.MaxColumns)]
    public IReadOnlyDictionary<string, double>? Predictors { get; init; }

    /// <summary>A survey's reading in this form.</summary>
    public static SurveyReading Of(Reading reading) =>
        new()
        {
            Row = reading.Row,
            Link = reading.Link with { OutdoorLossDb = reading.OutdoorLossDb },
            PathLossDb = reading is { IsLevel: false, IsUnheard: false } ? reading.LossDb : null,
            RssiDbm = reading is { IsLevel: true, IsUnheard: false }
                ? Math.Round((reading.EirpDbm ?? 0) - reading.LossDb, 9)
                : null,
            Unheard = reading.IsUnheard ? true : null,
            EirpDbm = reading.EirpDbm,
            Floor = reading.Floor,
            TxLevel = reading.TxLevel,
            Predictors = reading.Columns,
        };
}
