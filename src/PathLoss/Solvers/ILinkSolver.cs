using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Uncertainty;

namespace PathLoss.Solvers;

/// <summary>Answers links from one transmitter. Each thread needs its own.</summary>
internal interface ILinkSolver
{
    /// <summary>The whole answer, with its terms and warnings.</summary>
    PathPrediction Predict(in Location receiver);

    /// <summary>The numbers alone.</summary>
    LinkLoss LocalMean(in Location receiver);

    /// <summary>For the last link, its share of each of the model's shared errors, in dB.</summary>
    void FillSharedErrors(Span<double> errorsDb);
}

/// <summary>The loss on a link, and the gain of the transmitter's antenna along it.</summary>
internal readonly record struct LinkLoss(LossDistribution Loss, double GainDb);

/// <summary>The prediction at one receiver, with what the plan gave for it.</summary>
internal sealed record PathPrediction(LossPrediction Prediction, Link Link, double AntennaGainDb)
{
    public IReadOnlyList<Position>? Route { get; init; }

    public Trace? Trace { get; init; }
}
