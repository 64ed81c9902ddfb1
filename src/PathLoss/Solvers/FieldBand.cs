using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PathLoss.Scenes;

namespace PathLoss.Solvers;

/// <summary>A band of rows of a field. Only the columns from Start up to End are set.</summary>
internal sealed class FieldBand(CellLattice cells)
{
    private LinkLoss[]? links;

    /// <summary>The level of a cell that was left out.</summary>
    public static Vector<float> Silence => Vector.Create(float.NegativeInfinity);

    public int Index { get; private set; }

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>The median level at the client in dBm, for each column.</summary>
    public Vector<float>[] LevelDbm { get; } = new Vector<float>[cells.Columns];

    /// <summary>Whether <see cref="LinkAt"/> is set, for each cell that has a level.</summary>
    public bool HasDistributions { get; private set; }

    public void Begin(int band, (int Start, int End) span, bool hasDistributions)
    {
        (Index, Start, End, HasDistributions) = (band, span.Start, span.End, hasDistributions);
        LevelDbm.AsSpan(Start, End - Start).Fill(Silence);
        links ??= hasDistributions ? new LinkLoss[cells.Columns * CellLattice.BandRows] : null;
    }

    public ref readonly LinkLoss LinkAt(int column, int lane) => ref links![(column * CellLattice.BandRows) + lane];

    /// <summary>Sets one cell, from the level that it would have with no loss and an isotropic transmitter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int column, int lane, in LinkLoss link, double losslessDbm)
    {
        var index = (column * CellLattice.BandRows) + lane;
        links![index] = link;

        // Lanes past the last row repeat it.
        var lanes = lane == cells.RowsIn(Index) - 1 ? CellLattice.BandRows - lane : 1;
        var levelsDbm = MemoryMarshal.Cast<Vector<float>, float>(LevelDbm.AsSpan());
        for (var i = index; i < index + lanes; i++)
        {
            levelsDbm[i] = (float)(losslessDbm + link.GainDb - link.Loss.MedianDb);
        }
    }
}
