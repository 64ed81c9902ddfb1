using PathLoss.Descriptors;

namespace PathLoss.Solvers.Rays;

/// <summary>The sum of the rays at one receiver.</summary>
internal sealed record Trace(double LossDb, double GainDb, bool CrossesFloors)
{
    public const string ModelId = "ray-tracing";

    /// <summary>The errors that the Eindhoven review reports for site-specific ray tracing (§4.4.1.2).</summary>
    public double SigmaDb => CrossesFloors ? 7.64 : 4.8;

    /// <summary>True where no ray arrives at all.</summary>
    public bool IsSilent { get; init; }

    public IReadOnlyList<Ray> Rays { get; init; } = [];

    public IReadOnlyList<DelayTap> Profile { get; init; } = [];

    public double? MeanDelayNs { get; init; }

    public double? RmsDelaySpreadNs { get; init; }
}

/// <summary>One ray.</summary>
/// <param name="Points">Its ends and turns, with z in metres above the ground floor.</param>
/// <param name="Interactions">What it meets, in order.</param>
/// <param name="LossDb">Its loss alone, between isotropic antennas, in dB.</param>
/// <param name="DelayNs">Its time of flight in nanoseconds.</param>
internal sealed record Ray(
    IReadOnlyList<Position> Points,
    IReadOnlyList<Interaction> Interactions,
    double LossDb,
    double DelayNs
);

/// <summary>What a ray does at a wall, floor or edge.</summary>
internal enum InteractionKind
{
    /// <summary>It passes through.</summary>
    Transmission,

    /// <summary>It is reflected.</summary>
    Reflection,

    /// <summary>It bends round an edge.</summary>
    Diffraction,
}

/// <summary>One thing that a ray meets.</summary>
/// <param name="Kind">What the ray does there.</param>
/// <param name="Material">What it is made of.</param>
/// <param name="At">Where it is.</param>
internal sealed record Interaction(InteractionKind Kind, string Material, Position At);

/// <summary>The power that arrives within one nanosecond.</summary>
/// <param name="DelayNs">The mean time of flight of its rays, in nanoseconds.</param>
/// <param name="RelativePowerDb">Its power in dB, relative to that of all the rays.</param>
internal sealed record DelayTap(double DelayNs, double RelativePowerDb);
