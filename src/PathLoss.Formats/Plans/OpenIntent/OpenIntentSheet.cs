using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>One floor of a document: y up, and wall points in the pixels of its image.</summary>
internal sealed record OpenIntentSheet(JsonElement Json, Sheet Sheet, double MetresPerPixel)
{
    public const double MetresPerFoot = 0.3048;

    private const double MostScaleError = 0.03;

    public int Level { get; init; }

    public string Building { get; init; } = "";

    public double? HeightM => Metres(Json, "height") ?? Dimension(Json, "pixels", "height") * MetresPerPixel;

    /// <summary>Null for a floor with no scale.</summary>
    /// <param name="floor">The floor plan.</param>
    /// <param name="transform">How its building places it: scaled, then turned anticlockwise, then shifted.</param>
    /// <param name="job">The import.</param>
    public static OpenIntentSheet? Of(JsonElement floor, JsonElement transform, ImportJob job)
    {
        var name = Names.Shorten(floor.Text("name") ?? "");
        if (Metres(floor, "width") is not { } widthM)
        {
            job.Ignore($"Left out: the floor '{name}', which has no scale.");
            return null;
        }

        var size = new Sheet(name, widthM, Metres(floor, "length") ?? 0, Placement.Identity);
        var sheet = new OpenIntentSheet(floor, size, Scale(floor, size, job));
        double OffsetM(string axis) =>
            (transform.Get(axis).Number("value") ?? 0) * sheet.MetresPer(transform.Get(axis).Text("unit"));
        var placement = Placement
            .Turned(transform.Number("rotation") ?? 0, new Point2(OffsetM("x_offset"), OffsetM("y_offset")))
            .Scaled(transform.Positive("scale_x") ?? 1, transform.Positive("scale_y") ?? 1);
        if (floor.Number("rotation") is { } turnDeg && turnDeg % 360 != 0)
        {
            job.Ignore($"The floor '{name}' has a rotation of {turnDeg}°, which is not applied: it is read as drawn.");
        }

        return sheet with
        {
            Sheet = size with { Placement = placement },
        };
    }

    /// <summary>
    /// The points of an area or access point, under any version's names. Each may be given once per unit; metres are
    /// taken where they are there.
    /// </summary>
    public static IEnumerable<JsonElement> PointsOf(JsonElement owner)
    {
        var points = owner
            .Items("coordinates")
            .Append(owner.Get("coordinate"))
            .Select(coordinate => coordinate.Get("coordinate_xyz"))
            .Concat(owner.Items("coordinates_xyz"))
            .Append(owner.Get("coordinate_xyz"))
            .Where(point => point.IsGiven());
        return points
            .GroupBy(point => UnitOf(point.Text("unit")))
            .MinBy(unit => (-unit.Count(), unit.Key != "meters", unit.Key != "feet"))
            ?? Enumerable.Empty<JsonElement>();
    }

    public double MetresPer(string? unit) =>
        UnitOf(unit) switch
        {
            "meters" => 1,
            "feet" => MetresPerFoot,
            "pixels" or null => MetresPerPixel,
            _ => throw UserFile.Fault(
                $"The OpenIntent file has the unit {Names.Quote(unit!)}. It must be pixels, meters or feet."
            ),
        };

    public double[]? ToMetres(JsonElement point) =>
        point.Number("x") is { } x && point.Number("y") is { } y
            ? Sheet.Placement.Apply(new Point2(x, y) * MetresPer(point.Text("unit"))).ToPlan()
            : null;

    public List<double[]> CornersOf(JsonElement owner) => Polygons.Whole(PointsOf(owner.Get("area")).Select(ToMetres));

    /// <summary>A point's height above the floor; null where it has none.</summary>
    public double? HeightOf(JsonElement point) => point.Positive("z") * MetresPer(point.Text("unit"));

    /// <summary>
    /// How high the platform is that a wall or access point stands on; null where it is on the floor.
    /// </summary>
    public double? PlatformM(JsonElement item) =>
        item.Text("elevated_area_name") is { } name ? HeightOf(Platforms.Of(name)) : null;

    /// <summary>A corner of each elevated area, by its name.</summary>
    private Dictionary<string, JsonElement> Platforms { get; } =
        Json.Items("elevated_areas")
            .By("name")
            .ToDictionary(area => area.Key, area => PointsOf(area.Value.Get("area")).FirstOrDefault());

    /// <summary>The schema's spelling of a unit.</summary>
    private static string? UnitOf(string? written) =>
        written?.Trim().ToLowerInvariant() switch
        {
            "m" or "meter" or "metre" or "metres" => "meters",
            "ft" or "foot" => "feet",
            "px" or "pixel" => "pixels",
            var unit => unit,
        };

    private static double Scale(JsonElement floor, Sheet size, ImportJob job)
    {
        if (Dimension(floor, "pixels", "width") is not { } pixels)
        {
            var isMetric = Dimension(floor, "meters", "width") is not null;
            job.Assume(
                $"The floor '{size.Name}' has no size in pixels, so its walls are read in "
                    + $"{(isMetric ? "metres" : "feet")}."
            );
            return isMetric ? 1 : MetresPerFoot;
        }

        var scale = size.WidthM / pixels;
        if (
            size.DepthM > 0
            && Math.Abs((Dimension(floor, "pixels", "length") * scale / size.DepthM ?? 1) - 1) > MostScaleError
        )
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"The floor '{size.Name}' has one scale by its width and another by its length. The width's is used."
            );
        }

        return scale;
    }

    private static double? Dimension(JsonElement floor, string unit, string name) =>
        floor.Items("dimensions").FirstOrDefault(size => UnitOf(size.Text("unit")) == unit).Positive(name);

    private static double? Metres(JsonElement floor, string name) =>
        Dimension(floor, "meters", name) ?? Dimension(floor, "feet", name) * MetresPerFoot;
}
