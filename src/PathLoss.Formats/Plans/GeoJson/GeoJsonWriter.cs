using System.Text.Json;
using NetTopologySuite.Algorithm;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Serialization;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>
/// Every level's features in one collection, with OpenStreetMap's indoor tags where it has them. With an origin they
/// are in WGS 84, and otherwise in the plan's metres.
/// </summary>
internal sealed class GeoJsonWriter : IPlanWriter
{
    public ExportFormat Format { get; } = new("geojson", "application/geo+json", ".geojson");

    public byte[] Write(ExportJob job)
    {
        var earth = job.Project.Plan.Origin is { } origin ? new TangentPlane(origin) : null;
        job.Lose(
            earth is null,
            "The plan has no origin, so the coordinates are its metres and not longitude and latitude."
        );
        job.Lose(
            true,
            $"GeoJSON holds no slabs, antenna patterns or images. Losses are those at {job.FrequencyMhz} MHz."
        );
        var shapes = new Shapes(earth);
        var collection = new
        {
            Type = "FeatureCollection",
            job.Project.Name,
            CoordinateSystem = earth is null ? "plan metres, x east and y north: the plan has no origin" : "WGS 84",
            job.Warnings,
            Features = job
                .Floors.SelectMany(floor => Features(floor, shapes, job))
                .Concat(job.Radios.Select(radio => Feature(radio, shapes))),
        };
        return JsonSerializer.SerializeToUtf8Bytes(collection, PathLossJson.Options);
    }

    private static IEnumerable<object> Features(PlanFloor floor, Shapes shapes, ExportJob job)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        var level = floor.Level;
        foreach (var part in floor.Outline ?? [])
        {
            yield return shapes.Polygon(
                part.Points,
                new
                {
                    Type = "outline",
                    Indoor = "level",
                    level,
                    floor.Name,
                    Height = floor.HeightM,
                }
            );
        }

        foreach (var hole in floor.Holes ?? [])
        {
            yield return shapes.Polygon(hole.Points, new { Type = "hole", level });
        }

        foreach (var wall in floor.Walls ?? [])
        {
            var lossDb = job.LossDb(wall);
            yield return shapes.Line(
                wall,
                new
                {
                    Type = "wall",
                    Indoor = "wall",
                    level,
                    wall.Material,
                    lossDb,
                    MinHeight = wall.BottomM,
                    Height = wall.TopM,
                }
            );
        }

        foreach (var area in floor.Areas ?? [])
        {
            yield return shapes.Polygon(
                area.Points,
                new
                {
                    Type = "attenuating-area",
                    level,
                    area.Name,
                    area.LossDbPerM,
                    MinHeight = area.BottomM,
                    Height = area.TopM,
                }
            );
        }

        foreach (var zone in floor.Zones ?? [])
        {
            yield return shapes.Polygon(
                zone.Points,
                new
                {
                    Type = "zone",
                    level,
                    zone.Name,
                    zone.Kind,
                    zone.Requirement,
                }
            );
        }
    }

    private static object Feature(Transmitter radio, Shapes shapes) =>
        shapes.Point(
            radio,
            new
            {
                Type = "radio",
                radio.Level,
                radio.Id,
                radio.AccessPoint,
                radio.Product,
                radio.HeightM,
                radio.FrequencyMhz,
                radio.WidthMhz,
                radio.Channel,
                radio.PowerDbm,
                GainDbi = Radios.PeakGainDbi(radio.Antenna),
                radio.Antenna?.AzimuthDeg,
                radio.Antenna?.TiltDeg,
                radio.Antenna?.BeamwidthDeg,
            }
        );

    private sealed class Shapes(TangentPlane? earth)
    {
        public object Point(Transmitter radio, object properties) =>
            Feature("Point", Place([radio.X, radio.Y]), properties);

        public object Line(PlanWall wall, object properties) =>
            Feature("LineString", new[] { Place(wall.From), Place(wall.To) }, properties);

        /// <summary>A ring is closed, and runs anticlockwise (RFC 7946, 3.1.6).</summary>
        public object Polygon(IReadOnlyList<double[]> points, object properties)
        {
            var ring = points.Append(points[0]).Select(Place);
            var isAnticlockwise = Area.OfRingSigned(Polygons.Through(points).Coordinates) < 0;
            return Feature("Polygon", new[] { isAnticlockwise ? ring : ring.Reverse() }, properties);
        }

        private static object Feature(string type, object coordinates, object properties) =>
            new
            {
                Type = "Feature",
                properties,
                Geometry = new { type, coordinates },
            };

        private double[] Place(double[] point) =>
            earth?.ToEarth(point[0], point[1]) is var (latitude, longitude)
                ? [Math.Round(Math.IEEERemainder(longitude, 360), 9), Math.Round(latitude, 9)]
                : [Rounding.Metres(point[0]), Rounding.Metres(point[1])];
    }
}
