using System.ComponentModel.DataAnnotations;

namespace PathLoss.Plans;

/// <summary>A polygon on a floor.</summary>
public sealed record PlanPolygon
{
    /// <summary>Its corners in order, each [x, y] in metres.</summary>
    public required IReadOnlyList<double[]> Points { get; init; }
}

/// <summary>What a zone is for.</summary>
public enum ZoneKind
{
    /// <summary>It must be covered. A floor that has such zones is judged on them alone.</summary>
    Required,

    /// <summary>It need not be covered.</summary>
    Excluded,

    /// <summary>No access point may be placed in it.</summary>
    NoMounting,
}

/// <summary>A part of a floor that is treated differently from the rest.</summary>
public sealed record PlanZone
{
    /// <summary>A name for people.</summary>
    [MaxLength(200)]
    public string? Name { get; init; }

    /// <summary>Its corners in order, each [x, y] in metres.</summary>
    public required IReadOnlyList<double[]> Points { get; init; }

    /// <summary>What it is for. Default: `required`.</summary>
    public ZoneKind Kind { get; init; }

    /// <summary>What holds inside a required zone, in place of the project's requirement.</summary>
    public Requirement? Requirement { get; init; }
}
