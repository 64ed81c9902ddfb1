using System.Numerics;
using PathLoss.Plans;
using PathLoss.Plans.Routing;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// Finds each cell's last turn on the dominant path, by sweeping the grid from every stop as from a transmitter.
/// </summary>
internal static class RouteSweep
{
    public static int[] LastStops(RouteTree tree, Source source, CellLattice cells, CancellationToken cancellation)
    {
        var columns = cells.Grid.Columns;
        var riseM = (float)(cells.First.ElevationM - source.Spot.ElevationM);
        var leastDb = new Vector<float>[cells.Bands * columns];
        var lastStop = new Vector<int>[cells.Bands * columns];
        Array.Fill(leastDb, new Vector<float>(float.PositiveInfinity));
        var threads = Math.Min(Environment.ProcessorCount, cells.Bands);
        Parallelism.Run(threads, thread =>
        {
            var shadows = new Shadows(tree.Walls.Segments, cells);
            var zones = new ZoneWalker(source.Structure);
            var eastM = new float[columns];
            var areasDb = new float[CellLattice.BandRows];
            for (var stop = 0; stop < tree.Stops.Count; stop++)
            {
                cancellation.ThrowIfCancellationRequested();
                var from = tree.Stops[stop].At;
                shadows.CastFrom(new Point3(from, 0), hasHeights: false);
                cells.FillEastM(from.X, eastM);
                for (var band = thread; band < cells.Bands; band += threads)
                {
                    var steps = shadows.Steps(band, tree.WallsMilliDb);
                    var northM = cells.NorthM(band, from.Y);
                    var wallsMilliDb = Vector<int>.Zero;
                    for (var column = 0; column < columns; column++)
                    {
                        var cell = (band * columns) + column;
                        wallsMilliDb += steps[column];
                        var wallsDb = Vector.ConvertToSingle(wallsMilliDb) * 0.001f;
                        var lossDb = tree.OnwardDb(stop, new Vector<float>(eastM[column]), northM, riseM) + wallsDb;
                        var wins = Vector.LessThan(lossDb, leastDb[cell]);
                        if (tree.HasAreas && wins != Vector<int>.Zero)
                        {
                            // Areas only add loss, so they are walked just for the legs that would win without them.
                            for (var lane = 0; lane < areasDb.Length; lane++)
                            {
                                var row = Math.Min((band * areasDb.Length) + lane, cells.Grid.Rows - 1);
                                var to = cells.PointAt(column, row).At;
                                areasDb[lane] = wins[lane] == 0 ? 0 : (float)tree.AreasDb(stop, to, zones);
                            }

                            lossDb += new Vector<float>(areasDb);
                            wins = Vector.LessThan(lossDb, leastDb[cell]);
                        }

                        leastDb[cell] = Vector.ConditionalSelect(wins, lossDb, leastDb[cell]);
                        lastStop[cell] = Vector.ConditionalSelect(wins, new Vector<int>(stop), lastStop[cell]);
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
