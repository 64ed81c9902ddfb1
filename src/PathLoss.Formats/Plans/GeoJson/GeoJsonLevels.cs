using System.Text.Json;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>Finds the levels that features are on: by number, by a level feature's id, or by name.</summary>
internal sealed class GeoJsonLevels
{
    private const int MaxNamed = 300;

    private readonly Dictionary<string, string> ordinalsById = [];
    private readonly ImportJob job;

    public GeoJsonLevels(List<JsonElement> features, List<GeoJsonShape> shapes, ImportJob job)
    {
        this.job = job;
        foreach (var (feature, shape) in features.Zip(shapes).Where(pair => pair.Second.Layer == "level"))
        {
            if (
                (feature.Text("id") ?? shape.Tags["id"]) is { } id
                && (shape.Tags["ordinal"] ?? shape.Tags["level"]) is { } ordinal
            )
            {
                ordinalsById.TryAdd(id, ordinal);
            }
        }
    }

    /// <summary>The shapes, each with its levels. Only those that make the plan are warned of.</summary>
    public List<GeoJsonShape> Place(List<GeoJsonShape> shapes)
    {
        var stated = shapes.ConvertAll(shape => (Shape: shape, Text: TextOf(shape), Ranges: RangesOf(shape)));
        var numbered = stated.SelectMany(one => one.Ranges).SelectMany(ends => ends);
        var above = (int)Math.Floor(numbered.DefaultIfEmpty(-1).Max()) + 1;
        var names = stated
            .Where(one => one is { Text: not null, Ranges: [] })
            .Select(one => one.Text!)
            .Distinct()
            .ToList();
        job.Require(names.Count, MaxNamed, "levels");
        if (names.Count > 0)
        {
            job.Assume(
                $"The levels {Names.Some(names)} have no numbers, and are stacked in that order from level {above}."
            );
        }

        Assume("Level 0", stated.Count(one => one is { Text: null, Ranges: [] }), "with no level");
        Assume(
            "The level beneath",
            stated.Count(one =>
                one.Ranges.Count > 0 && one.Ranges.TrueForAll(ends => ends is [var only] && !double.IsInteger(only))
            ),
            "on a half level"
        );
        long spread = 0;
        return stated.ConvertAll(one =>
        {
            List<int> levels =
                one.Ranges.Count > 0 ? [.. one.Ranges.SelectMany(WholeLevels).Distinct()]
                : one.Text is null ? [0]
                : [above + names.IndexOf(one.Text)];

            // A wall is up to four lines: two faces and two ends.
            spread += levels.Count * (long)one.Shape.Geometry.NumPoints;
            job.RequireWalls((int)Math.Min(spread / 4, int.MaxValue));
            return one.Shape with { Levels = levels };
        });
    }

    private static IEnumerable<int> WholeLevels(double[] ends) =>
        Enumerable.Range((int)Math.Floor(ends.Min()), (int)(Math.Floor(ends.Max()) - Math.Floor(ends.Min())) + 1);

    private string? TextOf(GeoJsonShape shape) =>
        shape.Tags["level"]
        ?? shape.Tags["ordinal"]
        ?? ordinalsById.GetValueOrDefault(shape.Tags["levelid"] ?? shape.Tags["floorid"] ?? "")
        ?? shape.Tags.Level;

    private List<double[]> RangesOf(GeoJsonShape shape) =>
        GeoJsonTags.Ranges($"{TextOf(shape)};{shape.Tags["repeaton"]}");

    private void Assume(string level, int count, string which)
    {
        if (count > 0)
        {
            job.Assume($"{level} is assumed for {Names.Count(count, "feature")} {which}.");
        }
    }
}
