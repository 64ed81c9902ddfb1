using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.PlaneGeometry;

namespace PathLoss.Coverage.Sweep;

/// <summary>The shadows of a set of segments from one viewpoint at a time. Each thread needs its own.</summary>
internal sealed class Shadows(Segment[] segments, CellLattice cells)
{
    private readonly Shadow[] cast = new Shadow[segments.Length];
    private readonly (int First, int Last)[] rows = new (int, int)[segments.Length];
    private readonly int[] inBand = new int[segments.Length];

    // Column by column, one lane for each row of the band.
    private readonly int[] steps = new int[(cells.Grid.Columns + 1) * CellLattice.BandRows];
    private int count;
    private View view;

    public ref readonly View View => ref view;

    public ref readonly Shadow this[int index] => ref cast[index];

    public void CastFrom(Point3 from, bool hasHeights)
    {
        view = new View(cells, from, hasHeights);
        count = 0;
        foreach (ref readonly var segment in segments.AsSpan())
        {
            if (cast[count].Cast(segment, view))
            {
                rows[count] = (cast[count].FirstRow, cast[count].LastRow);
                count++;
            }
        }
    }

    /// <summary>The shadows that reach a band. Valid until the next call.</summary>
    public ReadOnlySpan<int> InBand(int band)
    {
        var first = band * CellLattice.BandRows;
        var last = ((band + 1) * CellLattice.BandRows) - 1;
        var found = 0;
        for (var i = 0; i < count; i++)
        {
            inBand[found] = i;
            found += rows[i].First <= last & rows[i].Last >= first ? 1 : 0;
        }

        return inBand.AsSpan(0, found);
    }

    /// <summary>
    /// A band's difference array: summed along the columns, it gives each cell's total weight of walls.
    /// </summary>
    public ReadOnlySpan<Vector<int>> Steps(int band, int[] weightsByKind)
    {
        Array.Clear(steps);
        var firstRow = band * CellLattice.BandRows;
        foreach (var index in InBand(band))
        {
            ref readonly var shadow = ref cast[index];
            var weight = weightsByKind[shadow.Segment.Kind];
            var lastRow = Math.Min(shadow.LastRow, firstRow + CellLattice.BandRows - 1);
            for (var row = Math.Max(shadow.FirstRow, firstRow); row <= lastRow; row++)
            {
                var (start, end) = shadow.Columns(row, view);
                steps[(start * CellLattice.BandRows) + row - firstRow] += weight;
                steps[(end * CellLattice.BandRows) + row - firstRow] -= weight;
            }
        }

        return MemoryMarshal.Cast<int, Vector<int>>(steps);
    }
}
