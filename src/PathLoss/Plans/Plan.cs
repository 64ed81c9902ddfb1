using System.ComponentModel.DataAnnotations;
using PathLoss.Models;
using PathLoss.Serialization;
using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>A building's floors and walls, as a document that the client keeps. Metres, x east, y north.</summary>
public sealed record Plan
{
    internal const int CurrentFormatVersion = 1;

    /// <summary>The version of this document's format: 1.</summary>
    public int FormatVersion { get; init; } = CurrentFormatVersion;

    /// <summary>The plan's own materials by name. They take precedence over the catalogue's.</summary>
    [MaxLength(1000)]
    public IReadOnlyDictionary<string, PlanMaterial>? Materials { get; init; }

    /// <summary>The floors, in any order.</summary>
    [MaxLength(321)]
    public required IReadOnlyList<PlanFloor> Floors { get; init; }

    /// <summary>Where the plan lies on the Earth. With it, GeoJSON is in WGS 84.</summary>
    public PlanOrigin? Origin { get; init; }

    /// <summary>Reads a saved plan, or the plan of a saved project.</summary>
    /// <exception cref="InputException">The text is not a valid plan. Every fault is named.</exception>
    public static Plan Parse(string json) => PathLossJson.Parse<Plan>(json, plan => plan.FindFaults(), holder: "plan");

    /// <summary>The plan as JSON that the service and <see cref="Parse"/> read.</summary>
    public string ToJson() => PathLossJson.Write(this);

    private IEnumerable<InputFault> FindFaults() =>
        new Project { Plan = this }
            .FindFaults()
            .Select(fault => fault with { Path = fault.Path["plan".Length..].TrimStart('.') });
}

/// <summary>A material of a plan's own: a stated loss, a catalogue material, or a slab of one.</summary>
public sealed record PlanMaterial
{
    /// <summary>The loss of one wall or floor in dB, used as stated.</summary>
    [Range(0.0, 500)]
    public double? LossDb { get; init; }

    /// <summary>Stated losses by band, in place of `lossDb`; the one nearest in frequency is used.</summary>
    [MaxLength(20)]
    public IReadOnlyList<BandLoss>? Bands { get; init; }

    /// <summary>The catalogue material that it is made of.</summary>
    public string? Base { get; init; }

    /// <summary>
    /// Thickness in metres. With `base` and no stated loss, the loss is that of an ITU-R P.2040 slab.
    /// </summary>
    [Range(0.0001, 10)]
    public double? ThicknessM { get; init; }
}

/// <summary>A stated loss in one band.</summary>
public sealed record BandLoss
{
    /// <summary>The middle of the band in MHz.</summary>
    [FrequencyMhz]
    public required double FrequencyMhz { get; init; }

    /// <summary>The loss in dB.</summary>
    [Range(0.0, 500)]
    public required double LossDb { get; init; }
}

/// <summary>One storey of a plan.</summary>
public sealed record PlanFloor
{
    /// <summary>0 is the ground floor, and basements are negative. Default: 0.</summary>
    [Range(-20, 300)]
    public int Level { get; init; }

    /// <summary>A name for people.</summary>
    [MaxLength(200)]
    public string? Name { get; init; }

    /// <summary>Height in metres, floor to floor. Default: 3.</summary>
    [Range(1.0, 100)]
    public double HeightM { get; init; } = CommonTerms.DefaultStoreyM;

    /// <summary>
    /// The material of the floor beneath this level. Left out, it is crossed as concrete and reflects no rays.
    /// </summary>
    public string? Slab { get; init; }

    /// <summary>The material above the top floor. On other floors the next level's slab is the ceiling.</summary>
    public string? Roof { get; init; }

    /// <summary>The walls. An empty list, or none, is a floor with no walls.</summary>
    public IReadOnlyList<PlanWall>? Walls { get; init; }

    /// <summary>Areas that attenuate by the metre: shelving, crowds, plant.</summary>
    public IReadOnlyList<PlanArea>? Areas { get; init; }

    /// <summary>Where this level has a floor. Default: inferred from its full-height walls.</summary>
    public IReadOnlyList<PlanPolygon>? Outline { get; init; }

    /// <summary>Atria and other voids in the slab beneath this level.</summary>
    public IReadOnlyList<PlanPolygon>? Holes { get; init; }

    /// <summary>Parts that must be covered, need not be, or may hold no access point.</summary>
    [MaxLength(2000)]
    public IReadOnlyList<PlanZone>? Zones { get; init; }

    /// <summary>The drawing under the map.</summary>
    public PlanImage? Image { get; init; }
}

/// <summary>A straight wall.</summary>
public sealed record PlanWall
{
    /// <summary>One end: [x, y] in metres.</summary>
    public required double[] From { get; init; }

    /// <summary>The other end: [x, y] in metres.</summary>
    public required double[] To { get; init; }

    /// <summary>One of the plan's materials, or one of the catalogue's.</summary>
    [MaxLength(200)]
    public string? Material { get; init; }

    /// <summary>This wall's loss in dB, in place of its material's.</summary>
    [Range(0.0, 500)]
    public double? LossDb { get; init; }

    /// <summary>Its lower edge in metres above the floor. Default: 0.</summary>
    [Range(0.0, 1000)]
    public double? BottomM { get; init; }

    /// <summary>Its upper edge in metres above the floor. Default: the ceiling.</summary>
    [Range(0.0, 1000)]
    public double? TopM { get; init; }
}

/// <summary>A polygon that attenuates by the metre.</summary>
public sealed record PlanArea
{
    /// <summary>A name for people.</summary>
    [MaxLength(200)]
    public string? Name { get; init; }

    /// <summary>Its corners in order, each [x, y] in metres.</summary>
    public required IReadOnlyList<double[]> Points { get; init; }

    /// <summary>The loss in dB for each metre of path inside it.</summary>
    [Range(0.0, 1000)]
    public required double LossDbPerM { get; init; }

    /// <summary>Its lower edge in metres above the floor. Default: 0.</summary>
    [Range(0.0, 1000)]
    public double? BottomM { get; init; }

    /// <summary>Its upper edge in metres above the floor. Default: the ceiling.</summary>
    [Range(0.0, 1000)]
    public double? TopM { get; init; }
}

/// <summary>The place of a plan's point (0, 0).</summary>
public sealed record PlanOrigin
{
    /// <summary>WGS 84 latitude in degrees.</summary>
    [Range(-89.0, 89)]
    public required double Latitude { get; init; }

    /// <summary>WGS 84 longitude in degrees.</summary>
    [Range(-180.0, 180)]
    public required double Longitude { get; init; }

    /// <summary>The bearing of the plan's y axis, in degrees clockwise from true north. Default: 0.</summary>
    [Range(-360.0, 360)]
    public double RotationDeg { get; init; }
}
