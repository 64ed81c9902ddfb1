using System.Text.Json.Serialization;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLossApi.Coverage;

/// <summary>A map. Each layer is a flat array, row by row from the south-west corner.</summary>
internal sealed record CoverageAnswer
{
    /// <summary>The id of the model. Transmitters far outside may have another, which a warning names.</summary>
    public required string Model { get; init; }

    /// <summary>Why the model was chosen, where the request named none.</summary>
    public string? Selection { get; init; }

    /// <summary>Cell (i, j) is the point (minX + (i + ½) resolutionM, minY + (j + ½) resolutionM).</summary>
    public required Grid Grid { get; init; }

    /// <summary>The map in a few figures.</summary>
    public required CoverageSummary Summary { get; init; }

    /// <summary>The level's outline, as stated or as inferred from its walls; empty where it has none.</summary>
    public required IReadOnlyList<PlanPolygon> Outline { get; init; }

    /// <summary>What to know before relying on the map; a model's are gathered from a sample of cells.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>Each layer is a member of its own name.</summary>
    [JsonExtensionData]
    public Dictionary<string, object> Layers { get; init; } = [];

    public static CoverageAnswer Of(CoverageMap map) =>
        new()
        {
            Model = map.Model,
            Selection = map.Selection,
            Grid = map.Grid,
            Summary = map.Summary,
            Outline = map.Outline,
            Warnings = map.Warnings,
            Layers = map
                .Layers.Where(layer => !layer.IsDefault || Array.Exists(map.ValuesOf(layer), float.IsFinite))
                .ToDictionary(layer => layer.Name, object (layer) => map.ValuesOf(layer)),
        };
}
