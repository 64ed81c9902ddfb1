using System.Text.Json;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>One floor of a document: y up, and wall points in the pixels of its image.</summary>
internal sealed record OpenIntentSheet(JsonElement Json, double MetresPerPixel)
{
    public const double MetresPerFoot = 0.3048;

    public int Level { get; init; }

    public double? HeightM => Metres(Json, "height");

    /// <summary>Null for a floor with no scale.</summary>
    public static OpenIntentSheet? Of(JsonElement floor, ImportJob job)
    {
        var name = Names.Quote(floor.Text("name") ?? "");
        if (Metres(floor, "width") is not { } widthM)
        {
            job.Warn(WarningCodes.InputIgnored, $"Left out: the floor {name}, which has no scale.");
            return null;
        }

        if (Dimension(floor, "pixels", "width") is { } pixels)
        {
            return new(floor, widthM / pixels);
        }

        var isMetric = Dimension(floor, "meters", "width") is not null;
        job.Warn(
            WarningCodes.InputAssumed,
            $"The floor {name} has no size in pixels, so its walls are read in {(isMetric ? "metres" : "feet")}."
        );
        return new(floor, isMetric ? 1 : MetresPerFoot);
    }

    /// <summary>
    /// The points of an area or access point, under any version's names. Each may be given once per unit; metres are
    /// taken where they are there.
    /// </summary>
    public static IEnumerable<JsonElement> PointsOf(JsonElement owner) =>
        owner
            .Items("coordinates")
            .Select(coordinate => coordinate.Get("coordinate_xyz"))
            .Concat(owner.Items("coordinates_xyz"))
            .Append(owner.Get("coordinate_xyz"))
            .Where(point => point.IsGiven())
            .GroupBy(point => point.Text("unit"))
            .MinBy(unit =>
                unit.Key switch
                {
                    "meters" => 0,
                    "feet" => 1,
                    _ => 2,
                }
            )
        ?? Enumerable.Empty<JsonElement>();

    public double MetresPer(string? unit) =>
        unit switch
        {
            "meters" => 1,
            "feet" => MetresPerFoot,
            _ => MetresPerPixel,
        };

    public double[]? ToMetres(JsonElement point, string? unit) =>
        point.Number("x") is { } x && point.Number("y") is { } y
            ? ImportJob.Point(x * MetresPer(unit), y * MetresPer(unit))
            : null;

    private static double? Dimension(JsonElement floor, string unit, string name) =>
        floor.Items("dimensions").FirstOrDefault(size => size.Text("unit") == unit).Positive(name);

    private static double? Metres(JsonElement floor, string name) =>
        Dimension(floor, "meters", name) ?? Dimension(floor, "feet", name) * MetresPerFoot;
}
