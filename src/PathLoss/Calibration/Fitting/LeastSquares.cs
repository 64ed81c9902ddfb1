namespace PathLoss.Calibration.Fitting;

/// <summary>Ordinary least squares, with Turkmani and de Toledo's (1993, §4) stepwise selection.</summary>
internal static class LeastSquares
{
    /// <summary>The fit; null where there are too few rows to leave a degree of freedom.</summary>
    public static Estimate? Fit(Triangle table, Equation equation)
    {
        var free = table.Independent(Enumerable.Range(0, table.Predictors).Where(i => equation.Held[i] is null));
        if (table.Rows <= free.Count)
        {
            return null;
        }

        return equation.Significance is { } level
            ? Stepwise(table, equation, free, level)
            : Solve(table, equation, free);
    }

    public static Estimate Solve(Triangle table, Equation equation, IReadOnlyList<int> free)
    {
        var count = table.Predictors;
        var selected = table.Select(free, equation.Held);
        var degreesOfFreedom = table.Rows - free.Count;
        var variance = selected.ResidualSquares / degreesOfFreedom;
        var values = equation.Held.Select(held => held ?? 0).ToArray();
        var covariance = new double[count * count];
        if (free.Count > 0)
        {
            var inverse = selected.Factor().Inverse();
            var solution = inverse * selected.Response();
            var spread = inverse.TransposeAndMultiply(inverse) * variance;
            for (var i = 0; i < free.Count; i++)
            {
                values[free[i]] = solution[i];
                for (var j = 0; j < free.Count; j++)
                {
                    covariance[(free[i] * count) + free[j]] = spread[i, j];
                }
            }
        }

        return new Estimate(values, covariance, Math.Sqrt(variance), degreesOfFreedom) { Free = free };
    }

    private static Estimate Stepwise(Triangle table, Equation equation, List<int> candidates, double level)
    {
        var fit = Solve(table, equation, candidates);
        while (
            fit.Free.Where(i => equation.Terms[i].Kind != TermKind.Constant && fit.Significance(i) > level).ToList()
                is { Count: > 0 } weak
        )
        {
            var weakest = weak.MaxBy(fit.Significance);
            fit = Solve(table, equation, [.. fit.Free.Where(i => i != weakest)]);
        }

        while (
            candidates
                .Except(fit.Free)
                .Select(i => (Term: i, Fit: Solve(table, equation, [.. fit.Free.Append(i).Order()])))
                .Where(trial => trial.Fit.Significance(trial.Term) <= level)
                .Select(trial => trial.Fit)
                .MinBy(trial => trial.SigmaDb)
                is { } better
        )
        {
            fit = better;
        }

        return fit;
    }
}
