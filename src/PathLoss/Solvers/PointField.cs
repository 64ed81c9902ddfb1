using System.Numerics;

namespace PathLoss.Solvers;

/// <summary>A field that asks for each wanted cell as a single link. It suits any model, and is the slowest.</summary>
internal sealed class PointField(PlanJob job, FieldSetUp setUp, Func<ILinkSolver> newLinks) : IField
{
    public void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take)
    {
        var (_, cells, threshold) = setUp;
        if (!workspace.Live.Find(bands, (band, tile) => threshold.TileDbm(band, tile) < float.PositiveInfinity))
        {
            return;
        }

        var links = newLinks();
        var losslessDbm = job.LosslessDbm(setUp.Source);
        foreach (var band in workspace.Live.Among(bands))
        {
            var result = workspace.Band;
            result.Begin(band, workspace.Live.SpanOf(band), hasDistributions: true);
            for (var column = result.Start; column < result.End; column++)
            {
                setUp.Link.Cancellation.ThrowIfCancellationRequested();
                var isWanted = Vector.LessThan(threshold.CellsDbm(band, column), -FieldBand.Silence);
                for (var lane = 0; lane < cells.RowsIn(band); lane++)
                {
                    if (isWanted[lane] != 0)
                    {
                        var receiver = cells.LocationAt(column, cells.RowOf(band, lane));
                        result.Set(column, lane, links.LocalMean(receiver), losslessDbm);
                    }
                }
            }

            take(result);
        }
    }
}
