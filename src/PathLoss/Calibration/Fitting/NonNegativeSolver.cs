using MathNet.Numerics.LinearAlgebra;

namespace PathLoss.Calibration.Fitting;

/// <summary>The most probable values with no loss below zero, by Lawson and Hanson's active sets.</summary>
internal static class NonNegativeSolver
{
    public static Vector<double> Solve(Matrix<double> precision, Vector<double> pull, Equation equation)
    {
        var count = pull.Count;
        var bounded = Enumerable.Range(0, count).Where(i => equation.IsNonNegative(i)).ToList();
        var atZero = new HashSet<int>();
        var values = SolveFree();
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

            values = SolveFree();
        }

        return values.MapIndexed(
            (i, value) => equation.Held[i] ?? (bounded.Contains(i) ? Math.Max(value, 0) : value),
            Zeros.Include
        );

        Vector<double> SolveFree() =>
            precision
                .MapIndexed(
                    (i, j, value) => atZero.Contains(i) || atZero.Contains(j) ? (i == j ? 1 : 0) : value,
                    Zeros.Include
                )
                .Solve(pull.MapIndexed((i, value) => atZero.Contains(i) ? 0 : value, Zeros.Include));
    }
}
