using System.Numerics;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// The dominant path to each cell that may reach its threshold, answered by the model as any link is.
/// </summary>
internal sealed class RouteField : IField
{
    private readonly PlanJob job;
    private readonly FieldSetUp setUp;
    private readonly SlabLaws? laws;
    private readonly RouteTrees trees;
    private readonly GainBound most;

    public RouteField(PlanJob job, FieldSetUp setUp)
    {
        this.job = job;
        this.setUp = setUp;
        var model = job.ModelOf(setUp.Source);
        var costs = RouteCosts.Of(setUp.Source, job.TurnLossDb, model);
        laws = model.Card.IsAdditive ? job.LawsOf(model, setUp.Source, setUp.Cells) : null;
        most = GainBound.Of(setUp.Source, setUp.Cells.First, job.LosslessDbm(setUp.Source));
        trees = new RouteTrees(setUp.Link, costs) { Ceiling = RouteCeiling.Of(setUp, laws, costs, most) };
    }

    public void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take)
    {
        var cells = setUp.Cells;
        if (!workspace.Live.Find(bands, MayMatter))
        {
            return;
        }

        int[] liveBands = [.. workspace.Live.Among(bands)];
        var sweeps = Array.ConvertAll(trees.Towards(cells.First), tree => new RouteSweep(
            tree,
            setUp,
            liveBands,
            workspace
        ));
        Array.ForEach(sweeps, sweep => sweep.Run(trees.Ceiling));

        var router = new Router(trees);
        var lastWaypoints = new int[sweeps.Length];
        var links = new ModelLinks(job, setUp.Source, (in Location receiver) => router.Best(receiver, lastWaypoints));
        var losslessDbm = job.LosslessDbm(setUp.Source);
        foreach (var (index, band) in liveBands.Index())
        {
            setUp.Link.Cancellation.ThrowIfCancellationRequested();
            var result = workspace.Band;
            result.Begin(band, workspace.Live.SpanOf(band), hasDistributions: true);
            for (var column = result.Start; column < result.End; column++)
            {
                var isReached = Vector.GreaterThanOrEqual(sweeps[0].LastWaypoints(index, column), Vector<int>.Zero);
                for (var lane = 0; lane < cells.RowsIn(band); lane++)
                {
                    if (isReached[lane] != 0)
                    {
                        for (var i = 0; i < sweeps.Length; i++)
                        {
                            lastWaypoints[i] = sweeps[i].LastWaypoints(index, column)[lane];
                        }

                        result.Set(
                            column,
                            lane,
                            links.LocalMean(cells.LocationAt(column, cells.RowOf(band, lane))),
                            losslessDbm
                        );
                    }
                }
            }

            take(result);
        }
    }

    private bool MayMatter(int band, int tile)
    {
        var box = setUp.Cells.BoxOf(band, tile);
        var allowedDb =
            most.DbmFrom(box.SquaredDistanceM2(setUp.Source.Location.Point.At))
            - setUp.Threshold.TileDbm(band, tile)
            + 0.05;
        return laws?.MayLoseUnder(allowedDb, setUp.Source.Location, box) ?? allowedDb > double.NegativeInfinity;
    }
}
