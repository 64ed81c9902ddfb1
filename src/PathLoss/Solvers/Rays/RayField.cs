using PathLoss.Descriptors;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// Traces each cell as a point query would. Rays have no useful strict bound, so in a large map a cell is traced only
/// where a generous estimate from the straight line reaches its threshold.
/// </summary>
internal sealed class RayField(PlanJob job, FieldSetUp setUp) : IField
{
    /// <summary>A map with no more links than this traces them all.</summary>
    private const long ExhaustiveLinks = 5000;

    // The estimate: reflections add this much, and rays that go round obstacles save this share of their loss.
    private const float MultipathDb = 4;
    private const float SavedShare = 0.4f;

    private readonly Lazy<Func<ILinkSolver>> newLinks = new(() => job.Solver.Links(job, setUp.Link));

    public void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take)
    {
        var (link, cells, threshold) = setUp;
        var source = link.Source;
        var isExhaustive = (long)cells.Count * job.Sources.Length <= ExhaustiveLinks;
        var losslessDbm = job.LosslessDbm(source);
        var result = new FieldBand(cells);
        ILinkSolver? links = null;

        bool MayMatter(in Location receiver, float straightDbm, float thresholdDbm)
        {
            var freeSpaceDb = Physics.FreeSpaceLossDb(
                source.Location.DistanceM(receiver),
                source.Transmitter.FrequencyMhz
            );
            var obstaclesDb = losslessDbm + source.PeakGainDbi - freeSpaceDb - straightDbm;
            return isExhaustive || straightDbm + MultipathDb + (SavedShare * obstaclesDb) >= thresholdDbm;
        }

        void Trace(FieldBand straight)
        {
            var band = straight.Index;
            result.Begin(band, (straight.Start, straight.End), hasDistributions: true);
            for (var column = result.Start; column < result.End; column++)
            {
                link.Cancellation.ThrowIfCancellationRequested();
                var thresholdsDbm = threshold.CellsDbm(band, column);
                for (var lane = 0; lane < cells.RowsIn(band); lane++)
                {
                    if (
                        thresholdsDbm[lane] < float.PositiveInfinity
                        && cells.LocationAt(column, cells.RowOf(band, lane)) is var receiver
                        && MayMatter(receiver, straight.LevelDbm[column][lane], thresholdsDbm[lane])
                    )
                    {
                        links ??= newLinks.Value();
                        result.Set(column, lane, links.LocalMean(receiver), losslessDbm);
                    }
                }
            }

            take(result);
        }

        var guide = job.Guide;
        var everywhere = Threshold.Everywhere(double.NegativeInfinity);
        guide.Solver.Field(guide, new FieldSetUp(link, cells, everywhere)).Solve(bands, workspace, Trace);
    }
}
