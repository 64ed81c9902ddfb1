using PathLoss.Solvers;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// The direct method over a grid, in two passes. Where the model is additive, vector arithmetic first finds each cell's
/// best server; the model itself then answers only that link, so a cell equals the point query by construction.
/// </summary>
internal static class DirectSweep
{
    public static void Draw(
        PlanJob job,
        CellLattice cells,
        CoverageMap map,
        List<int> servers,
        CancellationToken cancellation
    )
    {
        if (servers.Count == 0)
        {
            return;
        }

        var screened = servers.FindAll(server =>
            job.Model.Card.IsAdditive && RowSweep.FixedDecks(job.Sources[server], cells) is not null
        );
        var laws =
            screened.Count < 2
                ? []
                : screened.ToDictionary(
                    server => server,
                    server =>
                    {
                        var source = job.Sources[server];
                        return AdditiveLaw.Of(
                            job.Model,
                            source.Crossings,
                            source.LinkTo(cells.First, RowSweep.FixedDecks(source, cells)!),
                            cells.Floor
                        );
                    }
                );
        var winners = laws.Count == 0 ? null : new int[map.Grid.Cells];

        // Each thread takes every nth band through all the servers, so no two ever write the same cell.
        var threads = Math.Min(Environment.ProcessorCount, cells.Bands);
        Parallelism.Run(threads, thread =>
        {
            int[] bands = [.. Enumerable.Range(0, cells.Bands).Where(band => band % threads == thread)];
            var shadows = new SourceShadows(job.Scene, cells);
            if (winners is not null)
            {
                var screen = new ServerScreen(cells, shadows, bands);
                foreach (var (server, law) in laws)
                {
                    screen.Offer(server, job.Sources[server], law, cancellation);
                }

                screen.CopyWinners(winners);
            }

            var sweep = new RowSweep(job.Model.Copy(), cells, shadows, map);
            foreach (var server in servers)
            {
                sweep.Offer(
                    server,
                    job.Sources[server],
                    bands,
                    laws.ContainsKey(server) ? winners : null,
                    cancellation
                );
            }
        });
    }
}
