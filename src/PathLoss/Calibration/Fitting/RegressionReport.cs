using MathNet.Numerics.Distributions;

namespace PathLoss.Calibration.Fitting;

/// <summary>The statistics of a regression: correlations, the F test and Mallows' Cp.</summary>
/// <param name="fit">The fit.</param>
/// <param name="candidates">The terms that are not held.</param>
internal sealed class RegressionReport(TrendFit fit, List<int> candidates)
{
    private readonly DesignTable table = fit.Table;
    private readonly Equation equation = fit.Equation;
    private readonly Estimate estimate = fit.Estimate;
    private readonly IReadOnlyList<FittedTerm> terms = fit.Equation.Terms;
    private readonly int count = fit.Table.Whole.Rows;

    public List<Correlation> Correlations()
    {
        var factor = table.Whole.Factor();
        var products = factor.TransposeThisAndMultiply(factor);
        var sums = new double[terms.Count];
        foreach (var row in Enumerable.Range(0, table.Count).Where(row => !table.Readings[row].IsCensored))
        {
            var values = table.Values(row);
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += values[i];
            }
        }

        double Centred(int i, int j) => products[i, j] - (sums[i] * sums[j] / count);
        var varying = Enumerable
            .Range(0, terms.Count)
            .Where(i => terms[i].BandMhz is null && Centred(i, i) > 1e-12 * products[i, i])
            .ToList();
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

    public RegressionTests Tests(List<Correlation> correlations)
    {
        static double Squares(Estimate one) => one.SigmaDb * one.SigmaDb * one.DegreesOfFreedom;
        bool IsPredictor(int i) => terms[i].Kind != TermKind.Constant;
        Estimate Solve(IEnumerable<int> free) => LeastSquares.Solve(table.Whole, equation, [.. free]);

        var full = Solve(table.Whole.Independent(candidates));
        double? Cp(Estimate one) =>
            full.SigmaDb > 1e-9 ? (Squares(one) / (full.SigmaDb * full.SigmaDb)) - count + (2 * one.Free.Count) : null;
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
