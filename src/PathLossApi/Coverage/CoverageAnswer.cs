using PathLoss.Coverage;
using PathLoss.Prediction;

namespace PathLossApi.Coverage;

/// <summary>A map. Each layer is a flat array, row by row from the south-west corner, for the best server.</summary>
internal sealed record CoverageAnswer
{
    /// <summary>The id of the one model that served every cell.</summary>
    public required string Model { get; init; }

    /// <summary>Why the model was chosen, where the request named none.</summary>
    public string? Selection { get; init; }

    /// <summary>Cell (i, j) is the point (minX + (i + ½) resolutionM, minY + (j + ½) resolutionM).</summary>
    public required Grid Grid { get; init; }

    /// <summary>The map in a few figures.</summary>
    public required CoverageSummary Summary { get; init; }

    /// <summary>What to know before relying on the map; a model's are gathered from a sample of cells.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>The median path loss in dB.</summary>
    public float[]? PathLossDb { get; init; }

    /// <summary>The median received level in dBm.</summary>
    public float[]? ReceivedDbm { get; init; }

    /// <summary>The standard deviation in dB; left out where the model has no spread.</summary>
    public float[]? SigmaDb { get; init; }

    /// <summary>The strongest transmitter, by its place in the request's list from 0.</summary>
    public float[]? BestServer { get; init; }

    /// <summary>
    /// The chance, from 0 to 1, that its level reaches the sensitivity; left out where the model has no spread.
    /// </summary>
    public float[]? CoverageProbability { get; init; }

    public static CoverageAnswer Of(CoverageMap map, IReadOnlyList<string> layers)
    {
        float[]? Layer(string name) =>
            layers.Contains(name) && Array.Exists(map.Layer(name), float.IsFinite) ? map.Layer(name) : null;
        return new CoverageAnswer
        {
            Model = map.Model,
            Selection = map.Selection,
            Grid = map.Grid,
            Summary = map.Summarise(),
            Warnings = map.Warnings,
            PathLossDb = Layer("pathLossDb"),
            ReceivedDbm = Layer("receivedDbm"),
            SigmaDb = Layer("sigmaDb"),
            BestServer = Layer("bestServer"),
            CoverageProbability = Layer("coverageProbability"),
        };
    }
}
