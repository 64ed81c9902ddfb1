using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Design;

/// <summary>A project whose radios need channels.</summary>
public sealed record ChannelRequest : AssessmentRequest
{
    /// <summary>An empty request.</summary>
    public ChannelRequest() { }

    /// <summary>A request for a project's channels.</summary>
    [SetsRequiredMembers]
    public ChannelRequest(Project project)
        : base(project) { }

    /// <summary>The centre frequencies to choose from, in MHz, in place of `region`.</summary>
    [MaxLength(200)]
    public IReadOnlyList<double>? ChannelsMhz { get; init; }

    /// <summary>Whose Wi-Fi channels to use, such as `us` or `eu`. Default: those that every region allows.</summary>
    [MaxLength(50)]
    public string? Region { get; init; }

    /// <summary>
    /// The width of every channel in MHz; a region's at 2.4 GHz are always 20. Default: each radio's own.
    /// </summary>
    [Range(0.001, 10_000)]
    public double? WidthMhz { get; init; }

    /// <summary>False to keep off the channels that must give way to radar. Default: true.</summary>
    public bool Dfs { get; init; } = true;
}

/// <summary>The project with each radio's frequency chosen.</summary>
public sealed record ChannelPlan : Project
{
    /// <summary>An empty answer, for a serializer.</summary>
    public ChannelPlan() { }

    [SetsRequiredMembers]
    internal ChannelPlan(Project project, Assessment assessment, IReadOnlyList<Warning> warnings)
        : base(project) => (Assessment, Warnings) = (assessment, warnings);

    /// <summary>The design as it now stands.</summary>
    public required Assessment Assessment { get; init; }

    /// <summary>What was assumed, and which radios were left as they were.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}
