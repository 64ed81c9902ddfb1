using System.ComponentModel.DataAnnotations;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>The unit of a drawing's coordinates.</summary>
internal enum DrawingUnit
{
    /// <summary>Millimetres.</summary>
    Mm,

    /// <summary>Centimetres.</summary>
    Cm,

    /// <summary>Metres.</summary>
    M,

    /// <summary>Inches.</summary>
    In,

    /// <summary>Feet.</summary>
    Ft,
}

/// <summary>How to read a plan file.</summary>
internal sealed record ImportOptions
{
    /// <summary>The unit of a drawing's coordinates, in place of the one that it states.</summary>
    public DrawingUnit? Units { get; init; }

    /// <summary>
    /// The layers that are walls, each as `name` or `name:material`; a name may leave out an external reference's
    /// prefix. Default: guessed from the names.
    /// </summary>
    [MaxLength(500)]
    public IReadOnlyList<string>? WallLayers { get; init; }

    /// <summary>
    /// The furthest apart, in metres, that two lines of a drawing can be and still be the faces of one wall.
    /// Default: 0.52 for DXF, or up to 1.2 where its other walls have two faces; 0.35 for GeoJSON.
    /// </summary>
    [Range(0.01, 5)]
    public double? MaxThicknessM { get; init; }

    /// <summary>Keep only the radios in the Wi-Fi band of this frequency in MHz, such as 5500. Default: all.</summary>
    [FrequencyMhz]
    public double? BandMhz { get; init; }
}

/// <summary>A plan and its transmitters, ready to send for paths or coverage.</summary>
internal sealed record ImportedPlan
{
    /// <summary>What the file was: `ekahau`, `openintent`, `dxf`, `geojson` or `plan`.</summary>
    public required string Format { get; init; }

    /// <summary>The plan.</summary>
    public required Plan Plan { get; init; }

    /// <summary>The radios that are switched on.</summary>
    public IReadOnlyList<Transmitter> Transmitters { get; init; } = [];

    /// <summary>The unit that a drawing was read in.</summary>
    public DrawingUnit? Units { get; init; }

    /// <summary>A drawing's layers, and which were taken for walls.</summary>
    public IReadOnlyList<DrawingLayer> DrawingLayers { get; init; } = [];

    /// <summary>Whatever was left out, guessed or looks wrong.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}

/// <summary>One layer of a drawing.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Segments">The number of straight pieces on it.</param>
/// <param name="IsWall">Whether it was taken for walls.</param>
/// <param name="Material">The material of those walls.</param>
internal sealed record DrawingLayer(string Name, int Segments, bool IsWall, string? Material);
