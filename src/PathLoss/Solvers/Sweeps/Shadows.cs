using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>A segment's shadow in one band: for each row, the columns from Start up to End.</summary>
internal readonly record struct BandShadow(Vector<int> Start, Vector<int> End, int Index);

/// <summary>The shadows of segments from one viewpoint at a time. Each thread needs its own.</summary>
internal sealed class Shadows(CellLattice cells)
{
    // Column by column, one lane for each row of the band.
    private readonly int[] steps = new int[(cells.Columns + 1) * CellLattice.BandRows];
    private Shadow[] cast = [];
    private (int First, int Last)[] rows = [];
    private BandShadow[] inBand = [];
    private View view;
    private Box reach;

    public int Count { get; private set; }

    public Segment this[int index] => cast[index].Segment;

    /// <summary>
    /// Starts again from a viewpoint, for the cells in a box. With no heights, all segments are full height.
    /// </summary>
    public void LookFrom(Point3 from, in Box wanted, bool hasHeights)
    {
        view = new View(cells, from, hasHeights);
        reach = wanted.With(from.At);
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cast(ReadOnlySpan<Segment> segments)
    {
        if (cast.Length < Count + segments.Length)
        {
            var length = Math.Max(Count + segments.Length, cast.Length * 3 / 2);
            Array.Resize(ref cast, length);
            Array.Resize(ref rows, length);
            inBand = new BandShadow[length];
        }

        foreach (ref readonly var segment in segments)
        {
            if (reach.Touches(Box.Around(segment.A, segment.B)) && cast[Count].Cast(segment, view))
            {
                rows[Count] = (cast[Count].FirstRow, cast[Count].LastRow);
                Count++;
            }
        }
    }

    /// <summary>The shadows that fall on some columns of a band, cut to those. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<BandShadow> InBand(int band, (int Start, int End) span)
    {
        var lanes = new BandRows(cells, band, view.From.At.Y);
        var least = Vector.Create(span.Start);
        var most = Vector.Create(span.End);
        var found = 0;
        for (var i = 0; i < Count; i++)
        {
            if (rows[i].First <= lanes.LastRow & rows[i].Last >= lanes.FirstRow)
            {
                var (start, end) = cast[i].Columns(lanes, view);
                start = Vector.ClampNative(start, least, most);
                end = Vector.ClampNative(end, start, most);
                inBand[found] = new BandShadow(start, end, i);
                found += start == end ? 0 : 1;
            }
        }

        return inBand.AsSpan(0, found);
    }

    /// <summary>A difference array: summed from the span's start, it gives each cell's total weight of walls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Vector<int>> Steps(int band, (int Start, int End) span, int[] weightsByKind)
    {
        var vectors = MemoryMarshal.Cast<int, Vector<int>>(steps.AsSpan());
        vectors[span.Start..(span.End + 1)].Clear();
        var first = Vector.Create(span.Start);
        var last = Vector.Create(span.End);
        foreach (ref readonly var shadow in InBand(band, span))
        {
            var weight = weightsByKind[cast[shadow.Index].Segment.Kind];
            if (shadow.Start == first)
            {
                vectors[span.Start] += Vector.Create(weight);
            }
            else
            {
                Scatter(shadow.Start, weight);
            }

            if (shadow.End != last)
            {
                Scatter(shadow.End, -weight);
            }
        }

        return vectors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scatter(in Vector<int> columns, int weight)
    {
        var target = steps;
        for (var lane = 0; lane < Vector<int>.Count; lane++)
        {
            target[(columns[lane] * Vector<int>.Count) + lane] += weight;
        }
    }
}
