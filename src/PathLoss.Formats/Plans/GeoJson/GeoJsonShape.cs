using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Materials;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>A feature's geometry, with what its OpenStreetMap, IMDF or GIS properties say of it.</summary>
internal sealed record GeoJsonShape(string Layer, Geometry Geometry, GeoJsonTags Tags)
{
    /// <summary>Anything lower is a counter or a screen, and anything higher reaches the ceiling.</summary>
    private const double LowestStoreyM = 2.2;

    /// <summary>IMDF's categories of unit that have a floor, and no wall round it.</summary>
    private static readonly HashSet<string> OpenUnits =
    [
        .. "walkway walkway.island movingwalkway unenclosedarea escalator ramp steps".Split(' '),
        .. "road platform terrace vegetation fieldofplay".Split(' '),
    ];

    /// <summary>IMDF's categories of unit that are a solid, and what of.</summary>
    private static readonly Dictionary<string, string> SolidUnits = new()
    {
        ["brick"] = "brick",
        ["column"] = "column",
        ["concrete"] = "concrete",
        ["drywall"] = "plasterboard",
        ["glass"] = "glass",
        ["structure"] = "concrete",
        ["wood"] = "wood",
    };

    public List<int> Levels { get; init; } = [0];

    /// <summary>The catalogue material that the feature states, or that its category implies.</summary>
    public string? Material { get; private init; }

    /// <summary>The material as written, where it names nothing that is known.</summary>
    public string? UnknownMaterial { get; private init; }

    /// <summary>True where it has no floor: an atrium or another void.</summary>
    public bool IsVoid => Layer is "opentobelow" or "open_to_below" or "void" or "hole";

    /// <summary>True for a floor that no wall need surround, such as a corridor or a whole level.</summary>
    public bool IsOpenFloor =>
        (Layer is "level" or "corridor" or "area" || OpenUnits.Contains(Layer)) && Tags["outdoor"] != "true";

    public bool IsRoom => Layer is "room" or "unit" or "corridor" && !IsSolid;

    /// <summary>True where a polygon of it is a wall's body, so that its sides are the wall's two faces.</summary>
    public bool IsSolid { get; private init; }

    /// <summary>A room's height is that of its ceiling, and not of its walls.</summary>
    public (double? BottomM, double? TopM) Heights =>
        IsRoom ? default : (Low(Tags.Metres("minheight")), Low(Tags.Metres("height")));

    public IEnumerable<Coordinate[]> Lines =>
        LinearComponentExtracter.GetLines(Geometry).Select(line => line.Coordinates);

    public int Segments => Lines.Sum(line => Math.Max(line.Length - 1, 0));

    public IEnumerable<Stroke> Edges(string material) =>
        Lines.SelectMany(line =>
            line.Zip(line.Skip(1), (from, to) => new Stroke(new(from.X, from.Y), new(to.X, to.Y), material))
        );

    public static GeoJsonShape Of(JsonElement feature, int index)
    {
        var tags = new GeoJsonTags(feature);
        var category = tags["category"]?.ToLowerInvariant() ?? "";
        var kind = tags["indoor"]
            ?? tags["barrier"]
            ?? tags["layer"]
            ?? feature.Text("feature_type")
            ?? tags["featuretype"]
            ?? tags["category"]
            ?? tags["type"]
            ?? (tags["building"] is null ? "untagged" : "building");
        var layer = (Names.Shorten(kind.ToLowerInvariant()), category) switch
        {
            ("unit", "opentobelow") or ("fixture", "wall") => category,
            ("unit", _) when OpenUnits.Contains(category) => category,
            var (name, _) => name,
        };
        var stated = (tags["material"] ?? tags["wallmaterial"] ?? tags["buildingmaterial"]) is { } text
            ? Names.Shorten(text)
            : null;
        var known = MaterialCatalogue.Find(stated)?.Id ?? MaterialTable.Guess(stated ?? "");
        var solid = layer == "unit" || layer == category ? SolidUnits.GetValueOrDefault(category) : null;
        var isLift = category == "elevator" || tags["room"] == "elevator" || tags["highway"] == "elevator";
        return new GeoJsonShape(layer, GeometryOf(feature, index), tags)
        {
            Material = known ?? solid ?? (isLift ? "elevator" : null),
            UnknownMaterial = known is null ? stated : null,
            IsSolid = solid is not null || layer == "column" || LayerNames.SoundsLikeWall(layer),
        };
    }

    private static double? Low(double? heightM) =>
        heightM is >= 0.3 and < LowestStoreyM ? Math.Round(heightM.Value, 1) : null;

    private static Geometry GeometryOf(JsonElement feature, int index)
    {
        var json =
            feature.Get("coordinates").IsGiven() || feature.Get("geometries").IsGiven()
                ? feature
                : feature.Get("geometry");
        try
        {
            var geometry = (json.IsGiven() ? json.Deserialize<Geometry>(GeoJsonReader.Converters) : null)
                ?? Point.Empty;

            // Converters from OpenStreetMap leave a room or corridor as the closed line that it was drawn as.
            geometry = geometry is LineString { IsClosed: true, Count: > 3 } ring
                ? new Polygon(new LinearRing(ring.Coordinates))
                : geometry;
            return geometry.Coordinates.All(point => Math.Abs(point.X) + Math.Abs(point.Y) < 1e12)
                ? geometry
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
}
