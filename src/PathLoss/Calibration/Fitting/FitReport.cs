using MathNet.Numerics.Statistics;
using PathLoss.Calibration.Transmitters;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>Describes a fit: its coefficients, its tests and its outliers.</summary>
internal sealed class FitReport(TrendFit fit)
{
    private const double OutlierSigmas = 3.5;
    private const double OneDistanceRatio = 1.1;
    private const int MaxOutliers = 100;

    private readonly DesignTable table = fit.Table;
    private readonly Equation equation = fit.Equation;
    private readonly Estimate estimate = fit.Estimate;
    private readonly IReadOnlyList<FittedTerm> terms = fit.Equation.Terms;
    private readonly List<int> candidates =
    [
        .. Enumerable.Range(0, fit.Equation.Terms.Count).Where(i => fit.Equation.Held[i] is null),
    ];

    private bool IsLeastSquares => equation.Form != CalibrationForm.Auto;

    /// <summary>
    /// A slope that the readings cannot decide would be a plausible wrong answer at every other distance.
    /// </summary>
    public void RequireDistanceSeparable()
    {
        if (!IsLeastSquares || !CalibrationRules.NeedsDistance(equation.Form))
        {
            return;
        }

        var lost = Dependent()
            .Any(i => terms[i].Kind is TermKind.Distance or TermKind.NearDistance or TermKind.FarDistance);
        var distancesM = table.Readings.Select(reading => reading.Link.DistanceM!.Value).ToList();
        var isLevelFree = candidates.Any(i => terms[i].Kind == TermKind.Constant);
        var isSlopeFree = estimate.Free.Any(i => terms[i].Kind is TermKind.Distance or TermKind.NearDistance);
        if (lost || (isLevelFree && isSlopeFree && distancesM.Max() < OneDistanceRatio * distancesM.Min()))
        {
            throw new InputException(
                "form",
                "The readings are all at one distance, or on one side of the breakpoint, "
                    + "so they cannot decide a slope. "
                    + "Measure at other distances, hold the exponent with fixed, or use the form auto."
            );
        }
    }

    public CalibrationResult Describe(CalibratedModel model, CrossValidation? crossValidation)
    {
        var fitted = fit.Fitted();
        var count = fitted.Count;
        var squares = fitted.Sum(point => Math.Pow(point.MeasuredDb - point.FittedDb, 2));
        var total = fitted.Select(point => point.MeasuredDb).PopulationVariance() * count;
        var outliers = Outliers(fitted);
        var tests = new RegressionReport(fit, candidates);
        var correlations = tests.Correlations();
        var result = new CalibrationResult
        {
            Form = equation.Form,
            RowsUsed = count,
            Coefficients = [.. Coefficients()],
            RmseDb = IsLeastSquares ? estimate.SigmaDb : Math.Sqrt(squares / count),
            R2 = total > 1e-9 ? 1 - (squares / total) : null,
            CrossValidation = crossValidation,
            Regression = IsLeastSquares && !table.HasCensoredRows ? tests.Tests(correlations) : null,
            Hearing = estimate.Hearing,
            Transmitters = Transmitters(),
            Outliers = [.. outliers.Take(MaxOutliers)],
            Model = model,
            Fitted = fitted,
        };
        var warnings = new FitWarnings(table.Readings, equation, estimate);
        return result with
        {
            Warnings =
            [
                .. FitWarnings.OfOutliers(outliers),
                .. warnings.OfInseparable(Dependent(), correlations),
                .. warnings.OfWeakness(table.HasCensoredRows ? null : result.R2),
                .. warnings.OfUnusedColumns(),
                .. GroupWarnings.Of(fit, fitted, model.PowerIsUnknown),
            ],
        };
    }

    private List<int> Dependent() => [.. candidates.Except(table.Whole.Independent(candidates))];

    private IEnumerable<Coefficient> Coefficients()
    {
        for (var i = 0; i < terms.Count; i++)
        {
            var value = estimate.Values[i];
            var error = estimate.StandardError(i);
            if (equation.Held[i] is not null)
            {
                yield return new Coefficient(terms[i].Name, value, null, null, null);
            }
            else if (estimate.Free.Contains(i))
            {
                yield return new Coefficient(
                    terms[i].Name,
                    value,
                    error,
                    error > 0 ? value / error : null,
                    estimate.Significance(i)
                );
            }
        }

        foreach (var term in terms.Where(term => term.Kind is TermKind.FarDistance or TermKind.HighLevels))
        {
            yield return new Coefficient(
                term.Kind == TermKind.FarDistance ? "breakpoint_m" : "break_level",
                term.At!.Value,
                null,
                null,
                null
            );
        }
    }

    /// <summary>
    /// Judged against a spread from the median residual, which the outliers themselves cannot inflate.
    /// </summary>
    private static List<Outlier> Outliers(List<FittedReading> fitted)
    {
        var residuals = fitted.ConvertAll(point => point.MeasuredDb - point.FittedDb);
        var centreDb = residuals.Median();
        var spreadDb = Math.Max(1.4826 * residuals.Select(residual => Math.Abs(residual - centreDb)).Median(), 1);
        return
        [
            .. fitted
                .Select((point, i) => new Outlier(point.Reading.Row, residuals[i]))
                .Where((_, i) => !fitted[i].Reading.IsOnFloor)
                .Where(outlier => Math.Abs(outlier.ResidualDb - centreDb) > OutlierSigmas * spreadDb)
                .OrderByDescending(outlier => Math.Abs(outlier.ResidualDb)),
        ];
    }

    private List<FittedTransmitter> Transmitters()
    {
        var heard = new int[table.Radios.All.Count];
        foreach (var (i, place) in table.Readings.Index().Where(one => !one.Item.IsUnheard))
        {
            heard[table.Radios.Of(i)] += place.Samples?.Count ?? 1;
        }

        return
        [
            .. table
                .Radios.All.Take(SurveyedRadios.MaxCount)
                .Select(
                    (radio, i) =>
                        new FittedTransmitter
                        {
                            Id = radio.TxId,
                            FrequencyMhz = radio.FrequencyMhz,
                            RowsUsed = heard[i],
                            OffsetDb = estimate.OffsetDb(i),
                            Position = radio.Position,
                            PositionErrorM = radio.PositionErrorM,
                        }
                ),
        ];
    }
}
