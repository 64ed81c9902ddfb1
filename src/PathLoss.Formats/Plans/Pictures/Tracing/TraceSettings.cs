using NetTopologySuite.Geometries;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>What the tracer takes for a wall.</summary>
internal sealed record TraceSettings
{
    public const double UsualMinThicknessM = 0.06;

    public WallStyle Style { get; init; }

    /// <summary>Anything thinner is a line, and a wall only in a drawing of single lines.</summary>
    public double MinThicknessM { get; init; } = UsualMinThicknessM;

    public double MaxThicknessM { get; init; } = 0.9;

    /// <summary>Two lines with nothing between are more easily something else, so their limit is lower.</summary>
    public double MaxHollowM { get; init; } = 0.65;

    public double MinLengthM { get; init; } = 0.25;

    /// <summary>The faintest mark that counts, where 1 is black on white. Null: just above the noise.</summary>
    public double? InkContrast { get; init; }

    public Envelope? Crop { get; init; }
}
