using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// Finds the strongest server of each cell in some bands, in single precision, a vector of rows at a time.
/// </summary>
internal sealed class ServerScreen
{
    private readonly CellLattice cells;
    private readonly SourceShadows shadows;
    private readonly int[] bands;
    private readonly int columns;
    private readonly Vector<float>[] bestDbm;
    private readonly Vector<int>[] bestServer;
    private readonly Vector<float>[] zoneDbPerM;
    private readonly float[] eastM;

    public ServerScreen(CellLattice cells, SourceShadows shadows, int[] bands)
    {
        this.cells = cells;
        this.shadows = shadows;
        this.bands = bands;
        columns = cells.Grid.Columns;
        bestDbm = new Vector<float>[bands.Length * columns];
        Array.Fill(bestDbm, new Vector<float>(float.NegativeInfinity));
        bestServer = new Vector<int>[bands.Length * columns];
        zoneDbPerM = new Vector<float>[columns];
        eastM = new float[columns];
    }

    public void Offer(int server, PlacedTransmitter source, AdditiveLaw law, CancellationToken cancellation)
    {
        shadows.CastFrom(source);
        cells.FillEastM(source.Location.Point.At.X, eastM);
        var wallsMilliDb = Array.ConvertAll(law.WallsDb, lossDb => (int)Math.Round(lossDb * 1000));
        for (var i = 0; i < bands.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var northM = cells.NorthM(bands[i], source.Location.Point.At.Y);
            SumZones(bands[i], northM);
            OfferBand(i, new Contender(server, source, law), northM, shadows.Walls.Steps(bands[i], wallsMilliDb));
        }
    }

    public void CopyWinners(int[] winners)
    {
        for (var i = 0; i < bands.Length; i++)
        {
            for (
                var lane = 0;
                lane < CellLattice.BandRows && (bands[i] * CellLattice.BandRows) + lane < cells.Grid.Rows;
                lane++
            )
            {
                var row = winners.AsSpan(((bands[i] * CellLattice.BandRows) + lane) * columns, columns);
                for (var column = 0; column < columns; column++)
                {
                    row[column] = bestServer[(i * columns) + column][lane];
                }
            }
        }
    }

    private void OfferBand(int index, Contender contender, Vector<float> northM, ReadOnlySpan<Vector<int>> steps)
    {
        var (server, source, law) = contender;
        var levels = bestDbm.AsSpan(index * columns, columns);
        var servers = bestServer.AsSpan(index * columns, columns);
        var riseM = (float)(cells.First.ElevationM - source.Location.ElevationM);
        var across = (northM * northM) + new Vector<float>(riseM * riseM);
        var nearest = new Vector<float>((float)(Location.NearestM * Location.NearestM));
        var farSlope = new Vector<float>((float)(law.DbPerDecade / 2 / Math.Log(10)));
        var nearSlope = new Vector<float>((float)(law.NearDbPerDecade / 2 / Math.Log(10)));
        var atOneMetreDb = new Vector<float>((float)law.AtOneMetreDb);
        var peakDbm = new Vector<float>((float)source.PeakDbm);
        var isDirectional = source.Transmitter.Antenna is { IsUniform: false };
        var wallsMilliDb = Vector<int>.Zero;
        for (var column = 0; column < levels.Length; column++)
        {
            wallsMilliDb += steps[column];
            var squared = Vector.MaxNative(across + new Vector<float>(eastM[column] * eastM[column]), nearest);
            var log = Vector.Log(squared);
            var lossDb =
                atOneMetreDb
                + (Vector.ConvertToSingle(wallsMilliDb) * 0.001f)
                + (log * Vector.ConditionalSelect(Vector.LessThan(log, Vector<float>.Zero), nearSlope, farSlope));
            var levelDbm =
                peakDbm
                - Vector.MaxNative(lossDb, Vector<float>.Zero)
                - (Vector.MaxNative(zoneDbPerM[column], Vector<float>.Zero) * Vector.SquareRoot(squared));

            // A pattern is worked out only where the peak gain would win.
            if (isDirectional && Vector.GreaterThanAny(levelDbm, levels[column]))
            {
                levelDbm -= PatternLossDb(source, eastM[column], northM, riseM);
            }

            var wins = Vector.GreaterThan(levelDbm, levels[column]);
            levels[column] = Vector.ConditionalSelect(wins, levelDbm, levels[column]);
            servers[column] = Vector.ConditionalSelect(wins, new Vector<int>(server), servers[column]);
        }
    }

    private static Vector<float> PatternLossDb(PlacedTransmitter source, float east, Vector<float> northM, float riseM)
    {
        Span<float> lanes = stackalloc float[CellLattice.BandRows];
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = (float)(source.Transmitter.Antenna!.PeakGainDbi - source.GainDb(east, northM[lane], riseM));
        }

        return new Vector<float>(lanes);
    }

    private void SumZones(int band, Vector<float> northM)
    {
        Array.Fill(zoneDbPerM, new Vector<float>((float)shadows.StartDbPerM));
        Span<int> starts = stackalloc int[CellLattice.BandRows];
        Span<int> ends = stackalloc int[CellLattice.BandRows];
        foreach (var index in shadows.Areas.InBand(band))
        {
            ref readonly var shadow = ref shadows.Areas[index];
            var (dbPerM, first, last) = shadows.Step(shadow.Segment);
            var from = columns;
            var to = 0;
            for (var lane = 0; lane < starts.Length && first < last; lane++)
            {
                var row = (band * starts.Length) + lane;
                (starts[lane], ends[lane]) =
                    row >= shadow.FirstRow && row <= shadow.LastRow ? shadow.Columns(row, shadows.Areas.View) : (0, 0);
                (from, to) =
                    starts[lane] < ends[lane] ? (Math.Min(from, starts[lane]), Math.Max(to, ends[lane])) : (from, to);
            }

            var along = shadow.Segment.Along;
            var reach = new Vector<float>(
                (float)(along.Cross(shadow.Segment.A - shadows.Areas.View.From.At) / Vertex.UnitsPerM)
            );
            var start = new Vector<int>(starts);
            var end = new Vector<int>(ends);
            var northPart = northM * along.X;
            var low = new Vector<float>((float)first);
            var high = new Vector<float>((float)last);
            for (var column = from; column < to; column++)
            {
                var share = reach / (northPart - new Vector<float>(eastM[column] * along.Y));
                var inside =
                    Vector.GreaterThanOrEqual(new Vector<int>(column), start)
                    & Vector.LessThan(new Vector<int>(column), end);
                var added = (high - Vector.MinNative(Vector.MaxNative(share, low), high)) * (float)dbPerM;
                zoneDbPerM[column] += Vector.ConditionalSelect(inside, added, Vector<float>.Zero);
            }
        }
    }

    private readonly record struct Contender(int Server, PlacedTransmitter Source, AdditiveLaw Law);
}
