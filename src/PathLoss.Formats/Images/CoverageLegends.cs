using PathLoss.Coverage;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>The colours of a map's layer, chosen by the kind of its values and by what is required of them.</summary>
internal static class CoverageLegends
{
    private const int UsualClasses = 10;
    private const int MaxClasses = 31;
    private const int MaxPassingClasses = 8;

    // A level has one colour on every map, so that maps can be compared.
    private const double BrightestDbm = -40;
    private const double UsualDarkestDbm = -100;

    public static Legend Of(CoverageMap map, MapLayer layer, Raster values, double? limit)
    {
        var title = layer.Unit.Length > 0 ? $"{layer.Title} ({layer.Unit})" : layer.Title;
        var stepDb = map.Request.ContourStepDb;
        limit ??= LimitOf(map, layer);
        return (layer.Kind, limit) switch
        {
            (LayerKind.Server, _) => ServerColours.Of(title, values, ServerLabels.Of([.. map.ServerIds])),
            (LayerKind.Flag, _) => new(title, [new(Passing(0.3), "yes"), new(Failure, "no")], yes => yes > 0 ? 0 : 1),
            (LayerKind.Probability, _) => Legend.Stepped(title, 0.9, 0.1, UsualClasses, BrightToDark),
            (LayerKind.Steps, _) => Listed(title, values.Values, limit, layer.HigherIsBetter),
            (LayerKind.Level, null) => Levels(title, stepDb, map.Summary.SensitivityDbm),
            (LayerKind.Level, { } least) => Above(title, least, stepDb, spanDb: BrightestDbm - least),
            (_, { } least) when layer.HigherIsBetter => Above(title, least, stepDb, spanDb: 30),
            _ => Fitted(title, values.Values, stepDb, layer.HigherIsBetter),
        };
    }

    /// <summary>What is required of a layer. Where nobody has stated anything, nothing is shown as failing.</summary>
    private static double? LimitOf(CoverageMap map, MapLayer layer) =>
        map.Request is { Requirement: null, SensitivityDbm: null }
        && map.Request.Plan.Floors.All(floor => floor.Zones?.Any(zone => zone.Requirement is not null) != true)
            ? null
            : map.LimitOf(layer);

    /// <summary>Values are answered to a hundredth, and are judged as they are answered.</summary>
    public static bool Meets(bool higherIsBetter, float value, double limit) =>
        (higherIsBetter ? value - limit : limit - value) > -0.005;

    /// <summary>From −40 to −100 dBm; further down only for a receiver that hears less than that.</summary>
    public static Legend Levels(string title, double stepDb, double sensitivityDbm)
    {
        var spanDb = BrightestDbm - Math.Min(UsualDarkestDbm, sensitivityDbm);

        // Where there would be too many classes to read, each spans several steps.
        stepDb *= Math.Ceiling(spanDb / stepDb / (MaxClasses - 2));
        var topDbm = Math.Ceiling(BrightestDbm / stepDb) * stepDb;
        var classes = (int)Math.Ceiling((topDbm - BrightestDbm + spanDb) / stepDb) + 2;
        return Legend.Stepped(title, topDbm, stepDb, classes, BrightToDark);
    }

    private static Legend Above(string title, double least, double stepDb, double spanDb) =>
        Legend.AtLeast(title, least, stepDb, (int)Math.Clamp(Math.Round(spanDb / stepDb) + 1, 3, MaxPassingClasses));

    /// <summary>Classes over the values that the map holds, less its few most extreme cells; bright is good.</summary>
    private static Legend Fitted(string title, IReadOnlyList<float> values, double stepDb, bool higherIsBetter)
    {
        var stride = 1 + (values.Count / 100_000);
        var sorted = values
            .Where((value, i) => i % stride == 0 && float.IsFinite(value))
            .DefaultIfEmpty()
            .Order()
            .ToList();
        var least = sorted[sorted.Count / 500];
        var most = sorted[^((sorted.Count / 500) + 1)];
        var step = most - least > 2 * stepDb ? stepDb : Math.Max(Math.Ceiling((most - least) / UsualClasses), 1);
        var limit = Math.Clamp(100 / step, UsualClasses, MaxClasses);
        var classes = (int)Math.Clamp(Math.Floor(most / step) - Math.Floor(least / step) + 1, 2, limit);
        var top = (higherIsBetter ? Math.Floor(most / step) : Math.Floor(least / step) + classes - 1) * step;
        return Legend.Stepped(title, top, step, classes, share => BrightToDark(higherIsBetter ? share : 1 - share));
    }

    /// <summary>
    /// The values that occur, best first, in a few classes of which none holds both a pass and a failure.
    /// </summary>
    private static Legend Listed(string title, IReadOnlyList<float> values, double? limit, bool higherIsBetter)
    {
        const int FailingClasses = 3;
        var sense = higherIsBetter ? 1 : -1;
        var occurring = values.Where(float.IsFinite).Distinct().OrderByDescending(value => sense * value);
        var passes = occurring.ToLookup(value => limit is null || Meets(higherIsBetter, value, limit.Value));
        List<float[]> Classes(bool isPass, int most) =>
            [.. passes[isPass].Chunk(Math.Max((passes[isPass].Count() + most - 1) / most, 1))];
        static string Label(float[] members) =>
            string.Join(
                " to ",
                new[] { members.Min(), members.Max() }.Distinct().Select(one => Number(Math.Round(one, 1)))
            );
        var good = Classes(isPass: true, MaxPassingClasses);
        var bad = Classes(isPass: false, FailingClasses);
        var swatches = good.Select((members, i) => (members, Share: i / Math.Max(good.Count - 1.0, 1)))
            .Select(one => new Swatch(
                limit is null ? BrightToDark(one.Share) : Passing(0.9 * (1 - one.Share)),
                Label(one.members)
            ))
            .Concat(
                bad.Select((members, i) => new Swatch(Mix(NearMiss, Failure, i / 2.0), $"{Label(members)}: fails"))
            );
        var classOf = good.Concat(bad).SelectMany((members, i) => members.Select(value => (value, i))).ToDictionary();
        return new Legend(title, [.. swatches], value => classOf[value]);
    }
}
