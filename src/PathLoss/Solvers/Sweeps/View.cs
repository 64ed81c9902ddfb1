using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>A viewpoint over the cells of a grid.</summary>
internal readonly struct View(CellLattice cells, Point3 from, bool hasHeights)
{
    public long[] Xs { get; } = cells.Xs;

    public long[] Ys { get; } = cells.Ys;

    public double Step { get; } = cells.Step;

    /// <summary>Snapping moves a centre by up to one lattice unit from its place in an even row.</summary>
    public double DoubtColumns { get; } = 1.5 / cells.Step;

    /// <summary>The same, and the rounding of a column in single precision.</summary>
    public float SingleDoubtColumns { get; } = (float)((1.5 / cells.Step) + (3e-7 * cells.Columns));

    public Point3 From { get; } = from;

    public long ToZ { get; } = cells.First.Point.Z;

    public bool HasHeights { get; } = hasHeights;

    public bool IsHidden(in Segment segment, int column, int row)
    {
        var at = new Vertex(Xs[column], Ys[row]);
        return segment.Meets(From.At, at) && (!HasHeights || segment.Blocks(From, new Point3(at, ToZ)));
    }
}
