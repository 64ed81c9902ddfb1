using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Spatial;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>Fits a model to a survey.</summary>
public static class Calibrator
{
    internal const string DefaultId = "calibrated";

    /// <summary>The frequency at which priors are taken where a survey has none.</summary>
    internal const double NominalFrequencyMhz = 2400;

    /// <summary>Fits the survey, and reports how well the fit predicts readings that it did not see.</summary>
    /// <exception cref="InputException">The options or readings are impossible, or cannot decide the fit.</exception>
    public static CalibrationResult Fit(
        Survey survey,
        CalibrationOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new CalibrationOptions();
        var unheard = survey.Readings.Count(reading => reading.IsUnheard);
        survey = survey with { Readings = [.. survey.Readings.Where(reading => !reading.IsUnheard)] };
        CalibrationRules.Require(survey, options);
        var warnings = CalibrationRules.UnusedOptions(options).ToList();
        if (options.LocalMedian == true)
        {
            survey = survey with { Readings = LocalMedians.Of(survey.Readings) };
        }

        var equation = new Equations(survey, options, cancellation).Write();
        var table = new DesignTable(survey.Readings, equation, cancellation);
        var estimate = equation.Fit(table.Whole)
            ?? throw new InputException(
                "form",
                $"Least squares needs more readings than terms, and there are {survey.Readings.Count}. "
                    + $"The form auto works from one."
            );
        var report = new FitReport(table, equation, estimate);
        report.RequireDistanceSeparable();

        var isSpatial = options.Spatial == true;
        var all = Enumerable.Range(0, survey.Readings.Count);
        var model = Document(table, equation, estimate) with
        {
            Id = options.Id ?? DefaultId,
            Scenario = options.Scenario ?? Scenario.Within,
            PowerIsUnknown = survey.PowerIsUnknown && equation.Form != CalibrationForm.EntryLoss,
            TurnLossDb = survey.TurnLossDb,
            Spatial = isSpatial ? Krige(table, estimate, all) : null,
        };
        var result = report.Describe(model, CrossValidate(table, equation, isSpatial, cancellation));
        return result with { RowsUnheard = unheard, Warnings = [.. warnings, .. result.Warnings] };
    }

    private static CalibratedModel Document(DesignTable table, Equation equation, Estimate estimate)
    {
        var count = equation.Terms.Count;
        var kept = Enumerable
            .Range(0, count)
            .Where(i => estimate.Free.Contains(i) || equation.Held[i] is not null)
            .ToList();
        var terms = kept.Select(i =>
            equation.Terms[i] with
            {
                Value = estimate.Values[i],
                Surveyed = equation.Terms[i]
                    is { Kind: TermKind.Walls or TermKind.Column or TermKind.LogColumn, Of: not "distance_m" }
                    ? table.Range(i)
                    : null,
            }
        );

        // A wall that could not be told from another column is in that column's value, and must not get its prior too.
        var absorbed = equation.Terms.Where(
            (term, i) => !kept.Contains(i) && (term.Kind == TermKind.Walls || Regressors.IsFloorTerm(term))
        );
        var order = kept.Concat(absorbed.Select(term => equation.Terms.ToList().IndexOf(term))).ToList();
        return new CalibratedModel
        {
            FormatVersion = CalibratedModel.CurrentFormatVersion,
            Id = "",
            Form = equation.Form,
            Readings = table.Readings.Count,
            AddsFreeSpaceAt1M = equation.AddsFreeSpaceAt1M,
            CountsWalls = equation.CountsWalls || equation.Terms.Any(term => term.Kind == TermKind.Walls),
            CountsFloors = equation.CountsFloors,
            Terms = [.. terms, .. absorbed],
            Covariance = [.. order.SelectMany(i => order.Select(j => estimate.Covariance[(i * count) + j]))],
            SigmaDb = estimate.SigmaDb,
            DegreesOfFreedom = estimate.DegreesOfFreedom,
            Validity = Surveyed(table.Readings, equation),
        };
    }

    private static Validity Surveyed(IReadOnlyList<Reading> readings, Equation equation)
    {
        Interval? Range(Func<Reading, double?> read) =>
            readings.Min(read) is { } least ? new Interval(least, readings.Max(read)!.Value) : null;

        var frequency = Range(reading => reading.Link.FrequencyMhz);
        return new Validity
        {
            FrequencyMhz = frequency is null
                ? null
                : new(Interval.Around(frequency.Min).Min, Interval.Around(frequency.Max).Max),
            DistanceM = equation.Form == CalibrationForm.EntryLoss ? null : Range(reading => reading.Link.DistanceM),
            FloorsCrossed = equation.CountsFloors ? Range(reading => reading.Link.FloorsCrossed ?? 0) : null,
            Level = equation.Terms.Any(term => term.Kind is >= TermKind.LevelPower and <= TermKind.Level)
                ? Range(reading => reading.Floor?.Level)
                : null,
        };
    }

    private static SpatialCorrection Krige(DesignTable table, Estimate estimate, IEnumerable<int> rows) =>
        CovarianceSearch.Fit(rows.Select(i => (table.Readings[i], table.ResidualDb(i, estimate))), estimate.SigmaDb);

    private static CrossValidation? CrossValidate(
        DesignTable table,
        Equation equation,
        bool isSpatial,
        CancellationToken cancellation
    )
    {
        var count = table.Readings.Count;
        if (count < DesignTable.Folds)
        {
            return null;
        }

        var squares = 0.0;
        var hits = 0;
        for (var fold = 0; fold < DesignTable.Folds; fold++)
        {
            if (equation.Fit(table.Without(fold)) is not { } estimate)
            {
                return null;
            }

            var training = Enumerable.Range(0, count).Where(i => i % DesignTable.Folds != fold);
            var kriging = isSpatial ? new Kriging(Krige(table, estimate, training)) : null;
            for (var i = fold; i < count; i += DesignTable.Folds)
            {
                cancellation.ThrowIfCancellationRequested();
                var link = table.Readings[i].Link;
                var local = kriging?.At(link.TxId ?? "", link.RxPosition!, table.Readings[i].Floor) ?? new Kriged(0, 1);
                var errorDb = table.ResidualDb(i, estimate) - local.CorrectionDb;
                squares += errorDb * errorDb;
                hits += Math.Abs(errorDb) <= estimate.HalfBandDb(table.Values(i), local.VarianceShare) + 1e-9 ? 1 : 0;
            }
        }

        return new CrossValidation(Math.Sqrt(squares / count), (double)hits / count);
    }
}
