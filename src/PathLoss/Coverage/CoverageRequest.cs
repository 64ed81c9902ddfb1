using System.ComponentModel.DataAnnotations;
using PathLoss.Plans;

namespace PathLoss.Coverage;

/// <summary>Transmitters on a plan, and the grid over which to predict.</summary>
internal record CoverageRequest : Project
{
    public const double DefaultSensitivityDbm = -70;

    public static readonly IReadOnlyList<string> LayerNames =
    [
        "pathLossDb",
        "receivedDbm",
        "sigmaDb",
        "bestServer",
        "coverageProbability",
    ];

    /// <summary>The level to map. Default: that of the first transmitter.</summary>
    [Range(-20, 300)]
    public int? Level { get; init; }

    /// <summary>
    /// The side of a cell in metres. Default: 0.25, or 1 for ray tracing; coarser on a very large floor.
    /// </summary>
    [Range(0.001, 1000)]
    public double? ResolutionM { get; init; }

    /// <summary>The rectangle to map. Default: the floor's extent.</summary>
    public Bounds? Bounds { get; init; }

    /// <summary>
    /// The layers to send: `pathLossDb`, `receivedDbm`, `sigmaDb`, `bestServer`, `coverageProbability`. Default: all;
    /// an empty list sends the summary alone. A picture shows the first (default `receivedDbm`), and so do contours
    /// (default `pathLossDb`).
    /// </summary>
    [MaxLength(5)]
    public IReadOnlyList<string>? Layers { get; init; }

    /// <summary>The step between contours in dB. Default: 10.</summary>
    [Range(1.0, 100)]
    public double ContourStepDb { get; init; } = 10;

    internal int MappedLevel => Level ?? Transmitters![0].Level;

    /// <summary>The layer that a name stands for, in any letter case and with or without hyphens.</summary>
    public static string? FindLayer(string? name) =>
        LayerNames.FirstOrDefault(layer => layer.Equals(name?.Replace("-", ""), StringComparison.OrdinalIgnoreCase));
}
