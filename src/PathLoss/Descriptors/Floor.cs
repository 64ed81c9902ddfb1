using System.ComponentModel.DataAnnotations;

namespace PathLoss.Descriptors;

/// <summary>The floor that the receiver is on. Every member is optional.</summary>
public sealed record Floor
{
    /// <summary>The storey: 0 is the ground floor, and basements are negative.</summary>
    [Range(-20, 300)]
    public int? Level { get; init; }

    /// <summary>Floor area in square metres.</summary>
    [Range(1.0, 1e6)]
    public double? AreaM2 { get; init; }

    /// <summary>Number of rooms on the floor.</summary>
    [Range(0, 10_000)]
    public int? Rooms { get; init; }

    /// <summary>How many sides of the building are in sight of an outdoor transmitter at this floor.</summary>
    [Range(0, 4)]
    public int? SidesInSight { get; init; }
}
