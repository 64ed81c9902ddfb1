using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// Finds each cell's last turn on the dominant path, by sweeping the grid from every waypoint as from a transmitter.
/// A waypoint is swept only over the tiles where it could still be the cheapest.
/// </summary>
internal sealed class RouteSweep(RouteTree tree, FieldSetUp setUp, int[] bands, FieldWorkspace workspace)
{
    private readonly CellLattice cells = setUp.Cells;
    private readonly Point3 source = setUp.Source.Location.Point;
    private readonly float riseM = (float)(setUp.Cells.First.ElevationM - setUp.Source.Location.ElevationM);
    private readonly AreaSweep areas = new(setUp.Source.Scene, tree.Storey, setUp.Cells);
    private readonly LiveTiles reached = new(setUp.Cells);

    // By the band's place in the list, and then by column.
    private readonly Vector<float>[] leastDb = new Vector<float>[bands.Length * setUp.Cells.Columns];
    private readonly Vector<int>[] lastWaypoints = new Vector<int>[bands.Length * setUp.Cells.Columns];

    // By band and tile: the cost of the dearest cell.
    private readonly float[] dearestDb = new float[setUp.Cells.Bands * setUp.Cells.TilesPerBand];

    /// <summary>Negative for a cell that is not wanted, or that no route reaches under its ceiling.</summary>
    public Vector<int> LastWaypoints(int bandIndex, int column) => lastWaypoints[(bandIndex * cells.Columns) + column];

    public void Run(RouteCeiling? ceiling)
    {
        Start(ceiling);
        foreach (var (number, from) in tree.Waypoints.Index())
        {
            setUp.Link.Cancellation.ThrowIfCancellationRequested();
            var paidDb = from.Arrivals.Min(arrival => arrival.Cost.PaidDb);
            var soFarM = from.Arrivals.Min(arrival => arrival.Cost.LengthM);
            bool MayWin(int band, int tile) =>
                dearestDb[(band * cells.TilesPerBand) + tile] is var tileDb
                && from.LowerBoundDb < tileDb
                && paidDb + LengthDb(soFarM + Math.Sqrt(cells.BoxOf(band, tile).SquaredDistanceM2(from.At))) < tileDb;

            if (reached.Find(bands, MayWin))
            {
                SweepFrom(from, number);
            }
        }

        if (ceiling is not null)
        {
            KeepStraightLines(ceiling);
        }
    }

    private double LengthDb(double flatM) =>
        (tree.Costs.DbPerDecade / 2 * MathF.Log10((float)Math.Max((flatM * flatM) + (riseM * riseM), 0.01))) - 0.01;

    private void Start(RouteCeiling? ceiling)
    {
        Array.Fill(lastWaypoints, Vector.Create(-1));
        foreach (var (index, band) in bands.Index())
        {
            var northM = cells.NorthM(band, source.At.Y);
            for (var column = 0; column < cells.Columns; column++)
            {
                var isWanted = Vector.LessThan(setUp.Threshold.CellsDbm(band, column), -FieldBand.Silence);
                leastDb[(index * cells.Columns) + column] = workspace.Live[band, column / CellLattice.TileColumns]
                    ? ceiling?.CellsDb(band, column, northM)
                        ?? Vector.ConditionalSelect(isWanted, -FieldBand.Silence, FieldBand.Silence)
                    : FieldBand.Silence;
            }

            for (var tile = 0; tile < cells.TilesPerBand; tile++)
            {
                NoteDearest(index, tile);
            }
        }
    }

    private void SweepFrom(Waypoint from, int number)
    {
        workspace.Walls.LookFrom(new Point3(from.At, 0), reached.Extent, hasHeights: false);
        workspace.Walls.Cast(tree.Storey.Walls.Segments);
        cells.FillEastM(from.At.X, workspace.EastM);
        for (var index = 0; index < bands.Length; index++)
        {
            if (reached.SpanOf(bands[index]).End > 0)
            {
                SweepBand(from, number, index);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepBand(Waypoint from, int number, int index)
    {
        var band = bands[index];
        var span = reached.SpanOf(band);
        var steps = workspace.Walls.Steps(band, span, tree.WallsMilliDb);
        var northM = cells.NorthM(band, from.At.Y);
        var boundDb = Vector.Create(from.LowerBoundDb);
        var wallsMilliDb = Vector<int>.Zero;
        var changedTile = -1;
        for (var column = span.Start; column < span.End; column++)
        {
            var cell = (index * cells.Columns) + column;
            wallsMilliDb += steps[column];
            var wallsDb = Vector.ConvertToSingle(wallsMilliDb) * 0.001f;
            if (
                !Vector.LessThanAny(boundDb + wallsDb, leastDb[cell])
                || !reached[band, column / CellLattice.TileColumns]
            )
            {
                continue;
            }

            var legs = new LastLegs(Vector.Create(workspace.EastM[column]), northM, riseM);
            var lossDb = tree.OnwardDb(from, legs) + wallsDb;

            // Areas only add loss, so they are summed just where a leg would win without them.
            if (tree.Storey.HasAreas && Vector.LessThanAny(lossDb, leastDb[cell]))
            {
                lossDb += areas.LossDb(from, band, column, legs);
            }

            var wins = Vector.LessThan(lossDb, leastDb[cell]);
            if (wins != Vector<int>.Zero)
            {
                leastDb[cell] = Vector.ConditionalSelect(wins, lossDb, leastDb[cell]);
                lastWaypoints[cell] = Vector.ConditionalSelect(wins, Vector.Create(number), lastWaypoints[cell]);
                if (changedTile >= 0 && changedTile != column / CellLattice.TileColumns)
                {
                    NoteDearest(index, changedTile);
                }

                changedTile = column / CellLattice.TileColumns;
            }
        }

        if (changedTile >= 0)
        {
            NoteDearest(index, changedTile);
        }
    }

    /// <summary>
    /// The straight line slopes, so it may clear a low wall that stands in the way of every level route.
    /// </summary>
    private void KeepStraightLines(RouteCeiling ceiling)
    {
        workspace.CastFrom(source);
        foreach (var (index, band) in bands.Index())
        {
            var span = workspace.Live.SpanOf(band);
            var northM = cells.NorthM(band, source.At.Y);
            var areasDbPerM = workspace.Areas.DbPerM(band, span, workspace.EastM, northM);
            var steps = workspace.Walls.Steps(band, span, tree.WallsMilliDb);
            var wallsMilliDb = Vector<int>.Zero;
            for (var column = span.Start; column < span.End; column++)
            {
                wallsMilliDb += steps[column];
                var legs = new LastLegs(Vector.Create(workspace.EastM[column]), northM, riseM);
                var lossDb = tree.OnwardDb(tree.Waypoints[0], legs) + (Vector.ConvertToSingle(wallsMilliDb) * 0.001f);
                lossDb += areasDbPerM[column] * legs.LengthM;
                ref var last = ref lastWaypoints[(index * cells.Columns) + column];
                var isUnder = Vector.LessThan(lossDb, ceiling.CellsDb(band, column, northM));
                last = Vector.ConditionalSelect(isUnder, Vector.Max(last, Vector<int>.Zero), last);
            }
        }
    }

    private void NoteDearest(int index, int tile)
    {
        var (start, end) = cells.ColumnsOf(tile);
        var mostDb = FieldBand.Silence;
        foreach (var costDb in leastDb.AsSpan((index * cells.Columns) + start, end - start))
        {
            mostDb = Vector.MaxNative(mostDb, costDb);
        }

        dearestDb[(bands[index] * cells.TilesPerBand) + tile] = Lanes.Max(mostDb);
    }
}
