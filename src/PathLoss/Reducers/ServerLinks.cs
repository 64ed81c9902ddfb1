using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Text;

namespace PathLoss.Reducers;

/// <summary>Each cell's link to its best server, row by row, rounded as it is answered.</summary>
internal sealed class ServerLinks(FieldPass pass, double sensitivityDbm)
{
    private readonly CellLattice cells = pass.Cells;
    private readonly bool fades = pass.Job.Project.Fading == Fading.Rayleigh;
    private readonly bool[] lacksDistributions = new bool[pass.Job.Project.Transmitters!.Count];

    public float[] PathLossDb { get; } = new float[pass.Cells.Count];

    public float[] ReceivedDbm { get; } = new float[pass.Cells.Count];

    /// <summary>NaN where the model has no spread, as in <see cref="CoverageProbability"/>.</summary>
    public float[] SigmaDb { get; } = new float[pass.Cells.Count];

    public float[] CoverageProbability { get; } = new float[pass.Cells.Count];

    /// <summary>The server's place in the project's list.</summary>
    public float[] Server { get; } = new float[pass.Cells.Count];

    /// <summary>Keeps the cells of a band in which a transmitter is now the server.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(PlacedTransmitter source, FieldBand band, ArraySegment<Vector<int>> servers)
    {
        if (!band.HasDistributions)
        {
            lacksDistributions[source.Index] = true;
            return;
        }

        var losslessDbm = pass.Job.LosslessDbm(source);
        var lanes = cells.RowsIn(band.Index);
        for (var column = band.Start; column < band.End; column++)
        {
            var isServed = Vector.Equals(servers[column], Vector.Create(source.Index));
            isServed &= Vector.GreaterThan(band.LevelDbm[column], FieldBand.Silence);
            for (var lane = isServed == Vector<int>.Zero ? lanes : 0; lane < lanes; lane++)
            {
                if (isServed[lane] != 0)
                {
                    var cell = cells.CellOf(band.Index, column, lane);
                    Server[cell] = source.Index;
                    Set(cell, band.LinkAt(column, lane), losslessDbm);
                }
            }
        }
    }

    /// <summary>
    /// Where servers were ranked by their medians alone, asks the model itself for the cells that each won.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Complete(Vector<int>[] servers)
    {
        var tileMasks = new ulong[cells.Bands * cells.TilesPerBand];
        var serves = new bool[lacksDistributions.Length];
        for (var at = 0; at < servers.Length; at++)
        {
            var (band, column) = Math.DivRem(at, cells.Columns);
            var isNew = column % CellLattice.TileColumns == 0 || servers[at] != servers[at - 1];
            for (var lane = 0; lane < CellLattice.BandRows && isNew; lane++)
            {
                tileMasks[(band * cells.TilesPerBand) + (column / CellLattice.TileColumns)] |= 1UL << servers[at][lane];
                serves[servers[at][lane]] = true;
            }
        }

        pass.Run(
            Array.FindAll(pass.Job.Sources, source => serves[source.Index] && lacksDistributions[source.Index]),
            source => new ServedCells(cells, servers, tileMasks, source.Index),
            (source, band) => Take(source, band, new(servers, band.Index * cells.Columns, cells.Columns)),
            needsDistributions: true
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int cell, in LinkLoss link, double losslessDbm)
    {
        var loss = fades ? link.Loss.WithRayleighFading() : link.Loss;
        var withGainDbm = losslessDbm + link.GainDb;
        PathLossDb[cell] = (float)Rounding.Decibels(loss.MedianDb);
        ReceivedDbm[cell] = (float)Rounding.Decibels(withGainDbm - loss.MedianDb);
        SigmaDb[cell] = (float)Rounding.Decibels(loss.SigmaDb ?? double.NaN);
        CoverageProbability[cell] = loss.Basis is null
            ? float.NaN
            : (float)Rounding.Share(loss.ProbabilityAtMost(withGainDbm - sensitivityDbm));
    }

    /// <summary>Wants only one server's cells. A tile's mask has a bit for each of its servers, modulo 64.</summary>
    private sealed class ServedCells(CellLattice cells, Vector<int>[] servers, ulong[] tileMasks, int server)
        : Threshold
    {
        public override float TileDbm(int band, int tile) =>
            (tileMasks[(band * cells.TilesPerBand) + tile] & (1UL << server)) == 0
                ? float.PositiveInfinity
                : float.NegativeInfinity;

        public override Vector<float> CellsDbm(int band, int column) =>
            Vector.ConditionalSelect(
                Vector.Equals(servers[(band * cells.Columns) + column], Vector.Create(server)),
                FieldBand.Silence,
                -FieldBand.Silence
            );
    }
}
