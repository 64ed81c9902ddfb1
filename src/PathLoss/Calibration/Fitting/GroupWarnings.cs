using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Fitting;

/// <summary>Where a survey's readings fall into groups that a fit takes to be alike, or independent.</summary>
internal static class GroupWarnings
{
    private const double RepeatsFrom = 4;

    // The share of the scatter that repeats at one spot must have in common before they are worth a warning.
    private const double CommonShareFrom = 0.3;

    public static IEnumerable<Warning> Of(IReadOnlyList<FittedReading> fitted, bool powerIsUnknown)
    {
        var meansDb = fitted
            .GroupBy(point => point.Reading.Link.TxId)
            .Select(group => group.Average(ResidualDb))
            .ToList();
        if (powerIsUnknown && meansDb.Count > 1)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"The {meansDb.Count} transmitters are taken to have one power; their mean residuals span "
                    + $"{meansDb.Max() - meansDb.Min():0.0} dB. If their powers differ, the slopes are wrong too: "
                    + $"add an "
                    + "eirp_dbm column, or fit each with txId."
            );
        }

        var spots = fitted.GroupBy(point => SpotOf(point.Reading)).Select(spot => spot.ToList()).ToList();
        if (fitted.Count >= RepeatsFrom * spots.Count && CommonShare(fitted, spots) > CommonShareFrom)
        {
            yield return new(
                WarningCodes.WeakFit,
                $"The {fitted.Count} readings are repeats at {Names.Count(spots.Count, "spot")}, "
                    + $"so the bands are too narrow "
                    + "and cross-validation flatters. Set localMedian, which leaves one reading for each."
            );
        }
    }

    private static double ResidualDb(FittedReading point) => point.MeasuredDb - point.FittedDb;

    private static (string?, double?, int?, int?, Position?) SpotOf(Reading reading) =>
        (
            reading.Link.TxId,
            reading.Link.DistanceM,
            reading.Link.FloorsCrossed,
            reading.Floor?.Level,
            reading.Link.RxPosition
        );

    /// <summary>One less the ratio of the variance within spots to the whole.</summary>
    private static double CommonShare(IReadOnlyList<FittedReading> fitted, List<List<FittedReading>> spots)
    {
        static double Squares(IEnumerable<FittedReading> points)
        {
            var meanDb = points.Average(ResidualDb);
            return points.Sum(point => Math.Pow(ResidualDb(point) - meanDb, 2));
        }

        var whole = Squares(fitted) / (fitted.Count - 1);
        return whole > 0.01 ? 1 - (spots.Sum(Squares) / (fitted.Count - spots.Count) / whole) : 0;
    }
}
