using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Fitting;

/// <summary>Where a survey's readings fall into groups: by transmitter, or by spot.</summary>
internal static class GroupWarnings
{
    // Fewer repeats than this change too little to be worth saying.
    private const double ReadingsPerSpotFrom = 1.5;

    public static IEnumerable<Warning> Of(TrendFit fit, IReadOnlyList<FittedReading> fitted, bool powerIsUnknown) =>
        fit.Equation.Form == CalibrationForm.Auto ? OfMerged(fit, fitted.Count) : OfPooled(fitted, powerIsUnknown);

    private static IEnumerable<Warning> OfMerged(TrendFit fit, int readings)
    {
        var spots = fit.Table.Readings.Count(place => !place.IsUnheard);
        if (readings >= ReadingsPerSpotFrom * spots)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"The {readings} readings are repeats at {Names.Count(spots, "spot")}. Each spot counts once, by its "
                    + "mean, and the bands are for such means."
            )
            {
                Figures = new Dictionary<string, double> { ["readings"] = readings, ["spots"] = spots },
            };
        }
    }

    private static IEnumerable<Warning> OfPooled(IReadOnlyList<FittedReading> fitted, bool powerIsUnknown)
    {
        var meansDb = fitted
            .GroupBy(point => point.Reading.Link.TxId)
            .Select(group => group.Average(point => point.MeasuredDb - point.FittedDb))
            .ToList();
        if (powerIsUnknown && meansDb.Count > 1)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"The {meansDb.Count} transmitters are taken to have one power; their mean residuals span "
                    + $"{meansDb.Max() - meansDb.Min():0.0} dB. If their powers differ, the slopes are wrong too: "
                    + "add an eirp_dbm column, or use the form auto."
            );
        }

        if (Repeats.CountSpots(fitted) is { } spots)
        {
            yield return new(
                WarningCodes.WeakFit,
                $"The {fitted.Count} readings are repeats at {Names.Count(spots, "spot")}, so the bands are too narrow "
                    + "and cross-validation flatters. Set localMedian, or use the form auto."
            );
        }
    }
}
