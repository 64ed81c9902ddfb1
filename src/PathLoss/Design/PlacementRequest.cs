using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using PathLoss.Antennas;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Serialization;
using PathLoss.Validation;

namespace PathLoss.Design;

/// <summary>A project to add access points to.</summary>
public sealed record PlacementRequest : AssessmentRequest
{
    /// <summary>An empty request.</summary>
    public PlacementRequest() { }

    /// <summary>A request to add access points to a project.</summary>
    [SetsRequiredMembers]
    public PlacementRequest(Project project)
        : base(project) { }

    /// <summary>The radio to place. Default: the project's commonest, else 15 dBm at 5180 MHz.</summary>
    public RadioTemplate? Radio { get; init; }

    /// <summary>The radios of a box that has several, in place of `radio`.</summary>
    [MaxLength(8)]
    public IReadOnlyList<RadioTemplate>? Radios { get; init; }

    /// <summary>How many access points to add. Default: the fewest that meet the requirement.</summary>
    [Range(0, 100_000)]
    public int? Count { get; init; }
}

/// <summary>A transmitter with no position.</summary>
// So that one of a project's transmitters can be sent as it is.
[IgnoresMembers("id", "accessPoint", "x", "y", "level", "channel")]
public sealed record RadioTemplate
{
    /// <summary>The make and model of the equipment, for people.</summary>
    [MaxLength(200)]
    public string? Product { get; init; }

    /// <summary>Carrier frequency in MHz. Default: the project's `bandMhz`, else 5180.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }

    /// <summary>The occupied width about the carrier, in MHz. Default: 20.</summary>
    [Range(0.001, 10_000)]
    public double WidthMhz { get; init; } = 20;

    /// <summary>The power into the antenna in dBm. Default: 20.</summary>
    [Range(-100.0, 100)]
    public double PowerDbm { get; init; } = 20;

    /// <summary>Metres above the floor; under a lower ceiling it is mounted there. Default: 2.5.</summary>
    [Range(0.0, 1000)]
    public double HeightM { get; init; } = 2.5;

    /// <summary>Its antenna. Default: isotropic.</summary>
    public Antenna? Antenna { get; init; }
}

/// <summary>The project with access points added to those that it had.</summary>
public sealed record Placement : Project
{
    /// <summary>An empty answer, for a serializer.</summary>
    public Placement() { }

    [SetsRequiredMembers]
    internal Placement(
        Project project,
        Assessment assessment,
        IReadOnlyList<CurvePoint> curve,
        IReadOnlyList<Warning> warnings
    )
        : base(project) => (Assessment, Curve, Warnings) = (assessment, curve, warnings);

    /// <summary>The design as it now stands, by all its criteria.</summary>
    public required Assessment Assessment { get; init; }

    /// <summary>What each added access point gains, the most useful first. Interference is left out.</summary>
    public required IReadOnlyList<CurvePoint> Curve { get; init; }

    /// <summary>What was assumed, and what could not be met.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}

/// <summary>A share that a number of access points reaches.</summary>
/// <param name="Count">How many are added.</param>
/// <param name="Share">The share of the scope that meets the criteria of level and noise, from 0 to 1.</param>
public sealed record CurvePoint(int Count, double Share);
