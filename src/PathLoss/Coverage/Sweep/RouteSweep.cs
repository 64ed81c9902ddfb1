using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.DominantPath;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// Finds each cell's last turn on the dominant path, by sweeping the grid from every waypoint as from a transmitter.
/// </summary>
internal static class RouteSweep
{
    public static int[] LastStops(
        RouteTree tree,
        PlacedTransmitter source,
        CellLattice cells,
        CancellationToken cancellation
    )
    {
        var columns = cells.Grid.Columns;
        var riseM = (float)(cells.First.ElevationM - source.Location.ElevationM);
        var leastDb = new Vector<float>[cells.Bands * columns];
        var lastStop = new Vector<int>[cells.Bands * columns];
        Array.Fill(leastDb, new Vector<float>(float.PositiveInfinity));
        var threads = Math.Min(Environment.ProcessorCount, cells.Bands);
        Parallelism.Run(threads, thread =>
        {
            var shadows = new Shadows(tree.Storey.Walls.Segments, cells);
            var areas = new AreaSweep(source.Scene, tree.Storey, cells);
            var eastM = new float[columns];
            for (var waypoint = 0; waypoint < tree.Waypoints.Count; waypoint++)
            {
                cancellation.ThrowIfCancellationRequested();
                var from = tree.Waypoints[waypoint];
                var floorDb = new Vector<float>(from.LowerBoundDb);
                shadows.CastFrom(new Point3(from.At, 0), hasHeights: false);
                cells.FillEastM(from.At.X, eastM);
                for (var band = thread; band < cells.Bands; band += threads)
                {
                    var steps = shadows.Steps(band, tree.WallsMilliDb);
                    var northM = cells.NorthM(band, from.At.Y);
                    var wallsMilliDb = Vector<int>.Zero;
                    for (var column = 0; column < columns; column++)
                    {
                        var cell = (band * columns) + column;
                        wallsMilliDb += steps[column];
                        var wallsDb = Vector.ConvertToSingle(wallsMilliDb) * 0.001f;
                        if (!Vector.LessThanAny(floorDb + wallsDb, leastDb[cell]))
                        {
                            continue;
                        }

                        var legs = new LastLegs(new Vector<float>(eastM[column]), northM, riseM);
                        var lossDb = tree.OnwardDb(from, legs) + wallsDb;

                        // Areas only add loss, so they are summed just where a leg would win without them.
                        if (tree.Storey.HasAreas && Vector.LessThanAny(lossDb, leastDb[cell]))
                        {
                            lossDb += areas.LossDb(from, band, column, legs);
                        }

                        var wins = Vector.LessThan(lossDb, leastDb[cell]);
                        leastDb[cell] = Vector.ConditionalSelect(wins, lossDb, leastDb[cell]);
                        lastStop[cell] = Vector.ConditionalSelect(wins, new Vector<int>(waypoint), lastStop[cell]);
                    }
                }
            }
        });

        var byRow = new int[cells.Grid.Cells];
        for (var cell = 0; cell < byRow.Length; cell++)
        {
            var (band, lane) = Math.DivRem(cell / columns, CellLattice.BandRows);
            byRow[cell] = lastStop[(band * columns) + (cell % columns)][lane];
        }

        return byRow;
    }
}
