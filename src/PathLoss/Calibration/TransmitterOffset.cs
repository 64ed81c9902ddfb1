using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>The loss that one surveyed transmitter has beyond the others.</summary>
public sealed record TransmitterOffset : ISurveyedRadio
{
    /// <summary>The id that `link.txId` names.</summary>
    [MaxLength(200)]
    public required string TxId { get; init; }

    /// <summary>Where it stood, if that is known.</summary>
    public Position? Position { get; init; }

    /// <summary>The error in metres of a position that was estimated.</summary>
    [Range(0, Physics.MaxDistanceM)]
    public double? PositionErrorM { get; init; }

    /// <summary>Its frequency in MHz.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }

    /// <summary>The offset in dB.</summary>
    [Range(-1000.0, 1000)]
    public required double OffsetDb { get; init; }

    /// <summary>The offset's standard error in dB, were the terms exact.</summary>
    [Range(0.0, 1000)]
    public required double StandardErrorDb { get; init; }

    /// <summary>For each term, how much of an error in its value the offset takes up.</summary>
    [MaxLength(CalibratedModel.MaxTerms)]
    public required IReadOnlyList<double> TermWeights { get; init; }
}
