using System.Runtime.InteropServices;

namespace PathLoss.Plans.Geometry;

/// <summary>Finds the segments that a line crosses. It reuses its memory, so each thread needs its own.</summary>
internal sealed class SegmentWalker(SegmentGrid grid)
{
    private readonly long[] seenOnWalk = new long[grid.Segments.Length];
    private readonly List<int> met = [];
    private long walk;

    /// <summary>The segments met, seen from above, in no order. Valid until the next call.</summary>
    public ReadOnlySpan<int> Met(Vertex from, Vertex to)
    {
        walk++;
        met.Clear();
        var segments = grid.Segments;
        var (first, last) = grid.RowsNear(from, to, 1);
        for (var row = first; row <= last; row++)
        {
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

        return CollectionsMarshal.AsSpan(met);
    }
}
