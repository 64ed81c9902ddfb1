using MathNet.Numerics.LinearAlgebra;

namespace PathLoss.Calibration.Fitting;

/// <summary>
/// A normal prior on the coefficients and an inverse-gamma prior on the scatter, independent of each other.
/// The two posteriors are found in turn until they agree (variational Bayes; Bishop 2006, §10.3).
/// </summary>
internal static class BayesianFit
{
    private const int MaxRounds = 30;

    public static Estimate Fit(Triangle table, Equation equation)
    {
        var factor = table.Factor();
        var response = table.Response();
        var gram = factor.TransposeThisAndMultiply(factor);
        var moments = factor.TransposeThisAndMultiply(response);
        var priorMean = Vector<double>.Build.DenseOfEnumerable(equation.Priors.Select(prior => prior.Mean));
        var priorPrecision = PriorCovariance(equation).Inverse();
        var priorSquares = Priors.ScatterReadings * equation.PriorScatterDb * equation.PriorScatterDb;

        var variance = priorSquares / Priors.ScatterReadings;
        for (var round = 1; ; round++)
        {
            var precision = (gram / variance) + priorPrecision;
            var covariance = precision.Inverse();
            var values = Constrained(precision, (moments / variance) + (priorPrecision * priorMean), equation);
            var misfit = (factor * values) - response;
            var spent = (gram * covariance).Trace() / variance;
            var squares = table.ResidualSquares + misfit.DotProduct(misfit) + (spent * variance);
            var next = (priorSquares + squares) / (Priors.ScatterReadings + table.Rows);
            if (round == MaxRounds || Math.Abs(next - variance) < 1e-6 * variance)
            {
                var degreesOfFreedom = Priors.ScatterReadings + Math.Max(table.Rows - spent, 0);
                return new Estimate([.. values], covariance.ToRowMajorArray(), Math.Sqrt(next), degreesOfFreedom)
                {
                    Free = [.. Enumerable.Range(0, values.Count).Where(i => equation.Held[i] is null)],
                };
            }

            variance = next;
        }
    }

    private static Matrix<double> PriorCovariance(Equation equation) =>
        Matrix<double>.Build.Dense(equation.Terms.Count, equation.Terms.Count, (i, j) =>
        {
            var bothFloors = Regressors.IsFloorTerm(equation.Terms[i]) && Regressors.IsFloorTerm(equation.Terms[j]);
            var correlation =
                i == j ? 1
                : bothFloors ? Priors.FloorCorrelation
                : 0;
            return correlation * Deviation(i) * Deviation(j);

            double Deviation(int term) =>
                equation.Held[term] is null ? Math.Max(equation.Priors[term].Deviation, 0.1) : 1e-4;
        });

    /// <summary>The most probable values with no loss below zero, by Lawson and Hanson's active sets.</summary>
    private static Vector<double> Constrained(Matrix<double> precision, Vector<double> pull, Equation equation)
    {
        var count = pull.Count;
        var bounded = Enumerable
            .Range(0, count)
            .Where(i => equation.Terms[i].Kind != TermKind.Constant && equation.Held[i] is null)
            .ToList();
        var atZero = new HashSet<int>();
        var values = Solve();
        for (var step = 0; step < 4 * count; step++)
        {
            var slope = pull - (precision * values);
            if (bounded.Where(i => values[i] < 0).ToList() is { Count: > 0 } negative)
            {
                atZero.Add(negative.MinBy(i => values[i] * Math.Sqrt(precision[i, i])));
            }
            else if (atZero.Where(i => slope[i] > 1e-9).ToList() is { Count: > 0 } pulledUp)
            {
                atZero.Remove(pulledUp.MaxBy(i => slope[i]));
            }
            else
            {
                break;
            }

            values = Solve();
        }

        return values.MapIndexed(
            (i, value) => equation.Held[i] ?? (bounded.Contains(i) ? Math.Max(value, 0) : value),
            Zeros.Include
        );

        Vector<double> Solve() =>
            precision
                .MapIndexed(
                    (i, j, value) => atZero.Contains(i) || atZero.Contains(j) ? (i == j ? 1 : 0) : value,
                    Zeros.Include
                )
                .Solve(pull.MapIndexed((i, value) => atZero.Contains(i) ? 0 : value, Zeros.Include));
    }
}
