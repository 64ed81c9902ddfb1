using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;

namespace PathLoss.Plans;

/// <summary>A rectangle of the plan.</summary>
public sealed record Bounds
{
    /// <summary>The west edge in metres.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double MinX { get; init; }

    /// <summary>The south edge in metres.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double MinY { get; init; }

    /// <summary>The east edge in metres.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double MaxX { get; init; }

    /// <summary>The north edge in metres.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double MaxY { get; init; }

    internal double WidthM => MaxX - MinX;

    internal double DepthM => MaxY - MinY;

    internal static Bounds? Around(IEnumerable<double[]> points)
    {
        var minX = double.MaxValue;
        var minY = double.MaxValue;
        var maxX = double.MinValue;
        var maxY = double.MinValue;
        foreach (var point in points)
        {
            minX = Math.Min(minX, point[0]);
            maxX = Math.Max(maxX, point[0]);
            minY = Math.Min(minY, point[1]);
            maxY = Math.Max(maxY, point[1]);
        }

        return minX > maxX
            ? null
            : new Bounds
            {
                MinX = minX,
                MinY = minY,
                MaxX = maxX,
                MaxY = maxY,
            };
    }

    internal static IEnumerable<double[]> PointsOf(PlanFloor floor) =>
        (floor.Walls ?? [])
            .SelectMany(wall => new[] { wall.From, wall.To })
            .Concat((floor.Areas ?? []).SelectMany(area => area.Points))
            .Concat((floor.Outline ?? []).Concat(floor.Holes ?? []).SelectMany(polygon => polygon.Points))
            .Concat((floor.Zones ?? []).SelectMany(zone => zone.Points));
}
