using System.ComponentModel.DataAnnotations;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>The unit of a drawing's coordinates.</summary>
public enum DrawingUnit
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

/// <summary>How to read a plan file. An option that the file's format has no use for gets a warning.</summary>
public sealed record ImportOptions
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
    /// Default: 0.52 for DXF, or up to 1.2 where its other walls have two faces; 0.35 for GeoJSON; 0.9 in a picture.
    /// </summary>
    [Range(0.01, 5)]
    public double? MaxThicknessM { get; init; }

    /// <summary>Keep only the radios in the band of this frequency in MHz, such as 5500. Default: all.</summary>
    [FrequencyMhz]
    public double? BandMhz { get; init; }

    /// <summary>A picture's scale: the side of one pixel in metres.</summary>
    [Range(0.0001, 10)]
    public double? MetresPerPixel { get; init; }

    /// <summary>The scale of a picture or PDF page, as the metres that its whole width stands for.</summary>
    [Range(0.5, 10_000)]
    public double? WidthM { get; init; }

    /// <summary>The page of a PDF, counted from 1. Default: 1.</summary>
    [Range(1, 100_000)]
    public int? Page { get; init; }

    /// <summary>The scale that a PDF is drawn to: 100 for 1:100.</summary>
    [Range(1.0, 100_000)]
    public double? Scale { get; init; }

    /// <summary>How a picture's walls are drawn. With it, a PDF page is traced as a picture. Default: `auto`.</summary>
    public WallStyle? WallStyle { get; init; }

    /// <summary>In a picture, anything thinner than this in metres is a line and not a wall. Default: 0.06.</summary>
    [Range(0.01, 2)]
    public double? MinThicknessM { get; init; }

    /// <summary>The shortest wall to trace in a picture, in metres. Default: 0.25.</summary>
    [Range(0.1, 50)]
    public double? MinLengthM { get; init; }

    /// <summary>
    /// The faintest mark to trace in a picture, where 1 is black on white. Default: just above the picture's noise.
    /// </summary>
    [Range(0.02, 0.9)]
    public double? InkContrast { get; init; }

    /// <summary>The catalogue material of every traced wall. Default: guessed from each wall's thickness.</summary>
    [MaxLength(200)]
    public string? WallMaterial { get; init; }

    /// <summary>Answer with a picture or PDF page as the floor's image, and seek no walls. Default: false.</summary>
    public bool? ImageOnly { get; init; }

    /// <summary>Keep only what is inside this box: `minX,minY,maxX,maxY`, in the plan's metres.</summary>
    public IReadOnlyList<double>? Crop { get; init; }

    /// <summary>What is wrong with these options; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults()
    {
        var faults = InputFault.FindIn(this).ToList();
        var isBox = Crop is [var minX, var minY, var maxX, var maxY] && minX < maxX && minY < maxY;
        if (Crop is not null && !(isBox && Crop.All(edge => Math.Abs(edge) < 1e9)))
        {
            faults.Add(new("crop", "Must be minX,minY,maxX,maxY in metres, with each minimum below its maximum."));
        }

        if (MetresPerPixel is not null && WidthM is not null)
        {
            faults.Add(new("widthM", "Gives the scale, as metresPerPixel does: send one or the other."));
        }

        return faults;
    }
}
