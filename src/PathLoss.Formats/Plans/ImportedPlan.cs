using System.Diagnostics.CodeAnalysis;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Formats.Plans;

/// <summary>A project that was read from a file. It can be sent to any plan route as it is.</summary>
public sealed record ImportedPlan : Project
{
    /// <summary>An empty answer, to be filled in.</summary>
    public ImportedPlan() { }

    /// <summary>An answer that holds a project as it is.</summary>
    [SetsRequiredMembers]
    internal ImportedPlan(Project project)
        : base(project) { }

    /// <summary>What the file was, such as `ekahau`, `openintent`, `dxf`, `geojson` or `plan`.</summary>
    public string Format { get; init; } = "";

    /// <summary>The unit that a drawing was read in.</summary>
    public DrawingUnit? Units { get; init; }

    /// <summary>The number of pages in a PDF.</summary>
    public int? Pages { get; init; }

    /// <summary>A drawing's layers, and which were taken for walls.</summary>
    public IReadOnlyList<DrawingLayer> DrawingLayers { get; init; } = [];

    /// <summary>Whatever was left out, guessed or looks wrong.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}

/// <summary>One layer of a drawing.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Segments">The number of straight pieces on it.</param>
/// <param name="IsWall">Whether it was taken for walls.</param>
/// <param name="Material">The material of those walls.</param>
public sealed record DrawingLayer(string Name, int Segments, bool IsWall, string? Material);
