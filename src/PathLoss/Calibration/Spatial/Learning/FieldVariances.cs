namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>
/// Finds the variance of each field and of the noise by marginal likelihood. A large survey is judged on a few blocks
/// of links, taken as independent: blocks of near links for the fine fields, and scattered ones for the broad.
/// </summary>
internal static class FieldVariances
{
    private const int BlockSize = 400;
    private const int NearBlocks = 3;
    private const int ScatteredBlocks = 3;
    private const int Rounds = 14;

    // In cutting blocks the transmitter's place counts for less than the receiver's, so that each has several.
    private const double TxWeight = 0.5;

    // Each variance is drawn towards a small share of the whole, as if by this many observations.
    private const double PriorWeight = 0.5;
    private const double PriorShare = 0.02;

    // Made-up readings may have no noise at all, and the equations would then be too stiff to solve.
    private const double LeastNoise = 0.25;
    private const double LeastNoiseShare = 0.03;

    /// <summary>The variance of each field's nodes, and last that of the noise.</summary>
    /// <param name="matrix">The links' nodes.</param>
    /// <param name="judged">The links to judge by: each one's row, ends and residual.</param>
    /// <param name="fields">The number of fields.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static double[] Fit(
        FeatureMatrix matrix,
        IReadOnlyList<(int Row, SiteLink Link, double ResidualDb)> judged,
        int fields,
        CancellationToken cancellation
    )
    {
        var residualsDb = new double[matrix.RowCount];
        foreach (var (row, _, residualDb) in judged)
        {
            residualsDb[row] = residualDb;
        }

        var blocks = Blocks([.. judged.Select(one => (one.Row, one.Link))])
            .Select(rows => new CovarianceBlock(matrix, rows, residualsDb, fields))
            .ToList();
        var total = Math.Max(judged.Average(one => one.ResidualDb * one.ResidualDb), LeastNoise);
        var wholes = Enumerable
            .Range(0, fields + 1)
            .Select(field => total / Math.Max(blocks.Average(block => block.MeanVariance(field)), 0.1))
            .ToArray();
        var variances = wholes.Select((whole, field) => whole / (field < fields ? 2 * fields : 2)).ToArray();
        var scores = new (double Observed, double Expected)[blocks.Count][];
        for (var round = 0; round < Rounds; round++)
        {
            Parallelism.For(blocks.Count, i => scores[i] = blocks[i].Score(variances), cancellation);
            for (var field = 0; field <= fields; field++)
            {
                // MacKay's fixed point: the sum of the nodes' squares, over how many of them the readings decide.
                var squares = variances[field] * variances[field] * scores.Sum(score => score[field].Observed);
                var decided = variances[field] * scores.Sum(score => score[field].Expected);
                variances[field] = (squares + (PriorWeight * PriorShare * wholes[field])) / (decided + PriorWeight);
            }

            variances[fields] = Math.Max(variances[fields], Math.Max(LeastNoise, LeastNoiseShare * total));
        }

        return variances;
    }

    private static IEnumerable<int[]> Blocks((int Row, SiteLink Link)[] links)
    {
        var near = Halves(links).ToList();
        var count = Math.Min(NearBlocks, near.Count);
        var random = new Random(1);
        IEnumerable<(int Row, SiteLink Link)[]> chosen =
        [
            .. Enumerable.Range(0, count).Select(i => near[((2 * i) + 1) * near.Count / (2 * count)]),
            .. Enumerable.Range(0, Math.Min(ScatteredBlocks, near.Count - 1)).Select(_ => Sample(links, random)),
        ];
        return chosen.Select(block => Array.ConvertAll(block, link => link.Row));
    }

    private static T[] Sample<T>(T[] all, Random random)
    {
        T[] shuffled = [.. all];
        random.Shuffle(shuffled);
        return shuffled[..BlockSize];
    }

    /// <summary>
    /// Cuts the links across whichever coordinate of their ends varies most, until each part is a block.
    /// </summary>
    private static IEnumerable<(int Row, SiteLink Link)[]> Halves((int Row, SiteLink Link)[] links)
    {
        if (links.Length <= BlockSize)
        {
            return [links];
        }

        Func<SiteLink, double>[] axes =
        [
            link => link.Rx.X,
            link => link.Rx.Y,
            link => link.Rx.Z,
            link => TxWeight * link.Tx?.X ?? link.Radio,
            link => TxWeight * link.Tx?.Y ?? 0,
            link => TxWeight * link.Tx?.Z ?? 0,
        ];
        var widest = axes.MaxBy(axis => links.Max(one => axis(one.Link)) - links.Min(one => axis(one.Link)))!;
        var sorted = links.OrderBy(one => widest(one.Link)).ToArray();
        var parts = (links.Length + BlockSize - 1) / BlockSize;
        var cut = (int)((long)links.Length * (parts / 2) / parts);
        return Halves(sorted[..cut]).Concat(Halves(sorted[cut..]));
    }
}
