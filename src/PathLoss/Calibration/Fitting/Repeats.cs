using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;

namespace PathLoss.Calibration.Fitting;

/// <summary>Samples of one link share its shadowing, so together they are worth one reading.</summary>
internal sealed class Repeats : IEqualityComparer<Reading>
{
    private const double RepeatsFrom = 4;

    // The share of the scatter that rows with no position must have in common before they count as repeats.
    private const double CommonShareFrom = 0.3;

    private readonly SurveyBands bands;

    private Repeats(IReadOnlyList<Reading> readings) => bands = new SurveyBands(readings);

    /// <summary>One reading for each link, with the mean of its heard samples.</summary>
    public static IReadOnlyList<Reading> Merge(IReadOnlyList<Reading> readings) =>
        [.. readings.GroupBy(reading => reading, new Repeats(readings)).Select(Mean)];

    /// <summary>
    /// The number of spots, where many rows are alike and err together; else null. Rows at one distance may just as
    /// well be from different places, and only their residuals can tell.
    /// </summary>
    public static int? CountSpots(IReadOnlyList<FittedReading> fitted)
    {
        static double Squares(IEnumerable<FittedReading> points)
        {
            var meanDb = points.Average(point => point.MeasuredDb - point.FittedDb);
            return points.Sum(point => Math.Pow(point.MeasuredDb - point.FittedDb - meanDb, 2));
        }

        var spots = fitted.GroupBy(one => one.Reading, new Repeats([.. fitted.Select(one => one.Reading)])).ToList();
        if (fitted.Count < RepeatsFrom * spots.Count)
        {
            return null;
        }

        var whole = Squares(fitted) / (fitted.Count - 1);
        var within = spots.Sum(Squares) / (fitted.Count - spots.Count);
        return whole > 0.01 && 1 - (within / whole) > CommonShareFrom ? spots.Count : null;
    }

    public bool Equals(Reading? x, Reading? y) =>
        SpotOf(x!) == SpotOf(y!)
        && SurveyedRadios.KeyOf(x!, bands) == SurveyedRadios.KeyOf(y!, bands)
        && PathOf(x!.Link) == PathOf(y!.Link)
        && (x.Link.Walls ?? []).SequenceEqual(y.Link.Walls ?? []);

    public int GetHashCode(Reading obj)
    {
        var hash = new HashCode();
        hash.Add((SpotOf(obj), PathOf(obj.Link), obj.Link.TxPosition));
        hash.Add(obj.Link.TxId ?? "", StringComparer.OrdinalIgnoreCase);
        foreach (var wall in obj.Link.Walls ?? [])
        {
            hash.Add(wall.Count);
        }

        return hash.ToHashCode();
    }

    private static (double?, int?, Position?) SpotOf(Reading reading) =>
        (reading.Link.DistanceM, reading.Floor?.Level, reading.Link.RxPosition);

    private static (int?, string?, double?, bool?, double?) PathOf(Link link) =>
        (link.FloorsCrossed, link.FloorMaterial, link.FloorLossDb, link.LineOfSight, link.ExtraLossDb);

    private static Reading Mean(IEnumerable<Reading> group)
    {
        if (group.ToList() is not { Count: > 1 } all)
        {
            return group.First();
        }

        var heard = all.FindAll(one => !one.IsUnheard);
        if (heard.Count == 0)
        {
            return all[0];
        }

        // Samples on other channels of the band are brought to the lowest by the free-space law.
        var first = heard.MinBy(one => one.Link.FrequencyMhz)!;
        double AtFirst(Reading one) =>
            one.LossDb - (20 * Math.Log10(one.Link.FrequencyMhz / first.Link.FrequencyMhz ?? 1));
        return first with
        {
            LossDb = heard.Average(AtFirst),
            IsOnFloor = 2 * heard.Count(one => one.IsOnFloor) > heard.Count,
            Samples = heard,
        };
    }
}
