using System.Numerics;
using PathLoss.Calibration.Censoring;
using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.HeldOut;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>
/// What the fields say of each cell, after one fit. A pull is the cell's last residual over the noise.
/// </summary>
internal sealed record CellEstimates(LocalEstimate[] Local, double[] Pulls);

/// <summary>
/// Fits the fields to the residuals of several trends at once. A censored cell stands in as the reading, of less
/// weight, that has the same effect given all the others (expectation propagation; Minka 2001).
/// </summary>
internal sealed class FieldPosterior(
    DesignTable table,
    IReadOnlyList<SurveyCell> cells,
    FeatureMatrix matrix,
    LearnedBuilding building
)
{
    private const int CensoredRounds = 3;
    private const double LeastCurvature = 0.01;

    private readonly double noise = building.NoiseDb * building.NoiseDb;
    private readonly double[] priors = matrix.PriorVariances(building.Fields);

    /// <summary>The mean residual of a cell's readings about the terms, with no offset.</summary>
    public static double ResidualDb(DesignTable table, SurveyCell cell, Estimate trend) =>
        cell.Readings.Average(i => table.ResponseDb(i) - trend.Mean(table.Values(i)));

    /// <summary>
    /// The same for a censored cell that the trend puts above the floor, and that was probably not just missed: the
    /// residual that it most likely had. Null for any other, which says too little of the fields' sizes.
    /// </summary>
    public static double? SurpriseDb(DesignTable table, SurveyCell cell, Estimate trend)
    {
        var variance = trend.SigmaDb * trend.SigmaDb;
        var levelDbm = cell.Readings.Average(i => table.LevelDbm(i, table.MeanDb(i, trend)));
        var under = trend.Hearing!.WithNoMisses();
        return
            levelDbm > under.FloorDbm
            && 2 * under.ChanceUnheard(levelDbm, variance)
                > HearingOf(table, cell, trend).ChanceUnheard(levelDbm, variance)
            ? trend.OffsetDb(cell.Radio) + (variance * under.Pull(levelDbm, variance).Slope)
            : null;
    }

    public CellEstimates[] Fit(IReadOnlyList<FoldFit> fits, CancellationToken cancellation)
    {
        var batches = fits.Chunk(Vector<double>.Count).ToList();
        var results = new CellEstimates[batches.Count][];
        Parallelism.For(batches.Count, i => results[i] = FitBatch(batches[i], cancellation), cancellation);
        return [.. results.SelectMany(batch => batch)];
    }

    private static Hearing HearingOf(DesignTable table, SurveyCell cell, Estimate trend) =>
        cell.Readings.All(i => table.Readings[i].MayBeMissed) ? trend.Hearing! : trend.Hearing!.WithNoMisses();

    private CellEstimates[] FitBatch(FoldFit[] fits, CancellationToken cancellation)
    {
        Vector<double>[] ByLane(Func<FoldFit, SurveyCell, double> read) =>
            [
                .. cells.Select(cell =>
                    Enumerable
                        .Range(0, fits.Length)
                        .Aggregate(Vector<double>.Zero, (lanes, lane) =>
                            lanes.WithElement(lane, read(fits[lane], cell))
                        )
                ),
            ];

        var isSeen = ByLane((fit, cell) => fit.LeftOut.Hides(cell.Readings[0]) ? 0 : 1);
        var valuesDb = ByLane((fit, cell) => cell.IsCensored ? 0 : ResidualDb(table, cell, fit.Trend));
        var before = RowVariances(Array.ConvertAll(priors, prior => new Vector<double>(prior)));
        var after = RowVariances(matrix.PosteriorVariances(isSeen, priors, noise));
        var solver = new LaneSolver(matrix, priors, noise);
        Vector<double>[] weights = [.. isSeen];
        var censored = Enumerable.Range(0, cells.Count).Where(i => cells[i].IsCensored).ToList();
        for (var round = 0; round < (censored.Count > 0 ? CensoredRounds : 1); round++)
        {
            foreach (var i in censored)
            {
                for (var lane = 0; lane < fits.Length; lane++)
                {
                    // The fields on the cell as the other cells alone would have them; at first, the trend's offset.
                    var trend = fits[lane].Trend;
                    var variance = round == 0 ? Math.Max(trend.SigmaDb * trend.SigmaDb - noise, 0) : after[i][lane];
                    var meanDb =
                        round == 0
                            ? trend.OffsetDb(cells[i].Radio)
                            : solver.MeansDb[i][lane] - (variance * solver.Pulls[i][lane]);
                    var (valueDb, weight) = StandIn(cells[i], trend, meanDb, variance);
                    valuesDb[i] = valuesDb[i].WithElement(lane, valueDb);
                    weights[i] = weights[i].WithElement(lane, weight * isSeen[i][lane]);
                }
            }

            solver.Solve(weights, valuesDb, cancellation);
        }

        LocalEstimate Local(int i, int lane) =>
            new(solver.MeansDb[i][lane], (noise + after[i][lane]) / (noise + before[i][lane]));
        return
        [
            .. fits.Select(
                (_, lane) =>
                    new CellEstimates(
                        [.. cells.Select((_, i) => Local(i, lane))],
                        Array.ConvertAll(solver.Pulls, pull => pull[lane])
                    )
            ),
        ];
    }

    private Vector<double>[] RowVariances(Vector<double>[] ofNodes) =>
        [.. cells.Select((_, i) => matrix.GatherVariance(i, ofNodes))];

    private (double ValueDb, double Weight) StandIn(SurveyCell cell, Estimate trend, double meanDb, double variance)
    {
        var levelDbm = cell.Readings.Average(i => table.LevelDbm(i, trend.Mean(table.Values(i)) + meanDb));
        var total = variance + noise;
        var (slope, curvature) = HearingOf(table, cell, trend).Pull(levelDbm, total);

        // The lower limits keep the step within two standard deviations.
        curvature = Math.Clamp(Math.Max(curvature, slope / (2 * Math.Sqrt(total))), LeastCurvature / total, 1 / total);
        return (meanDb + (slope / curvature), Math.Sqrt(noise / ((1 / curvature) - variance)));
    }
}
