using PathLoss.Descriptors;
using PathLoss.Prediction;

namespace PathLoss.Models;

/// <summary>All that the service knows of a model apart from its arithmetic.</summary>
public sealed record ModelCard
{
    /// <summary>The kebab-case id that requests name.</summary>
    public required string Id { get; init; }

    /// <summary>A short title.</summary>
    public required string Name { get; init; }

    /// <summary>The links that it is for.</summary>
    public required Scenario Scenario { get; init; }

    /// <summary>The equation, in plain text.</summary>
    public required string Equation { get; init; }

    /// <summary>The publication, with its edition and equation number.</summary>
    public required string Source { get; init; }

    /// <summary>What a user should know before relying on it.</summary>
    public string? Notes { get; init; }

    /// <summary>True for a model that gives only the entry loss, which is added to an outdoor loss.</summary>
    public bool IsEntryLoss { get; init; }

    /// <summary>The coefficients, which a caller may override.</summary>
    public IReadOnlyList<ModelParameter> Parameters { get; init; } = [];

    /// <summary>The published sets of coefficients.</summary>
    public IReadOnlyList<Preset> Presets { get; init; } = [];

    /// <summary>The inputs without which it cannot answer.</summary>
    public IReadOnlyList<Input> Requires { get; init; } = [Input.FrequencyMhz, Input.DistanceM];

    /// <summary>The inputs that it uses where they are given.</summary>
    public IReadOnlyList<Input> Accepts { get; init; } = [];

    /// <summary>What it was measured for; a preset may narrow this.</summary>
    public Validity Validity { get; init; } = new();

    /// <summary>
    /// Null keeps the model out of automatic selection. Otherwise, of the models that suit a link equally,
    /// the one with the highest preference answers.
    /// </summary>
    public int? Preference { get; init; }

    /// <summary>The descriptors of a request that works.</summary>
    public PredictionRequest Example { get; init; } =
        new()
        {
            Link = new() { FrequencyMhz = 2400, DistanceM = 20 },
        };

    /// <summary>True where it may be named outside its own scenario, and as an outdoor model.</summary>
    internal bool FitsAnyScenario { get; init; }

    /// <summary>True for an entry loss that is measured from the street, and has its own gain with height.</summary>
    internal bool EntersFromStreetLevel { get; init; }

    /// <summary>Inputs that make this model the automatic choice, whatever else suits.</summary>
    internal IReadOnlyList<Input> FirstChoiceWith { get; init; } = [];

    /// <summary>The surroundings that must be stated before the service may choose this model unasked.</summary>
    internal Surroundings? ChosenOnlyIn { get; init; }

    /// <summary>The document that a calibrated model was made from.</summary>
    internal Calibration.CalibratedModel? Calibration { get; init; }

    /// <summary>The slab materials that a calibration has figures for.</summary>
    internal IReadOnlyList<string> OwnSlabs { get; init; } = [];

    /// <summary>Wall materials that the model knows and the catalogue does not.</summary>
    public IReadOnlyList<string> OwnMaterials { get; init; } = [];

    /// <summary>
    /// True where the median is a + b log d on each side of 1 m, plus a fixed loss for each wall.
    /// Maps then find the best server with vector arithmetic.
    /// </summary>
    internal bool IsAdditive { get; init; }

    internal Preset? FindPreset(string id)
    {
        for (var i = 0; i < Presets.Count; i++)
        {
            if (string.Equals(Presets[i].Id, id, StringComparison.OrdinalIgnoreCase))
            {
                return Presets[i];
            }
        }

        return null;
    }

    internal Preset? NearestPreset(double? frequencyMhz) => NearestPreset(Presets, frequencyMhz);

    internal Preset? NearestPreset(IReadOnlyList<Preset> among, double? frequencyMhz)
    {
        (Preset? Preset, double Remoteness) nearest = (null, double.PositiveInfinity);
        for (var i = 0; i < among.Count; i++)
        {
            var band = among[i].Validity?.FrequencyMhz ?? Validity.FrequencyMhz;
            var remoteness = frequencyMhz is { } mhz ? band?.Remoteness(mhz) ?? 0 : 0;
            nearest = i == 0 || remoteness < nearest.Remoteness ? (among[i], remoteness) : nearest;
        }

        return nearest.Preset;
    }

    internal bool Uses(Input input, Preset? preset) =>
        (Requires.Contains(input) || Accepts.Contains(input) || preset?.Requires.Contains(input) == true)
        && preset?.Ignores.Contains(input) != true;
}
