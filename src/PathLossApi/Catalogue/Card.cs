using System.Text.Json.Serialization;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLossApi.Catalogue;

/// <summary>What a model is, needs and is valid for.</summary>
internal sealed record Card
{
    /// <summary>The id that requests name.</summary>
    public required string Id { get; init; }

    /// <summary>A short title.</summary>
    public required string Name { get; init; }

    /// <summary>The links that it is for.</summary>
    public required Scenario Scenario { get; init; }

    /// <summary>True where it gives an entry loss, which is added to an outdoor loss or model.</summary>
    public required bool IsEntryLoss { get; init; }

    /// <summary>Whether the service may choose it where no model is named.</summary>
    public required bool IsAutomatic { get; init; }

    /// <summary>The equation, in plain text.</summary>
    public required string Equation { get; init; }

    /// <summary>The publication and its edition.</summary>
    public required string Source { get; init; }

    /// <summary>What to know before relying on it.</summary>
    public string? Notes { get; init; }

    /// <summary>The published sets of coefficients.</summary>
    public required IReadOnlyList<PresetCard> Presets { get; init; }

    /// <summary>The coefficients that `parameters` may override.</summary>
    public required IReadOnlyList<ModelParameter> Parameters { get; init; }

    /// <summary>The members of the building, floor and link that it uses.</summary>
    public required IReadOnlyList<InputCard> Inputs { get; init; }

    /// <summary>What it was measured for; a preset may have ranges of its own.</summary>
    public required Validity Validity { get; init; }

    /// <summary>A prediction request that works.</summary>
    public required PredictionRequest Example { get; init; }

    public static Card Of(ModelCard card) =>
        new()
        {
            Id = card.Id,
            Name = card.Name,
            Scenario = card.Scenario,
            IsEntryLoss = card.IsEntryLoss,
            IsAutomatic = card.Preference is not null,
            Equation = card.Equation,
            Source = card.Source,
            Notes = card.Notes,
            Presets =
            [
                .. card.Presets.Select(preset => new PresetCard(
                    preset.Id,
                    preset.Description,
                    ValuesOf(card, preset),
                    Rounding.Decibels(preset.SigmaDb),
                    preset.Validity,
                    preset.Doubt
                )),
            ],
            Parameters = card.Parameters,
            Inputs =
            [
                .. card
                    .Requires.Concat(card.Accepts)
                    .Distinct()
                    .Select(input => new InputCard(input.Path, card.Requires.Contains(input))),
            ],
            Validity = card.Validity,
            Example = card.Example with { Model = card.Id },
        };

    private static Dictionary<string, double> ValuesOf(ModelCard card, Preset preset) =>
        card
            .Parameters.Zip(preset.Values)
            .Where(pair => pair.Second is not null)
            .ToDictionary(pair => pair.First.Name, pair => pair.Second!.Value);
}

/// <summary>A published set of coefficients.</summary>
/// <param name="Id">The id that requests name.</param>
/// <param name="Description">Where it was measured, or what it is for.</param>
/// <param name="Values">Its coefficients, by parameter.</param>
/// <param name="SigmaDb">Its standard deviation in dB; null where there is none, or it depends on the link.</param>
/// <param name="Validity">The ranges that replace the card's.</param>
/// <param name="Doubt">Why its source is in doubt.</param>
internal sealed record PresetCard(
    string Id,
    string Description,
    IReadOnlyDictionary<string, double> Values,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? SigmaDb,
    Validity? Validity,
    string? Doubt
);

/// <summary>A member that a model uses.</summary>
/// <param name="Path">Its JSON path.</param>
/// <param name="Required">Whether the model cannot answer without it.</param>
internal sealed record InputCard(string Path, bool Required);
