using System.Numerics;
using System.Runtime.InteropServices;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>A few hundred links, with the covariance that each field gives them per unit of its variance.</summary>
internal sealed class CovarianceBlock
{
    private readonly double[] residualsDb;
    private readonly double[][] covariance;
    private readonly double[] widened;

    // One lower triangle for each field, and last the identity, for the noise.
    private readonly float[][][] parts;

    public CovarianceBlock(FeatureMatrix matrix, int[] rows, double[] allResidualsDb, int fields)
    {
        T[][] Triangle<T>() => [.. rows.Select((_, i) => new T[i + 1])];

        residualsDb = Array.ConvertAll(rows, row => allResidualsDb[row]);
        widened = new double[rows.Length];
        covariance = Triangle<double>();
        parts = [.. Enumerable.Range(0, fields + 1).Select(_ => Triangle<float>())];
        var users = new Dictionary<int, List<(int Row, float Weight)>>();
        for (var i = 0; i < rows.Length; i++)
        {
            parts[fields][i][i] = 1;
            foreach (var (node, weight) in matrix[rows[i]])
            {
                var earlier = users.TryGetValue(node, out var known) ? known : users[node] = [];
                earlier.Add((i, weight));
                var row = parts[matrix.FieldOf(node)][i];
                foreach (var other in earlier)
                {
                    row[other.Row] += weight * other.Weight;
                }
            }
        }
    }

    /// <summary>The variance that a field gives a link on average, per unit of its own.</summary>
    public double MeanVariance(int field) => parts[field].Average(row => (double)row[^1]);

    /// <summary>
    /// For each field c, the two sides of the likelihood equation, which are equal at its peak:
    /// rᵀK⁻¹ Kc K⁻¹r and tr(K⁻¹ Kc) (Rasmussen and Williams 2006, eq. 5.9).
    /// </summary>
    public (double Observed, double Expected)[] Score(double[] variances)
    {
        foreach (var (i, row) in covariance.Index())
        {
            Array.Clear(row);
            for (var field = 0; field < parts.Length; field++)
            {
                AddScaled(row, Widened(parts[field][i]), variances[field]);
            }
        }

        Cholesky.Invert(covariance);
        var pulls = new double[residualsDb.Length];
        foreach (var (i, row) in covariance.Index())
        {
            AddScaled(pulls, row.AsSpan(0, i), residualsDb[i]);
            pulls[i] += Cholesky.Dot(row, residualsDb);
        }

        return Array.ConvertAll(parts, part => Score(part, pulls));
    }

    private static void AddScaled(Span<double> sums, ReadOnlySpan<double> values, double scale)
    {
        var some = MemoryMarshal.Cast<double, Vector<double>>(values);
        var totals = MemoryMarshal.Cast<double, Vector<double>>(sums);
        for (var j = 0; j < some.Length; j++)
        {
            totals[j] += some[j] * scale;
        }

        for (var j = some.Length * Vector<double>.Count; j < values.Length; j++)
        {
            sums[j] += scale * values[j];
        }
    }

    /// <summary>
    /// A row in double precision, until the next call. The parts are kept in single, for half the memory.
    /// </summary>
    private Span<double> Widened(float[] row)
    {
        var some = MemoryMarshal.Cast<float, Vector<float>>(row.AsSpan());
        var halves = MemoryMarshal.Cast<double, Vector<double>>(widened.AsSpan());
        for (var j = 0; j < some.Length; j++)
        {
            Vector.Widen(some[j], out halves[2 * j], out halves[(2 * j) + 1]);
        }

        for (var j = some.Length * Vector<float>.Count; j < row.Length; j++)
        {
            widened[j] = row[j];
        }

        return widened.AsSpan(0, row.Length);
    }

    private (double, double) Score(float[][] part, double[] pulls)
    {
        var observed = 0.0;
        var expected = 0.0;
        for (var i = 0; i < part.Length; i++)
        {
            var row = Widened(part[i]);
            observed += pulls[i] * ((2 * Cholesky.Dot(row, pulls)) - (row[i] * pulls[i]));
            expected += (2 * Cholesky.Dot(row, covariance[i])) - (row[i] * covariance[i][i]);
        }

        return (observed, expected);
    }
}
