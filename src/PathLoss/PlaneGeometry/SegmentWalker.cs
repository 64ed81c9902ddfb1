using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PathLoss.PlaneGeometry;

/// <summary>Finds the segments that a line crosses. It reuses its memory, so each thread needs its own.</summary>
internal sealed class SegmentWalker(SegmentGrid grid)
{
    private readonly long[] seenOnWalk = new long[grid.Segments.Length];
    private readonly List<int> met = [];
    private long walk;

    /// <summary>The segments met, seen from above, in no order. Valid until the next call.</summary>
    public ReadOnlySpan<int> Met(Vertex from, Vertex to)
    {
        var (first, last) = Begin(from, to);
        for (var row = first; row <= last; row++)
        {
            AddMet(from, to, row);
        }

        return CollectionsMarshal.AsSpan(met);
    }

    /// <summary>The loss of the segments met, by their kind; or some part of it, once that reaches a cap.</summary>
    public double LossDb(Vertex from, Vertex to, ReadOnlySpan<double> kindsDb, double capDb)
    {
        var lossDb = 0.0;
        var counted = 0;
        var (first, last) = Begin(from, to);
        for (var row = first; row <= last && lossDb < capDb; row++)
        {
            AddMet(from, to, row);
            for (; counted < met.Count; counted++)
            {
                lossDb += kindsDb[grid.Segments[met[counted]].Kind];
            }
        }

        return lossDb;
    }

    private (int FirstRow, int LastRow) Begin(Vertex from, Vertex to)
    {
        walk++;
        met.Clear();
        return grid.RowsNear(from, to, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMet(Vertex from, Vertex to, int row)
    {
        var segments = grid.Segments;
        foreach (var index in grid.Near(from, to, row, 1))
        {
            if (seenOnWalk[index] != walk)
            {
                seenOnWalk[index] = walk;
                if (segments[index].Meets(from, to))
                {
                    met.Add(index);
                }
            }
        }
    }
}
