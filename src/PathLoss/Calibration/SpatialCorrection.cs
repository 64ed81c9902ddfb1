using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration.Spatial;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>Residuals by position, and how they are correlated.</summary>
public sealed record SpatialCorrection
{
    /// <summary>The distance in metres over which the correlation falls to 1/e.</summary>
    [Range(0.001, 1e7)]
    public required double RangeM { get; init; }

    /// <summary>The share of the residual variance that near neighbours have in common.</summary>
    [Range(0, 0.999)]
    public required double CorrelatedShare { get; init; }

    /// <summary>
    /// How many metres along a floor one metre of height counts as; 0 where heights were not surveyed.
    /// </summary>
    [Range(0.0, 100)]
    public double HeightWeight { get; init; }

    /// <summary>
    /// True where the survey told floors apart by level alone, so that each z is 3 m times the level.
    /// </summary>
    public bool IsByLevel { get; init; }

    /// <summary>The readings of each transmitter.</summary>
    [MaxLength(SurveyedRadios.MaxCount)]
    public required IReadOnlyList<SurveyedTransmitter> Transmitters { get; init; }

    /// <summary>
    /// The fields that explain the residuals; `rangeM` and `correlatedShare` then only sum them up. Without them, each
    /// transmitter's residuals are kriged alone, with an exponential covariance.
    /// </summary>
    public LearnedBuilding? Building { get; init; }
}

/// <summary>The residuals of one transmitter.</summary>
public sealed record SurveyedTransmitter : ISurveyedRadio
{
    /// <summary>The id that `link.txId` names.</summary>
    [MaxLength(200)]
    public required string TxId { get; init; }

    /// <summary>Where it stood, if the survey says.</summary>
    public Position? Position { get; init; }

    /// <summary>The error in metres of a position that was estimated.</summary>
    [Range(0, Physics.MaxDistanceM)]
    public double? PositionErrorM { get; init; }

    /// <summary>Its frequency in MHz.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }

    /// <summary>Four numbers for each reading: x, y and z in metres, and the residual in dB.</summary>
    [MaxLength(4 * Kriging.MaxReadings)]
    public required IReadOnlyList<double> Residuals { get; init; }
}
