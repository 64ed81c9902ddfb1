using System.Numerics;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>The rows of one band, as the lanes of vectors.</summary>
internal readonly struct BandRows
{
    public BandRows(CellLattice cells, int band, long fromY)
    {
        FirstRow = cells.RowOf(band, 0);
        LastRow = cells.RowOf(band, CellLattice.BandRows - 1);
        Rows = Vector.Min(Vector<int>.Indices + Vector.Create(FirstRow), Vector.Create(LastRow));
        Span<double> north = stackalloc double[CellLattice.BandRows];
        for (var lane = 0; lane < north.Length; lane++)
        {
            north[lane] = cells.Ys[Rows[lane]] - fromY;
        }

        LowerNorth = new Vector<double>(north);
        UpperNorth = new Vector<double>(north[Vector<double>.Count..]);
    }

    public int FirstRow { get; }

    public int LastRow { get; }

    public Vector<int> Rows { get; }

    /// <summary>How far north of the viewpoint the first half of the rows are, in lattice units.</summary>
    public Vector<double> LowerNorth { get; }

    public Vector<double> UpperNorth { get; }
}
