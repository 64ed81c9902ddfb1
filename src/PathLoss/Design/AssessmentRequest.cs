using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using PathLoss.Plans;

namespace PathLoss.Design;

/// <summary>A project to judge against its requirement.</summary>
public record AssessmentRequest : Project
{
    /// <summary>An empty request.</summary>
    public AssessmentRequest() { }

    /// <summary>A request to judge a project.</summary>
    [SetsRequiredMembers]
    public AssessmentRequest(Project project)
        : base(project) { }

    /// <summary>Fixed points, such as sensors, to judge in place of the floors' scope.</summary>
    public IReadOnlyList<Receiver>? Receivers { get; init; }

    /// <summary>
    /// The side of a cell in metres. Default: 0.25, or 1 for ray tracing; coarser where that would take too long.
    /// </summary>
    [Range(0.001, 1000)]
    public double? ResolutionM { get; init; }
}
