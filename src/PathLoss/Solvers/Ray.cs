using PathLoss.Descriptors;

namespace PathLoss.Solvers;

/// <summary>One ray.</summary>
/// <param name="Points">Its ends and turns, with z in metres above the ground floor.</param>
/// <param name="Interactions">What it meets, in order.</param>
/// <param name="LossDb">Its loss alone, between isotropic antennas, in dB.</param>
/// <param name="DelayNs">Its time of flight in nanoseconds.</param>
public sealed record Ray(
    IReadOnlyList<Position> Points,
    IReadOnlyList<Interaction> Interactions,
    double LossDb,
    double DelayNs
);

/// <summary>What a ray does at a wall, floor or edge.</summary>
public enum InteractionKind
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
public sealed record Interaction(InteractionKind Kind, string Material, Position At);

/// <summary>The power that arrives within one nanosecond.</summary>
/// <param name="DelayNs">The mean time of flight of its rays, in nanoseconds.</param>
/// <param name="RelativePowerDb">Its power in dB, relative to that of all the rays.</param>
public sealed record DelayTap(double DelayNs, double RelativePowerDb);
