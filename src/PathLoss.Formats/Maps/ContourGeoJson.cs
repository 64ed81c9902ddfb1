using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using PathLoss.Coverage;
using PathLoss.Formats.Plans.GeoJson;
using PathLoss.Plans;
using PathLoss.Serialization;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Maps;

/// <summary>A map's contours as GeoJSON: one feature for each value.</summary>
public static class ContourGeoJson
{
    /// <summary>One layer's contours, in WGS 84 if the plan has an origin and otherwise in its metres.</summary>
    /// <exception cref="InputException">There is no such layer, or it has no contours.</exception>
    public static byte[] Write(CoverageMap map, string layer)
    {
        var chosen = MapLayer.Find(layer)
            ?? throw new InputException("layers", Names.Unknown("layer", layer, MapLayer.All.Select(one => one.Name)));
        using var buffer = new MemoryStream();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            Write(writer, map, chosen);
        }

        return buffer.ToArray();
    }

    private static void Write(Utf8JsonWriter writer, CoverageMap map, MapLayer layer)
    {
        var earth = map.Request.Plan.Origin is { } origin ? new TangentPlane(origin) : null;
        Coordinate Place((double X, double Y) point) =>
            earth?.ToEarth(point.X, point.Y) is var (latitude, longitude)
                ? new Coordinate(Math.Round(longitude, 8), Math.Round(latitude, 8))
                : new Coordinate(Math.Round(point.X, 3), Math.Round(point.Y, 3));

        var contours = map.ContoursOf(layer);
        writer.WriteStartObject();
        writer.WriteString("type", "FeatureCollection");
        writer.WriteString(
            "coordinateSystem",
            earth is null ? "plan metres, x east and y north: the plan has no origin" : "WGS 84"
        );
        writer.WriteString("model", map.Model);
        writer.WritePropertyName("warnings");
        JsonSerializer.Serialize(writer, map.Warnings, PathLossJson.Options);
        writer.WriteStartArray("features");
        foreach (var contour in contours)
        {
            var lines = new MultiLineString([.. contour.Lines.Select(line => new LineString([.. line.Select(Place)]))]);
            var properties = new AttributesTable { { layer.Name, contour.Value }, { "level", map.Level } };
            JsonSerializer.Serialize<IFeature>(writer, new Feature(lines, properties), GeoJsonReader.Converters);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
