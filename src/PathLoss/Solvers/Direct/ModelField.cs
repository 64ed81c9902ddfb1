using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Antennas;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.Direct;

/// <summary>
/// Walks along rows keeping count of the walls in the way, and asks the model itself for each wanted cell. So a cell
/// equals the point query, and has its whole distribution.
/// </summary>
internal sealed class ModelField(PlanJob job, FieldSetUp setUp) : IField
{
    public void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take)
    {
        if (!workspace.Live.Find(bands, (band, tile) => setUp.Threshold.TileDbm(band, tile) < float.PositiveInfinity))
        {
            return;
        }

        workspace.CastFrom(setUp.Source.Location.Point);
        var rows = new RowWalker(job, setUp, workspace);
        foreach (var band in workspace.Live.Among(bands))
        {
            setUp.Link.Cancellation.ThrowIfCancellationRequested();
            rows.Fill(band);
            take(workspace.Band);
        }
    }

    private sealed class RowWalker(PlanJob job, FieldSetUp setUp, FieldWorkspace workspace)
    {
        private readonly CellLattice cells = setUp.Cells;
        private readonly PlacedTransmitter source = setUp.Source;
        private readonly CountedLink link = new(job, setUp.Source, setUp.Cells);
        private readonly AntennaLanes? antenna = setUp.Source.NewAntennaLanes();
        private readonly double losslessDbm = job.LosslessDbm(setUp.Source);

        // For each column, the cells that are wanted, and the antenna's loss towards them.
        private readonly (Vector<int> IsWanted, Vector<float> PatternDb)[] columns = workspace.Columns;

        // For each column of a row, a chain of the changes in wall counts that happen there.
        private readonly int[] lastChange = workspace.Chains;
        private readonly List<(int Kind, int By, int Previous)> changes = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Fill(int band)
        {
            var span = workspace.Live.SpanOf(band);
            var northM = cells.NorthM(band, source.Location.Point.At.Y);
            var riseM = (float)(cells.First.ElevationM - source.Location.ElevationM);
            workspace.Band.Begin(band, span, hasDistributions: true);
            for (var column = span.Start; column < span.End; column++)
            {
                var isWanted = Vector.LessThan(setUp.Threshold.CellsDbm(band, column), -FieldBand.Silence);
                var needsPattern = antenna is not null && isWanted != Vector<int>.Zero;
                columns[column] = (
                    isWanted,
                    needsPattern ? antenna!.LossDb(workspace.EastM[column], northM, riseM) : default
                );
            }

            var areasDbPerM = workspace.Areas.DbPerM(band, span, workspace.EastM, northM);
            var shadows = workspace.Walls.InBand(band, span);
            for (var lane = 0; lane < cells.RowsIn(band); lane++)
            {
                ListChanges(lane, span, shadows);
                Walk(cells.RowOf(band, lane), lane, span, areasDbPerM);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void ListChanges(int lane, (int Start, int End) span, ReadOnlySpan<BandShadow> shadows)
        {
            changes.Clear();
            link.ClearWalls();
            lastChange.AsSpan(span.Start, span.End - span.Start + 1).Fill(-1);
            foreach (ref readonly var shadow in shadows)
            {
                var (start, end) = (shadow.Start[lane], shadow.End[lane]);
                if (start < end)
                {
                    var kind = workspace.Walls[shadow.Index].Kind;
                    changes.Add((kind, 1, lastChange[start]));
                    lastChange[start] = changes.Count - 1;
                    changes.Add((kind, -1, lastChange[end]));
                    lastChange[end] = changes.Count - 1;
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Walk(int row, int lane, (int Start, int End) span, ReadOnlySpan<Vector<float>> areasDbPerM)
        {
            var y = cells.Grid.Y(row);
            var peakDbi = source.PeakGainDbi;
            for (var column = span.Start; column < span.End; column++)
            {
                for (var change = lastChange[column]; change >= 0; change = changes[change].Previous)
                {
                    link.AddWalls(changes[change].Kind, changes[change].By);
                }

                if (columns[column].IsWanted[lane] != 0)
                {
                    var receiver = new Location(
                        cells.Grid.X(column),
                        y,
                        cells.First.ElevationM,
                        cells.PointAt(column, row)
                    );
                    var distanceM = source.Location.DistanceM(receiver);
                    var areasDb = distanceM * float.MaxNative(areasDbPerM[column][lane], 0);
                    var loss = link.ModelTo(receiver.Point).LocalMean(distanceM).Shifted(areasDb);
                    workspace.Band.Set(
                        column,
                        lane,
                        new LinkLoss(loss, peakDbi - columns[column].PatternDb[lane]),
                        losslessDbm
                    );
                }
            }
        }
    }
}
