using System.ComponentModel.DataAnnotations;

namespace PathLoss.Descriptors;

/// <summary>The building that the link is in, enters or passes through. Every member is optional.</summary>
public sealed record Building
{
    /// <summary>What the building is used for; `residential` means flats.</summary>
    public BuildingType? Type { get; init; }

    /// <summary>`thermally-efficient` means metallised glass and foil-backed panels.</summary>
    public Construction? Construction { get; init; }

    /// <summary>The materials of the outer wall, with shares that add up to 1.</summary>
    [MaxLength(20)]
    public IReadOnlyList<FacadePart>? Facade { get; init; }

    /// <summary>Whether the windows are mirror glass.</summary>
    public bool? MirrorGlass { get; init; }

    /// <summary>Height of one storey, floor to floor, in metres.</summary>
    [Range(1.0, 100)]
    public double? FloorHeightM { get; init; }

    /// <summary>Number of storeys, the ground floor included.</summary>
    [Range(1, 300)]
    public int? FloorCount { get; init; }

    /// <summary>Distance from the front façade to the back one, in metres.</summary>
    [Range(0.1, 2000)]
    public double? DepthM { get; init; }

    /// <summary>The size of the windows in the front and back façades.</summary>
    public WindowSize? Windows { get; init; }

    /// <summary>How closely the inside is divided or cluttered.</summary>
    public Layout? Layout { get; init; }

    /// <summary>The area round the building.</summary>
    public Surroundings? Surroundings { get; init; }
}

/// <summary>One material of a façade.</summary>
public sealed record FacadePart
{
    /// <summary>The id of a catalogue material.</summary>
    public required string Material { get; init; }

    /// <summary>Its share of the façade's area.</summary>
    [Range(0.0, 1)]
    public required double Share { get; init; }
}

/// <summary>A rectangular window.</summary>
public sealed record WindowSize
{
    /// <summary>Width in metres.</summary>
    [Range(0.01, 100)]
    public required double WidthM { get; init; }

    /// <summary>Height in metres.</summary>
    [Range(0.01, 100)]
    public required double HeightM { get; init; }
}
