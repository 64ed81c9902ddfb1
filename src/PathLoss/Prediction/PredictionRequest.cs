using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>One link to predict.</summary>
public record PredictionRequest : ModelOptions
{
    /// <summary>The receiver's floor.</summary>
    public Floor? Floor { get; init; }

    /// <summary>The link.</summary>
    public required Link Link { get; init; }

    /// <summary>Powers and gains, for the received level and the probability of coverage.</summary>
    public Budget? Budget { get; init; }

    internal Site Site => new(Building ?? Site.NoBuilding, Floor ?? Site.NoFloor, Link);

    /// <summary>Adds the faults that only this kind of request can have, and gives the link to check.</summary>
    internal virtual PredictionRequest AsPrediction(List<InputFault> faults) => this;
}

/// <summary>The powers and gains of a link.</summary>
public sealed record Budget
{
    /// <summary>Power into the transmitting antenna, in dBm.</summary>
    [Range(-100.0, 100)]
    public required double TxPowerDbm { get; init; }

    /// <summary>Gain of the transmitting antenna in dBi. Default: 0.</summary>
    [Range(-100.0, 100)]
    public double TxGainDbi { get; init; }

    /// <summary>Gain of the receiving antenna in dBi. Default: 0.</summary>
    [Range(-100.0, 100)]
    public double RxGainDbi { get; init; }

    /// <summary>Cable, body and other losses in dB. Default: 0.</summary>
    [Range(0.0, 300)]
    public double OtherLossDb { get; init; }

    /// <summary>The weakest level that the receiver can use, in dBm.</summary>
    [Range(-250.0, 100)]
    public double? SensitivityDbm { get; init; }

    /// <summary>The level that would be received with no path loss.</summary>
    internal double LosslessDbm => TxPowerDbm + TxGainDbi + RxGainDbi - OtherLossDb;
}
