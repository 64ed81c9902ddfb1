using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>Describes a fit: its coefficients, its tests and its outliers.</summary>
internal sealed class FitReport(DesignTable table, Equation equation, Estimate estimate)
{
    private const double OutlierSigmas = 3.5;
    private const double OneDistanceRatio = 1.1;
    private const int MaxOutliers = 100;

    private readonly int count = table.Readings.Count;
    private readonly IReadOnlyList<FittedTerm> terms = equation.Terms;
    private readonly List<int> candidates =
    [
        .. Enumerable.Range(0, equation.Terms.Count).Where(i => equation.Held[i] is null),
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
        var fitted = new FittedReading[count];
        for (var i = 0; i < count; i++)
        {
            var measuredDb = DesignTable.Measured(table.Readings[i], equation.Form);
            var halfBandDb = estimate.HalfBandDb(table.Values(i), varianceShare: 1);
            fitted[i] = new(table.Readings[i], measuredDb, measuredDb - table.ResidualDb(i, estimate), halfBandDb);
        }

        var squares = fitted.Sum(point => Math.Pow(point.MeasuredDb - point.FittedDb, 2));
        var total = fitted.Select(point => point.MeasuredDb).PopulationVariance() * count;
        var outliers = Outliers(fitted);
        var correlations = Correlations();
        var result = new CalibrationResult
        {
            Form = equation.Form,
            RowsUsed = count,
            Coefficients = [.. Coefficients()],
            RmseDb = IsLeastSquares ? estimate.SigmaDb : Math.Sqrt(squares / count),
            R2 = total > 1e-9 ? 1 - (squares / total) : null,
            CrossValidation = crossValidation,
            Regression = IsLeastSquares ? Tests(correlations) : null,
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
                .. warnings.OfWeakness(result.R2),
                .. warnings.OfUnusedColumns(),
                .. GroupWarnings.Of(fitted, model.PowerIsUnknown),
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
    private static List<Outlier> Outliers(FittedReading[] fitted)
    {
        var residuals = Array.ConvertAll(fitted, point => point.MeasuredDb - point.FittedDb);
        var centreDb = residuals.Median();
        var spreadDb = Math.Max(1.4826 * residuals.Select(residual => Math.Abs(residual - centreDb)).Median(), 1);
        return
        [
            .. fitted
                .Select((point, i) => new Outlier(point.Reading.Row, residuals[i]))
                .Where(outlier => Math.Abs(outlier.ResidualDb - centreDb) > OutlierSigmas * spreadDb)
                .OrderByDescending(outlier => Math.Abs(outlier.ResidualDb)),
        ];
    }

    private List<Correlation> Correlations()
    {
        var factor = table.Whole.Factor();
        var products = factor.TransposeThisAndMultiply(factor);
        var sums = new double[terms.Count];
        for (var row = 0; row < count; row++)
        {
            var values = table.Values(row);
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += values[i];
            }
        }

        double Centred(int i, int j) => products[i, j] - (sums[i] * sums[j] / count);
        var varying = Enumerable.Range(0, terms.Count).Where(i => Centred(i, i) > 1e-12 * products[i, i]).ToList();
        return
        [
            .. varying.SelectMany(
                i => varying.Where(j => j > i),
                (i, j) =>
                    new Correlation(
                        terms[i].Name,
                        terms[j].Name,
                        Math.Clamp(Centred(i, j) / Math.Sqrt(Centred(i, i) * Centred(j, j)), -1, 1)
                    )
            ),
        ];
    }

    private RegressionTests Tests(List<Correlation> correlations)
    {
        static double Squares(Estimate fit) => fit.SigmaDb * fit.SigmaDb * fit.DegreesOfFreedom;
        bool IsPredictor(int i) => terms[i].Kind != TermKind.Constant;
        Estimate Solve(IEnumerable<int> free) => LeastSquares.Solve(table.Whole, equation, [.. free]);

        var full = Solve(table.Whole.Independent(candidates));
        double? Cp(Estimate fit) =>
            full.SigmaDb > 1e-9 ? (Squares(fit) / (full.SigmaDb * full.SigmaDb)) - count + (2 * fit.Free.Count) : null;
        var subsets = new List<Subset>();
        var subset = full;
        while (subset.Free.Any(IsPredictor))
        {
            subsets.Add(new Subset([.. subset.Free.Select(i => terms[i].Name)], subset.SigmaDb, Cp(subset)));
            var weakest = subset
                .Free.Where(IsPredictor)
                .MinBy(i => Math.Abs(subset.Values[i]) / (subset.StandardError(i) + 1e-300));
            subset = Solve(subset.Free.Where(i => i != weakest));
        }

        var predictors = estimate.Free.Count(IsPredictor);
        var explained = Squares(Solve(estimate.Free.Where(i => !IsPredictor(i)))) - Squares(estimate);
        double? f =
            predictors > 0 && estimate.SigmaDb > 1e-9
                ? Math.Max(explained, 0) / predictors / (estimate.SigmaDb * estimate.SigmaDb)
                : null;
        var p = 1 - (f is null ? null : (double?)FisherSnedecor.CDF(predictors, estimate.DegreesOfFreedom, f.Value));
        return new RegressionTests(f, p, (int)estimate.DegreesOfFreedom, Cp(estimate), subsets, correlations);
    }
}
