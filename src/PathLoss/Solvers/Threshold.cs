using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers;

/// <summary>
/// For each cell, the level in dBm under which a transmitter cannot change the answer. A reducer sets it, and a solver
/// skips whatever it can show to be under it. Positive infinity marks a cell that is not wanted at all.
/// </summary>
internal abstract class Threshold
{
    public static Threshold Everywhere(double levelDbm) => new Uniform((float)levelDbm);

    /// <summary>No more than the least of a tile's cells.</summary>
    public abstract float TileDbm(int band, int tile);

    public abstract Vector<float> CellsDbm(int band, int column);

    private sealed class Uniform(float levelDbm) : Threshold
    {
        public override float TileDbm(int band, int tile) => levelDbm;

        public override Vector<float> CellsDbm(int band, int column) => Vector.Create(levelDbm);
    }
}

/// <summary>A threshold with a value for each cell. It may be raised while other threads read it.</summary>
internal sealed class CellThresholds : Threshold
{
    private readonly CellLattice cells;
    private readonly Vector<float>[] cellsDbm;
    private readonly float[] tilesDbm;

    public CellThresholds(CellLattice cells, Vector<float>[] cellsDbm)
    {
        this.cells = cells;
        this.cellsDbm = cellsDbm;
        tilesDbm = new float[cells.Bands * cells.TilesPerBand];
        for (var band = 0; band < cells.Bands; band++)
        {
            Raise(band, 0, cellsDbm.AsSpan(band * cells.Columns, cells.Columns), float.PositiveInfinity);
        }
    }

    public override float TileDbm(int band, int tile) => tilesDbm[(band * cells.TilesPerBand) + tile];

    public override Vector<float> CellsDbm(int band, int column) => cellsDbm[(band * cells.Columns) + column];

    /// <summary>Raises whole tiles of a band, from a column on, to some levels but no higher than a cap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Raise(int band, int start, ReadOnlySpan<Vector<float>> levelsDbm, float mostDbm)
    {
        var row = cellsDbm.AsSpan((band * cells.Columns) + start, levelsDbm.Length);
        for (var first = 0; first < row.Length; first += CellLattice.TileColumns)
        {
            var least = Vector.Create(float.PositiveInfinity);
            for (var i = first; i < Math.Min(first + CellLattice.TileColumns, row.Length); i++)
            {
                row[i] = Vector.MaxNative(row[i], Vector.MinNative(levelsDbm[i], Vector.Create(mostDbm)));
                least = Vector.MinNative(least, row[i]);
            }

            tilesDbm[(band * cells.TilesPerBand) + ((start + first) / CellLattice.TileColumns)] = Lanes.Min(least);
        }
    }
}
