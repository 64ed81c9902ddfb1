using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Coverage;

/// <summary>Gathers a map's warnings. Those of the model come from a sample of cells, each asked as a point.</summary>
internal sealed class MapWarnings(PlanJob job, CellLattice cells, CancellationToken cancellation)
{
    private const int SamplesPerSide = 12;
    private const int MaxSampled = 20;

    // Routes cost too much to find again, and a model says much the same of the straight line.
    private readonly PlanJob sampled = job.Solver.IsCostly && job.Solver.OwnModelId is null ? job.Guide : job;

    /// <summary>One warning for each thing that is said, whatever its figures.</summary>
    public static IEnumerable<Warning> Merged(IEnumerable<Warning> warnings) =>
        warnings
            .DistinctBy(warning =>
                (
                    warning.Code,
                    warning.Path,
                    warning.Figures is null ? warning.Message : string.Join(' ', warning.Figures.Keys)
                )
            )
            .Take(MaxSampled)
            .Select(warning =>
                warning.Code is WarningCodes.OutsideValidity or WarningCodes.BelowFreeSpace
                    ? warning with
                    {
                        Message = $"In some cells: {warning.Message}",
                    }
                    : warning
            );

    /// <summary>Refuses a model that needs more than a plan gives, before any work.</summary>
    public void CheckModel()
    {
        if (job.Solver.OwnModelId is null)
        {
            WarningsAt(job.Sources[0], [0]);
        }
    }

    public IReadOnlyList<Warning> Gather(ServerLinks links, IEnumerable<Warning> ofLayers)
    {
        var (strongest, weakest) = (0, 0);
        var lossesDb = links.PathLossDb;
        for (var cell = 0; cell < lossesDb.Length; cell++)
        {
            strongest = lossesDb[cell] < lossesDb[strongest] ? cell : strongest;
            weakest = lossesDb[cell] > lossesDb[weakest] ? cell : weakest;
        }

        var samples = Spread(cells.Grid.Rows)
            .SelectMany(_ => Spread(cells.Columns), (row, column) => (row * cells.Columns) + column)
            .Concat([strongest, weakest]);
        return
        [
            .. RequestWarnings.Of(job),
            .. ofLayers.Distinct(),
            .. Merged(Sample(samples, cell => (int)links.Server[cell])),
        ];
    }

    /// <summary>What the model says of some cells' links to their servers.</summary>
    public IEnumerable<Warning> Sample(IEnumerable<int> samples, Func<int, int> serverOf)
    {
        var byServer = samples
            .GroupBy(serverOf)
            .Select(group => (Source: Array.Find(job.Sources, source => source.Index == group.Key)!, Cells: group));

        // A method with no model warns of the transmitter, so one cell of each kind of transmitter is enough.
        return job.Solver.OwnModelId is null
            ? byServer.SelectMany(group => WarningsAt(group.Source, group.Cells))
            : byServer
                .DistinctBy(group =>
                    (Math.Round(Math.Log(group.Source.Transmitter.FrequencyMhz) * 4), group.Source.OutsideM > 0)
                )
                .SelectMany(group => WarningsAt(group.Source, group.Cells.Take(1)));
    }

    private static IEnumerable<int> Spread(int count) =>
        Enumerable.Range(0, SamplesPerSide).Select(i => (count - 1) * i / (SamplesPerSide - 1)).Distinct();

    private List<Warning> WarningsAt(PlacedTransmitter source, IEnumerable<int> samples)
    {
        var links = sampled.Solver.Links(
            sampled,
            new LinkSetUp(source, cells.Level, WorkBudget.Unlimited, cancellation)
        )();
        return [.. samples.SelectMany(cell => links.Predict(cells.LocationAt(cell)).Prediction.Warnings)];
    }
}
