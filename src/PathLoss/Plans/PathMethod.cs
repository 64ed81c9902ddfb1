using System.ComponentModel.DataAnnotations;

namespace PathLoss.Plans;

/// <summary>How a signal's way across a plan is found.</summary>
public enum PathMethod
{
    /// <summary>The walls and floors on the straight line.</summary>
    Direct,

    /// <summary>The route of least loss, through walls or round their ends.</summary>
    DominantPath,

    /// <summary>Direct, transmitted, reflected and diffracted rays.</summary>
    RayTracing,
}

/// <summary>How rays are added.</summary>
public enum RaySum
{
    /// <summary>As powers: the local mean.</summary>
    Power,

    /// <summary>As fields, with their phases: the level at one exact point.</summary>
    Field,
}

/// <summary>The settings of ray tracing.</summary>
public sealed record RayOptions
{
    /// <summary>The most reflections on one ray, floor and ceiling bounces included. Default: 2.</summary>
    [Range(0, 6)]
    public int MaxReflections { get; init; } = 2;

    /// <summary>Whether the ends and corners of walls diffract. Default: true.</summary>
    public bool Diffraction { get; init; } = true;

    /// <summary>How rays are added. Default: `power`.</summary>
    public RaySum Sum { get; init; }

    /// <summary>False to follow every ray, however weak; tests compare the two.</summary>
    internal bool Prunes { get; init; } = true;
}
