using System.Text.Json.Serialization;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>A prediction request with no distance: how far does this budget reach?</summary>
public sealed record RangeRequest : PredictionRequest
{
    /// <summary>The chance, between 0 and 1, with which the budget must close at the edge. Default: 0.9.</summary>
    public double? Reliability { get; init; }

    internal override PredictionRequest AsPrediction(List<InputFault> faults)
    {
        if (Budget is null)
        {
            faults.Add(new InputFault("budget", "Is required, with txPowerDbm and sensitivityDbm."));
        }
        else if (Budget.SensitivityDbm is null)
        {
            faults.Add(new InputFault("budget.sensitivityDbm", "Is required for a range."));
        }

        if (Reliability is { } chance && !OptionRules.IsProbability(chance))
        {
            faults.Add(new InputFault("reliability", OptionRules.NotAProbability(chance)));
        }

        return RangeSolver.AtFirstGuess(this);
    }
}

/// <summary>How far a budget reaches.</summary>
public sealed record RangeResult
{
    /// <summary>The id of the model that answered.</summary>
    public required string Model { get; init; }

    /// <summary>The preset that was used, if any.</summary>
    public string? Preset { get; init; }

    /// <summary>Why the model was chosen, where the request named none.</summary>
    public string? Selection { get; init; }

    /// <summary>
    /// The distance in metres out to which the budget closes; null where a warning says why there is none.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? RangeM { get; init; }

    /// <summary>The chance that the budget closes at that distance; null for a model with no spread.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Reliability { get; init; }

    /// <summary>The share, from 0 to 1, of the disc inside that distance that is covered.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? AreaReliability { get; init; }

    /// <summary>The greatest path loss that the budget allows, in dB.</summary>
    public double MaxPathLossDb { get; init; }

    /// <summary>The median path loss at the range, in dB.</summary>
    public double? PathLossDb { get; init; }

    /// <summary>What to know before relying on this answer.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}
