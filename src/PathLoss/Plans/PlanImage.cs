using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;

namespace PathLoss.Plans;

/// <summary>The drawing that lies under a floor's map. It takes no part in a prediction.</summary>
public sealed record PlanImage
{
    /// <summary>The picture as a base64 data URL, such as `data:image/png;base64,…`.</summary>
    public required string DataUrl { get; init; }

    /// <summary>The side of a pixel in metres.</summary>
    [Range(0.0, 1000, MinimumIsExclusive = true)]
    public required double MetresPerPixel { get; init; }

    /// <summary>Its lower left corner, in metres east. Default: 0.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public double X { get; init; }

    /// <summary>Its lower left corner, in metres north. Default: 0.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public double Y { get; init; }

    /// <summary>How far it is turned about that corner, in degrees anticlockwise. Default: 0.</summary>
    [Range(-360.0, 360)]
    public double RotationDeg { get; init; }
}
