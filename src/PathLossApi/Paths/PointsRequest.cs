using PathLoss.Formats.Plans;
using PathLoss.Paths;
using PathLoss.Prediction;

namespace PathLossApi.Paths;

/// <summary>One transmitter and some receivers on a plan. They can be added to an import's answer as it is.</summary>
internal sealed record PointsRequest : PathsRequest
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
