using PathLoss.Calibration.Censoring;
using PathLoss.Calibration.Transmitters;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>A survey's equation, fitted to all of its readings: the model before any local correction.</summary>
internal sealed record TrendFit(DesignTable Table, Equation Equation, Estimate Estimate, ReceiverFloor Floor)
{
    private const int PoolingFromTransmitters = 4;
    private const double PoolingFromRatio = 1.7;

    /// <summary>Fits a survey and options that have been checked.</summary>
    public static TrendFit Of(Survey survey, CalibrationOptions options, CancellationToken cancellation)
    {
        var floor = new ReceiverFloor(SurveyHeights.OfTransmitters(survey), options);
        var readings = options.LocalMedian == true ? LocalMedians.Of(floor.Readings) : floor.Readings;
        var equation = new Equations(survey with { Readings = readings }, options, cancellation).Write() with
        {
            Floor = floor.Dbm is { } floorDbm ? new Hearing(floorDbm, 0) : null,

            // With its weak links left out, a transmitter's own readings show too flat a slope.
            PoolsTransmitters = options.Unheard == UnheardRows.Skip,
        };
        TrendFit Fit(IReadOnlyList<Reading> places)
        {
            var table = new DesignTable(places, equation, cancellation);
            var estimate = equation.Fit(table, Fold.None, whole: null, cancellation)
                ?? throw new InputException(
                    "form",
                    $"Least squares needs more readings than terms, and there are {table.Whole.Rows}. "
                        + "The form auto works from one."
                );
            return new TrendFit(table, equation, estimate, floor).WithDeadZones(cancellation).OrPooled(cancellation);
        }

        if (equation.Form != CalibrationForm.Auto)
        {
            return Fit(readings);
        }

        if (readings.All(reading => reading.Link.RxPosition is not null))
        {
            return Fit(Repeats.Merge(readings));
        }

        var apart = Fit(readings);
        return Repeats.CountSpots(apart.Fitted()) is null ? apart : Fit(Repeats.Merge(readings));
    }

    /// <summary>Each heard reading beside the fit.</summary>
    public List<FittedReading> Fitted()
    {
        var fitted = new List<FittedReading>();
        foreach (var (i, place) in Table.Readings.Index().Where(one => !one.Item.IsUnheard))
        {
            var residualDb = Table.ResponseDb(i) - Table.MeanDb(i, Estimate);
            var fittedDb = DesignTable.Measured(place, Equation.Form) - residualDb;
            var variance = Estimate.PredictiveVariance(Table.Values(i), Table.Radios.Of(i));
            var halfBandDb = Estimate.Score90 * Math.Sqrt(variance);
            foreach (var sample in place.Samples ?? [place])
            {
                fitted.Add(new(sample, DesignTable.Measured(sample, Equation.Form), fittedDb, halfBandDb));
            }
        }

        return fitted;
    }

    private TrendFit WithDeadZones(CancellationToken cancellation)
    {
        if (DeadZones.Mark(Table, Estimate.Hearing) is not { } marked)
        {
            return this;
        }

        var equation = Equation with { Floor = Estimate.Hearing };
        var table = new DesignTable(marked, equation, cancellation);
        return new TrendFit(table, equation, equation.Fit(table, Fold.None, whole: null, cancellation)!, Floor);
    }

    /// <summary>
    /// With offsets, the slopes come from within each transmitter's readings. Where the same slopes do not hold between
    /// transmitters, as for masts at several distances, the offsets swell to make up for it and a new transmitter is
    /// badly served. The pooled fit then needs far smaller ones, and is taken instead.
    /// </summary>
    private TrendFit OrPooled(CancellationToken cancellation)
    {
        if (Equation.PoolsTransmitters || Estimate.Offsets.Length < PoolingFromTransmitters)
        {
            return this;
        }

        var equation = Equation with { PoolsTransmitters = true };
        var pooled = equation.Fit(Table, Fold.None, Estimate, cancellation)!;
        return Estimate.OffsetSigmaDb > PoolingFromRatio * pooled.OffsetSigmaDb
            ? this with
            {
                Equation = equation,
                Estimate = pooled,
            }
            : this;
    }
}
