using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration.Spatial;
using PathLoss.Descriptors;

namespace PathLoss.Calibration;

/// <summary>Residuals by position, and their exponential covariance.</summary>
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
    [MaxLength(10_000)]
    public required IReadOnlyList<SurveyedTransmitter> Transmitters { get; init; }
}

/// <summary>The residuals of one transmitter.</summary>
public sealed record SurveyedTransmitter
{
    /// <summary>The id that `link.txId` names.</summary>
    [MaxLength(200)]
    public required string TxId { get; init; }

    /// <summary>Where it stood, if the survey says.</summary>
    public Position? Position { get; init; }

    /// <summary>Four numbers for each reading: x, y and z in metres, and the residual in dB.</summary>
    [MaxLength(4 * Kriging.MaxReadings)]
    public required IReadOnlyList<double> Residuals { get; init; }
}
