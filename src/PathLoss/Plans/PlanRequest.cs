using System.ComponentModel.DataAnnotations;

namespace PathLoss.Plans;

/// <summary>How a signal's way across a plan is found.</summary>
internal enum PathMethod
{
    /// <summary>The walls and floors on the straight line.</summary>
    Direct,

    /// <summary>The route of least loss, through walls or round their ends.</summary>
    DominantPath,

    /// <summary>Direct, transmitted, reflected and diffracted rays.</summary>
    RayTracing,
}

/// <summary>How rays are added.</summary>
internal enum RaySum
{
    /// <summary>As powers: the local mean.</summary>
    Power,

    /// <summary>As fields, with their phases: the level at one exact point.</summary>
    Field,
}

/// <summary>The settings of ray tracing.</summary>
internal sealed record RayOptions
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

/// <summary>The members that requests on a plan share.</summary>
internal abstract record PlanRequest : ModelOptions
{
    public const double DefaultTurnLossDb = 5;

    /// <summary>The building.</summary>
    public required Plan Plan { get; init; }

    /// <summary>What a model needs of the receivers' floor and a plan does not give. Its `level` is not used.</summary>
    public Floor? Floor { get; init; }

    /// <summary>How the signal's way is found. Default: `direct`.</summary>
    public PathMethod Method { get; init; }

    /// <summary>`ray-tracing`: its settings.</summary>
    public RayOptions? Rays { get; init; }

    /// <summary>
    /// `dominant-path`: the cost in dB of a right-angled turn; others cost in proportion. Default: 5.
    /// </summary>
    [Range(0.0, 100)]
    public double? TurnLossDb { get; init; }

    /// <summary>The weakest level that a receiver can use, in dBm. Default for a map: −70.</summary>
    [Range(-250.0, 100)]
    public double? SensitivityDbm { get; init; }

    internal Floor FloorAt(int level) => (Floor ?? Site.NoFloor) with { Level = level };
}

/// <summary>One transmitter and some receivers on a plan.</summary>
internal record PathsRequest : PlanRequest
{
    /// <summary>The transmitter.</summary>
    public required Transmitter Transmitter { get; init; }

    /// <summary>The points at which to predict.</summary>
    public required IReadOnlyList<Receiver> Receivers { get; init; }
}

/// <summary>How much work a request on a plan may ask for.</summary>
internal sealed record WorkLimits(long Cells, long MapLinks, long TracedWork)
{
    public static readonly WorkLimits Default = new(4_000_000, 2_000_000_000, 10_000_000_000);
}
