using NetTopologySuite.Geometries;
using PathLoss.Antennas;
using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>A value at each place on a plan, and its colours.</summary>
internal sealed record Heatmap(Legend Legend, Func<double, double, float> ValueAt)
{
    /// <summary>What is out of scope is dimmed. Default: nothing is.</summary>
    public Func<double, double, bool>? IsInScope { get; init; }
}

/// <summary>A transmitter's place, and the way that it points if it has a beam, clockwise from north.</summary>
internal sealed record Marker(double X, double Y, bool IsOnThisLevel, string? Label = null, double? AzimuthDeg = null)
{
    public static Marker Of(Transmitter radio, int level, string label) =>
        new(radio.X, radio.Y, radio.Level == level, label, AzimuthOf(radio.Antenna));

    /// <summary>
    /// Where an antenna points; null for one that radiates all round, or has a pattern and was not turned.
    /// </summary>
    public static double? AzimuthOf(Antenna? antenna) =>
        antenna is { BeamwidthDeg: < 360 } or { Pattern: not null, AzimuthDeg: not (null or 0) }
            ? antenna.AzimuthDeg ?? 0
            : null;
}

/// <summary>A place with a value, such as a reading or a sensor; with a label, a numbered pin.</summary>
internal sealed record Dot(double X, double Y, SKColor Colour, string? Label = null);

/// <summary>All that one picture of a floor shows.</summary>
internal sealed record PlanFigure(PlanFloor Floor, Envelope Extent)
{
    public Heatmap? Heatmap { get; init; }

    public IReadOnlyList<Marker> Markers { get; init; } = [];

    public IReadOnlyList<Dot> Dots { get; init; } = [];

    public float DotRadius { get; init; } = 6;

    /// <summary>The box round a floor and some more points, with a margin.</summary>
    public static Envelope ExtentOf(PlanFloor floor, IEnumerable<(double X, double Y)> others)
    {
        var points = (floor.Walls ?? [])
            .SelectMany(wall => new[] { wall.From, wall.To })
            .Concat((floor.Areas ?? []).SelectMany(area => area.Points))
            .Concat((floor.Outline ?? []).SelectMany(part => part.Points))
            .Concat((floor.Zones ?? []).Where(zone => zone.Kind == ZoneKind.Required).SelectMany(zone => zone.Points))
            .Select(point => new Coordinate(point[0], point[1]))
            .Concat(others.Select(point => new Coordinate(point.X, point.Y)));
        var extent = new Envelope(points.DefaultIfEmpty(new Coordinate(0, 0)));
        extent.ExpandBy(0.5 + (0.02 * extent.MaxExtent));
        return extent;
    }

    /// <summary>The largest size, to scale, that fits.</summary>
    public SKSize SizeWithin(float width, float height)
    {
        var scale = Math.Min(width / Extent.Width, height / Extent.Height);
        return new SKSize((float)Math.Max(Extent.Width * scale, 1), (float)Math.Max(Extent.Height * scale, 1));
    }
}
