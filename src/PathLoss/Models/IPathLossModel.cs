using PathLoss.Uncertainty;

namespace PathLoss.Models;

/// <summary>
/// A path-loss model: a card that describes it, and its arithmetic. One instance serves every thread.
/// </summary>
public interface IPathLossModel
{
    /// <summary>Drives the catalogue, the checks on inputs, the warnings and automatic selection.</summary>
    ModelCard Card { get; }

    /// <summary>
    /// The id of the preset that suits the descriptors, where the caller names none; null to use no preset.
    /// By default, the first of those nearest in frequency. Any input may be missing at this point.
    /// </summary>
    string? ChoosePreset(ModelContext context) => Card.NearestPreset(context.Link.FrequencyMhz)?.Id;

    /// <summary>Adds the terms of the median to <paramref name="context"/>, and returns the distribution.</summary>
    LossDistribution Predict(ModelContext context);
}
