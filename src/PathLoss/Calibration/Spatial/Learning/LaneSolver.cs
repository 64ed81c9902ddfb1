using System.Numerics;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>
/// Solves (M K M + noise) β = M z by conjugate gradients, where K is the fields' covariance and the diagonal M weights
/// each row: 1 for a reading, 0 for one left out. Each lane of the vectors is a problem of its own.
/// </summary>
internal sealed class LaneSolver(FeatureMatrix matrix, double[] priors, double noise)
{
    private const int MaxSteps = 500;

    // The root mean square error that may be left in the fitted values, as a share of the noise.
    private const double Tolerance = 0.03;

    private readonly Vector<double>[] nodes = new Vector<double>[priors.Length];

    /// <summary>
    /// α = M β: the posterior mean of the fields on the rows is K α. The next solution starts from it.
    /// </summary>
    public Vector<double>[] Pulls { get; } = new Vector<double>[matrix.RowCount];

    /// <summary>The posterior mean of the fields on each row, whether it was left out or not.</summary>
    public Vector<double>[] MeansDb { get; } = new Vector<double>[matrix.RowCount];

    public void Solve(Vector<double>[] weights, Vector<double>[] valuesDb, CancellationToken cancellation)
    {
        var count = matrix.RowCount;
        var residuals = new Vector<double>[count];
        var squares = Vector<double>.Zero;
        for (var i = 0; i < count; i++)
        {
            var solution = Ratio(Pulls[i], weights[i]);
            residuals[i] = (weights[i] * (valuesDb[i] - MeansDb[i])) - (solution * noise);
            squares += residuals[i] * residuals[i];
        }

        Vector<double>[] direction = [.. residuals];
        var weighted = new Vector<double>[count];
        var fields = new Vector<double>[count];
        var enough = new Vector<double>(Tolerance * Tolerance * noise * count);
        for (var step = 0; step < MaxSteps && Vector.GreaterThanAny(squares, enough); step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var curvature = Multiply(weights, direction, weighted, fields);

            // A lane that has converged stands still, so that its answer does not depend on the other lanes.
            var isOpen = Vector.GreaterThan(squares, enough);
            var length = Vector.ConditionalSelect(isOpen, Ratio(squares, curvature), Vector<double>.Zero);
            var lastSquares = squares;
            squares = Vector<double>.Zero;
            for (var i = 0; i < count; i++)
            {
                Pulls[i] += length * weighted[i];
                MeansDb[i] += length * fields[i];
                residuals[i] -= length * ((weights[i] * fields[i]) + (direction[i] * noise));
                squares += residuals[i] * residuals[i];
            }

            var turn = Vector.ConditionalSelect(isOpen, Ratio(squares, lastSquares), Vector<double>.Zero);
            for (var i = 0; i < count; i++)
            {
                direction[i] = residuals[i] + (turn * direction[i]);
            }
        }
    }

    private static Vector<double> Ratio(Vector<double> above, Vector<double> below) =>
        Vector.ConditionalSelect(Vector.GreaterThan(below, Vector<double>.Zero), above / below, Vector<double>.Zero);

    /// <summary>Fills M p and K M p, and returns pᵀ(M K M + noise) p.</summary>
    private Vector<double> Multiply(
        Vector<double>[] weights,
        Vector<double>[] direction,
        Vector<double>[] weighted,
        Vector<double>[] fields
    )
    {
        for (var i = 0; i < weighted.Length; i++)
        {
            weighted[i] = weights[i] * direction[i];
        }

        matrix.Spread(weighted, priors, nodes);
        var curvature = Vector<double>.Zero;
        for (var i = 0; i < fields.Length; i++)
        {
            fields[i] = matrix.Gather(i, nodes);
            curvature += (weighted[i] * fields[i]) + (direction[i] * direction[i] * noise);
        }

        return curvature;
    }
}
