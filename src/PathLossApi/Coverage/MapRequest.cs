using PathLoss.Coverage;
using PathLoss.Formats.Plans;
using PathLoss.Prediction;

namespace PathLossApi.Coverage;

/// <summary>
/// Transmitters on a plan, and the grid over which to predict. An import's answer can be sent as it is.
/// </summary>
internal sealed record MapRequest : CoverageRequest
{
    /// <summary>From an import's answer; not used.</summary>
    public string? Format { get; init; }

    /// <summary>From an import's answer; not used. A plan is always in metres.</summary>
    public DrawingUnit? Units { get; init; }

    /// <summary>From an import's answer; not used.</summary>
    public IReadOnlyList<DrawingLayer>? DrawingLayers { get; init; }

    /// <summary>From an import's answer; not used.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }
}
