using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PathLoss.Formats.Files;
using PathLoss.Materials;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>A feature's lines, with what its OpenStreetMap, IMDF or GIS properties say of them.</summary>
internal sealed partial record GeoJsonShape(string Layer, List<Coordinate[]> Lines)
{
    /// <summary>Anything lower is a counter or a screen, and anything higher reaches the ceiling.</summary>
    private const double LowestStoreyM = 2.2;

    /// <summary>IMDF's categories of unit that no wall surrounds.</summary>
    private static readonly HashSet<string> OpenUnits =
    [
        .. "walkway walkway.island movingwalkway unenclosedarea opentobelow escalator ramp steps".Split(' '),
        .. "road platform terrace vegetation fieldofplay".Split(' '),
    ];

    public List<int>? Levels { get; private init; }

    /// <summary>True on a landing or mezzanine, whose walls would double those of the floor beneath.</summary>
    public bool IsBetweenLevels { get; private init; }

    public string? Material { get; private init; }

    public double? TopM { get; private init; }

    /// <param name="feature">The feature.</param>
    /// <param name="index">Its place in the file.</param>
    /// <param name="storeys">IMDF's level features, by id.</param>
    public static GeoJsonShape Of(JsonElement feature, int index, Dictionary<string, JsonElement> storeys)
    {
        var properties = feature.Get("properties");
        var tags = properties.Get("tags").IsGiven() ? properties.Get("tags") : properties;
        var layer = tags.Text("indoor")
            ?? tags.Text("barrier")
            ?? tags.Text("Layer")
            ?? feature.Text("feature_type")
            ?? tags.Text("category")
            ?? tags.Text("type")
            ?? (tags.Get("building").IsGiven() ? "building" : "untagged");
        layer =
            layer == "unit" && tags.Text("category") is { } category && OpenUnits.Contains(category) ? category : layer;
        var level = tags.Text("level")
            ?? tags.Text("ordinal")
            ?? storeys.Of(tags.Text("level_id")).Get("properties").Text("ordinal")
            ?? tags.Text("floor")
            ?? tags.Text("Level")
            ?? tags.Text("Floor")
            ?? tags.Text("FLOOR");
        var ranges = Ranges($"{level};{tags.Text("repeat_on")}");
        var levels = ranges.SelectMany(WholeLevels).Distinct().ToList();
        var geometry = feature.Get("coordinates").IsGiven() ? feature : feature.Get("geometry");
        var material = tags.Text("material");

        // A room's height is that of its ceiling.
        var isRoom = layer is "room" or "unit" or "corridor";
        return new GeoJsonShape(Names.Shorten(layer.ToLowerInvariant()), LinesOf(geometry, index))
        {
            Levels = levels.Count > 0 ? levels : null,
            IsBetweenLevels =
                ranges.Count > 0 && ranges.TrueForAll(ends => ends is [var only] && !double.IsInteger(only)),
            Material = MaterialCatalogue.Find(material)?.Id ?? MaterialTable.Guess(Names.Shorten(material ?? "")),
            TopM =
                !isRoom && tags.Positive("height") is >= 0.3 and < LowestStoreyM and var heightM
                    ? Math.Round(heightM, 1)
                    : null,
        };
    }

    private static List<Coordinate[]> LinesOf(JsonElement geometry, int index)
    {
        try
        {
            var shape = geometry.IsGiven() ? geometry.Deserialize<Geometry>(GeoJsonReader.Converters) : null;
            var lines = shape is null
                ? []
                : LinearComponentExtracter
                    .GetLines(shape)
                    .Select(line => line.Coordinates)
                    .Where(line => line.Length > 1)
                    .ToList();
            return lines.SelectMany(line => line).All(point => Math.Abs(point.X) + Math.Abs(point.Y) < 1e12)
                ? lines
                : throw new JsonException();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The converter throws many kinds of exception at bad geometry.
            throw UserFile.Fault(
                $"The GeoJSON's feature {index + 1} has a damaged geometry, such as a ring that is not closed."
            );
        }
    }

    /// <summary>OpenStreetMap writes "1", "-1;0" and "0-3".</summary>
    private static List<double[]> Ranges(string text) =>
        [
            .. text.Split(';')
                .Take(400)
                .Select(part => LevelRange().Match(part))
                .Where(match => match.Success)
                .Select(match =>
                    match
                        .Groups["n"]
                        .Captures.Select(end => double.Parse(end.Value, CultureInfo.InvariantCulture))
                        .ToArray()
                ),
        ];

    private static IEnumerable<int> WholeLevels(double[] ends) =>
        Enumerable.Range((int)Math.Floor(ends.Min()), (int)(Math.Floor(ends.Max()) - Math.Floor(ends.Min())) + 1);

    [GeneratedRegex(@"\A\s*(?<n>-?[0-9]{1,3}(\.[0-9]+)?)(\s*-\s*(?<n>-?[0-9]{1,3}))?\s*\z")]
    private static partial Regex LevelRange();
}
