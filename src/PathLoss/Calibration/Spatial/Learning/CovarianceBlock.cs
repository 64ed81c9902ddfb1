namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>A few hundred links, with the covariance that each field gives them per unit of its variance.</summary>
internal sealed class CovarianceBlock
{
    private readonly double[] residualsDb;
    private readonly double[][] covariance;

    // One lower triangle for each field, and last the identity, for the noise.
    private readonly double[][][] parts;

    public CovarianceBlock(FeatureMatrix matrix, int[] rows, double[] allResidualsDb, int fields)
    {
        double[][] Triangle() => [.. rows.Select((_, i) => new double[i + 1])];

        residualsDb = Array.ConvertAll(rows, row => allResidualsDb[row]);
        covariance = Triangle();
        parts = [.. Enumerable.Range(0, fields + 1).Select(_ => Triangle())];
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
                    row[other.Row] += (double)weight * other.Weight;
                }
            }
        }
    }

    /// <summary>The variance that a field gives a link on average, per unit of its own.</summary>
    public double MeanVariance(int field) => parts[field].Average(row => row[^1]);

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
                AddScaled(row, parts[field][i], variances[field]);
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

    private static void AddScaled(double[] sums, ReadOnlySpan<double> values, double scale)
    {
        for (var j = 0; j < values.Length; j++)
        {
            sums[j] += scale * values[j];
        }
    }

    private (double, double) Score(double[][] part, double[] pulls)
    {
        var observed = 0.0;
        var expected = 0.0;
        foreach (var (i, row) in part.Index())
        {
            observed += pulls[i] * ((2 * Cholesky.Dot(row, pulls)) - (row[i] * pulls[i]));
            expected += (2 * Cholesky.Dot(row, covariance[i])) - (row[i] * covariance[i][i]);
        }

        return (observed, expected);
    }
}
