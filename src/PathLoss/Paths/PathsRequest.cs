using System.Diagnostics.CodeAnalysis;
using PathLoss.Plans;

namespace PathLoss.Paths;

/// <summary>
/// One transmitter and some receivers on a project's plan. The project's own transmitters are not used.
/// </summary>
public sealed record PathsRequest : Project
{
    /// <summary>An empty request.</summary>
    public PathsRequest() { }

    /// <summary>A request for links on a project's plan.</summary>
    [SetsRequiredMembers]
    public PathsRequest(Project project, Transmitter transmitter, IReadOnlyList<Receiver> receivers)
        : base(project)
    {
        Transmitter = transmitter;
        Receivers = receivers;
    }

    /// <summary>The transmitter.</summary>
    public required Transmitter Transmitter { get; init; }

    /// <summary>The points at which to predict.</summary>
    public required IReadOnlyList<Receiver> Receivers { get; init; }
}
