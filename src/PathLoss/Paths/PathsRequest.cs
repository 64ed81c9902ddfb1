using PathLoss.Plans;

namespace PathLoss.Paths;

/// <summary>One transmitter and some receivers on a plan.</summary>
internal record PathsRequest : Project
{
    /// <summary>The transmitter.</summary>
    public required Transmitter Transmitter { get; init; }

    /// <summary>The points at which to predict.</summary>
    public required IReadOnlyList<Receiver> Receivers { get; init; }
}
