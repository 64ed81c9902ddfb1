using System.ComponentModel.DataAnnotations;
using PathLoss.Validation;

namespace PathLoss.Descriptors;

/// <summary>One radio link. Each model asks only for the members that it uses.</summary>
public sealed record Link
{
    /// <summary>Where the two ends are. Default: the named model's scenario, else `within`.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>Carrier frequency in MHz.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }

    /// <summary>The straight line between the antennas, in metres.</summary>
    [Range(0, Physics.MaxDistanceM, MinimumIsExclusive = true)]
    public double? DistanceM { get; init; }

    /// <summary>Number of floor slabs between the antennas.</summary>
    [Range(0, 320)]
    public int? FloorsCrossed { get; init; }

    /// <summary>The catalogue material of those slabs. Default: concrete.</summary>
    public string? FloorMaterial { get; init; }

    /// <summary>Loss of each slab in dB, used as stated.</summary>
    [Range(0.0, 500)]
    public double? FloorLossDb { get; init; }

    /// <summary>On a plan, each slab that is crossed, where they are of several kinds.</summary>
    internal IReadOnlyList<WallCrossing>? MixedSlabs { get; init; }

    /// <summary>The walls between the antennas. An empty list means none; leaving it out means unknown.</summary>
    [MaxLength(1000)]
    public IReadOnlyList<WallCrossing>? Walls { get; init; }

    /// <summary>Distance from the transmitter to the first wall, in metres.</summary>
    [Range(0, Physics.MaxDistanceM)]
    public double? FirstWallM { get; init; }

    /// <summary>The kind of space that the link lies in.</summary>
    public Space? Space { get; init; }

    /// <summary>
    /// Whether the antennas see each other; into a building, whether the transmitter sees the façade.
    /// </summary>
    public bool? LineOfSight { get; init; }

    /// <summary>
    /// Turkmani's "sight": 1 for a room on the transmitter's side of the building, 0.5 lateral, 0.25 opposite,
    /// 0 with no window. On the transmitter's floor: 1 facing it, 0.5 round one corner, 0.25 round two.
    /// </summary>
    [Range(0.0, 1)]
    public double? Sight { get; init; }

    /// <summary>Height of the transmitter in metres: above its floor indoors, above the ground outdoors.</summary>
    [Range(0.0, 10_000)]
    public double? TxHeightM { get; init; }

    /// <summary>Height of the receiver in metres: above its floor within a building, else above the ground.</summary>
    [Range(0.0, 10_000)]
    public double? RxHeightM { get; init; }

    /// <summary>Loss in dB added to any model's answer: the turns of a route, attenuating areas, a body.</summary>
    [Range(0.0, 100_000)]
    public double? ExtraLossDb { get; init; }

    /// <summary>
    /// True adds what oxygen absorbs between 52 and 68 GHz, up to 15 dB per km. Left out, nothing is added, and a
    /// warning says so where it matters.
    /// </summary>
    public bool? OxygenAbsorption { get; init; }

    /// <summary>
    /// Into a building: the part of `distanceM` that is inside, in metres. Left out, `3gpp-o2i` averages over its
    /// users' depths, and other models take the receiver to be at the façade.
    /// </summary>
    [Range(0, Physics.MaxDistanceM)]
    public double? IndoorDistanceM { get; init; }

    /// <summary>Into a building: degrees between the ray and the façade's normal; 0 is head-on.</summary>
    [Range(0.0, 90)]
    public double? IncidenceDeg { get; init; }

    /// <summary>Into a building: elevation of the path at the façade, in degrees; 0 is horizontal.</summary>
    [Range(-90.0, 90)]
    public double? ElevationDeg { get; init; }

    /// <summary>Into a building: your own outdoor loss in dB, to which an entry-loss model is added.</summary>
    [Range(0.0, 500)]
    public double? OutdoorLossDb { get; init; }

    /// <summary>Into a building: the standard deviation of the outdoor loss, in dB.</summary>
    [Range(0.0, 50)]
    public double? OutdoorSigmaDb { get; init; }

    /// <summary>Through a building: where the two ends are, in place of `distanceM`.</summary>
    public ThroughGeometry? Through { get; init; }

    /// <summary>The surveyed transmitter, for a calibration's offset and local correction.</summary>
    [MaxLength(200)]
    public string? TxId { get; init; }

    /// <summary>
    /// The transmitter in the survey's coordinates, so that a calibration serves one that it has not met.
    /// </summary>
    public Position? TxPosition { get; init; }

    /// <summary>The receiver in the survey's coordinates, for a spatial calibration's local correction.</summary>
    public Position? RxPosition { get; init; }
}

/// <summary>Walls of one kind on a link.</summary>
public sealed record WallCrossing
{
    /// <summary>The id of a catalogue material; with `lossDb`, any name.</summary>
    [MaxLength(200)]
    public string? Material { get; init; }

    /// <summary>How many such walls are crossed. Default: 1.</summary>
    [Range(0, 10_000)]
    public int Count { get; init; } = 1;

    /// <summary>Loss of each wall in dB, used as stated.</summary>
    [Range(0.0, 500)]
    public double? LossDb { get; init; }

    /// <summary>True for the outer wall, which a model with its own façade term does not charge again.</summary>
    public bool? Exterior { get; init; }
}

/// <summary>The two ends of a link through a building.</summary>
public sealed record ThroughGeometry
{
    /// <summary>From the transmitter to the front façade, at right angles to it, in metres.</summary>
    [Range(0.01, Physics.MaxDistanceM)]
    public required double BeforeM { get; init; }

    /// <summary>From the back façade to the receiver, at right angles to it, in metres.</summary>
    [Range(0.01, Physics.MaxDistanceM)]
    public required double BehindM { get; init; }

    /// <summary>The receiver's offset along the street, in metres. Default: 0.</summary>
    [Range(-10_000.0, 10_000)]
    public double OffsetM { get; init; }
}

/// <summary>A point in space.</summary>
public sealed record Position
{
    /// <summary>Metres east.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double X { get; init; }

    /// <summary>Metres north.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double Y { get; init; }

    /// <summary>Metres up. Default: 0.</summary>
    [Range(-10_000.0, 10_000)]
    public double Z { get; init; }
}
