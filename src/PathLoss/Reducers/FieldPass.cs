using System.Collections.Concurrent;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Reducers;

/// <summary>
/// Solves the fields of many transmitters over one grid, on every core, and hands each band to a reducer.
/// </summary>
internal sealed class FieldPass(PlanJob job, CellLattice cells, WorkBudget budget, CancellationToken cancellation)
{
    private readonly ConcurrentBag<FieldWorkspace> workspaces = [];

    public PlanJob Job => job;

    public CellLattice Cells => cells;

    /// <summary>The same pass by the straight line.</summary>
    public FieldPass Guide() => new(job.Guide, cells, budget, cancellation);

    /// <summary>
    /// Several threads call <paramref name="take"/> at once, and a band is valid only during the call.
    /// </summary>
    public void Run(
        IReadOnlyList<PlacedTransmitter> sources,
        Func<PlacedTransmitter, Threshold> thresholdOf,
        Action<PlacedTransmitter, FieldBand> take,
        bool needsDistributions = false
    )
    {
        // Threads take whole transmitters. Where those are too few to go round, they share each one's bands.
        var slices = Math.Clamp(Environment.ProcessorCount / Math.Max(sources.Count, 1), 1, cells.Bands);
        var bandsBySlice = Enumerable
            .Range(0, cells.Bands)
            .GroupBy(band => band % slices)
            .Select(Enumerable.ToArray)
            .ToArray();
        var fields = sources.Select(Lazy<IField>? (source) => new(() => FieldOf(source))).ToArray();
        IField FieldOf(PlacedTransmitter source)
        {
            var link = new LinkSetUp(source, cells.Level, budget, cancellation);
            return job.Solver.Field(
                job,
                new FieldSetUp(link, cells, thresholdOf(source)) { NeedsDistributions = needsDistributions }
            );
        }

        void Solve(int item)
        {
            var (index, slice) = Math.DivRem(item, slices);
            var workspace = workspaces.TryTake(out var idle) ? idle : new FieldWorkspace(cells);
            fields[index]!.Value.Solve(bandsBySlice[slice], workspace, band => take(sources[index], band));
            fields[index] = slices == 1 ? null : fields[index];
            workspaces.Add(workspace);
        }

        Parallelism.For(sources.Count * slices, Solve, cancellation);
    }
}
