using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using PathLoss.Plans;

namespace PathLoss.Coverage;

/// <summary>A project, and the grid over which to map one of its levels.</summary>
public sealed record CoverageRequest : Project
{
    /// <summary>An empty request.</summary>
    public CoverageRequest() { }

    /// <summary>A request for a map of a project.</summary>
    [SetsRequiredMembers]
    public CoverageRequest(Project project)
        : base(project) { }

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
    /// The layers to send. Left out, those of the best server: `pathLossDb`, `receivedDbm`, `sigmaDb`, `bestServer`
    /// and `coverageProbability`. An empty list sends the summary alone. A picture shows the first (else
    /// `receivedDbm`), and so do contours (else `pathLossDb`).
    /// </summary>
    [MaxLength(20)]
    public IReadOnlyList<string>? Layers { get; init; }

    /// <summary>The step between contours in dB. Default: 10.</summary>
    [Range(1.0, 100)]
    public double ContourStepDb { get; init; } = 10;
}
