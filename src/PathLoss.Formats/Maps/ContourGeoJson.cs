using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using PathLoss.Coverage;
using PathLoss.Formats.Plans.GeoJson;
using PathLoss.Plans;

namespace PathLoss.Formats.Maps;

/// <summary>A map's contours as GeoJSON: one feature for each value.</summary>
internal static class ContourGeoJson
{
    public static void Write(Utf8JsonWriter writer, CoverageMap map, string layer)
    {
        var earth = map.Request.Plan.Origin is { } origin ? new TangentPlane(origin) : null;
        Coordinate Place((double X, double Y) point) =>
            earth?.ToEarth(point.X, point.Y) is var (latitude, longitude)
                ? new Coordinate(Math.Round(longitude, 8), Math.Round(latitude, 8))
                : new Coordinate(Math.Round(point.X, 3), Math.Round(point.Y, 3));

        var contours = Contours.Of(
            map.Grid,
            map.Layer(layer),
            layer == "coverageProbability" ? 0.1 : map.Request.ContourStepDb
        );
        writer.WriteStartObject();
        writer.WriteString("type", "FeatureCollection");
        writer.WriteString(
            "coordinateSystem",
            earth is null ? "plan metres, x east and y north: the plan has no origin" : "WGS 84"
        );
        writer.WriteString("model", map.Model);
        writer.WritePropertyName("warnings");
        JsonSerializer.Serialize(writer, map.Warnings, JsonSerializerOptions.Web);
        writer.WriteStartArray("features");
        foreach (var contour in contours)
        {
            var lines = new MultiLineString([.. contour.Lines.Select(line => new LineString([.. line.Select(Place)]))]);
            var properties = new AttributesTable { { layer, contour.Value }, { "level", map.Request.MappedLevel } };
            JsonSerializer.Serialize<IFeature>(writer, new Feature(lines, properties), GeoJsonReader.Converters);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
