using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>
/// The centres of a grid's cells as receivers, snapped just as a point query would snap them. Rows are worked on in
/// bands, one row to each lane of a vector, and a band is cut into tiles that can be skipped.
/// </summary>
internal sealed class CellLattice
{
    public const int TileColumns = 16;

    private readonly double heightM;

    public CellLattice(Scene scene, Grid grid, int level, double heightM)
    {
        this.heightM = heightM;
        Scene = scene;
        Grid = grid;
        Level = level;
        Xs = [.. Enumerable.Range(0, grid.Columns).Select(column => scene.Snap(grid.X(column), 0).X)];
        Ys = [.. Enumerable.Range(0, grid.Rows).Select(row => scene.Snap(0, grid.Y(row)).Y)];
        Step = grid.ResolutionM * Vertex.UnitsPerM;
        First = LocationAt(0, 0);
        HasMasts = Vertex.Snap(First.ElevationM) > Vertex.Snap(scene.ElevationM(level + 1));
        Bands = (grid.Rows + BandRows - 1) / BandRows;
        TilesPerBand = (grid.Columns + TileColumns - 1) / TileColumns;
    }

    public static int BandRows => Vector<float>.Count;

    public Scene Scene { get; }

    public Grid Grid { get; }

    public int Level { get; }

    public long[] Xs { get; }

    public long[] Ys { get; }

    /// <summary>The distance between centres, in lattice units.</summary>
    public double Step { get; }

    /// <summary>The south-west cell; unless <see cref="HasMasts"/>, every cell is at its height.</summary>
    public Location First { get; }

    /// <summary>True where receivers are above the ceiling, and so higher outdoors than in.</summary>
    public bool HasMasts { get; }

    public int Bands { get; }

    public int TilesPerBand { get; }

    public int Columns => Xs.Length;

    public int Count => Xs.Length * Ys.Length;

    public int RowsIn(int band) => Math.Min(BandRows, Ys.Length - (band * BandRows));

    /// <summary>A lane's row; lanes past the last row repeat it.</summary>
    public int RowOf(int band, int lane) => Math.Min((band * BandRows) + lane, Ys.Length - 1);

    public int CellOf(int band, int column, int lane) => (RowOf(band, lane) * Columns) + column;

    /// <summary>Where a cell is among vectors that run by band and column.</summary>
    public (int Vector, int Lane) LaneOf(int cell)
    {
        var (row, column) = Math.DivRem(cell, Columns);
        return ((row / BandRows * Columns) + column, row % BandRows);
    }

    public (int Start, int End) ColumnsOf(int tile) =>
        (tile * TileColumns, Math.Min((tile + 1) * TileColumns, Columns));

    /// <summary>The box round a tile's centres.</summary>
    public Box BoxOf(int band, int tile) =>
        new(Xs[tile * TileColumns], Ys[band * BandRows], Xs[ColumnsOf(tile).End - 1], Ys[RowOf(band, BandRows - 1)]);

    public Location LocationAt(int cell) => LocationAt(cell % Columns, cell / Columns);

    public Location LocationAt(int column, int row) => Scene.Locate(Grid.X(column), Grid.Y(row), Level, heightM);

    public Point3 PointAt(int column, int row) => new(new Vertex(Xs[column], Ys[row]), First.Point.Z);

    /// <summary>Each row of a band, in metres north of a point.</summary>
    public Vector<float> NorthM(int band, long fromY)
    {
        Span<float> lanes = stackalloc float[BandRows];
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = (float)((Ys[RowOf(band, lane)] - fromY) / Vertex.UnitsPerM);
        }

        return new Vector<float>(lanes);
    }

    /// <summary>Each column, in metres east of a point.</summary>
    public void FillEastM(long fromX, float[] eastM)
    {
        for (var column = 0; column < eastM.Length; column++)
        {
            eastM[column] = (float)((Xs[column] - fromX) / Vertex.UnitsPerM);
        }
    }

    /// <summary>The cell that holds the middle of some points; null where that is off the grid.</summary>
    public int? CellNearest(Vertex[] points)
    {
        var column = Math.Round((points.Average(point => point.X) - Xs[0]) / Step);
        var row = Math.Round((points.Average(point => point.Y) - Ys[0]) / Step);
        return column >= 0 && column < Columns && row >= 0 && row < Ys.Length ? (int)((row * Columns) + column) : null;
    }

    /// <summary>Sets the value of each cell whose centre is in a region.</summary>
    public void Paint<T>(Region? region, T[] values, T value)
    {
        var box = (region?.Edges ?? []).Aggregate(Box.Empty, (around, edge) => around.With(edge.A));
        for (var row = FirstFrom(Ys, box.South); row < Ys.Length && Ys[row] <= box.North; row++)
        {
            foreach (var (from, to) in region!.SpansAt(Ys[row]))
            {
                var start = FirstFrom(Xs, from);
                values.AsSpan((row * Columns) + start, FirstFrom(Xs, to) - start).Fill(value);
            }
        }
    }

    /// <summary>A value for each cell, by band and lane.</summary>
    public Vector<float>[] ToLanes(Func<int, float> valueOfCell)
    {
        var vectors = new Vector<float>[Bands * Columns];
        Span<float> lanes = stackalloc float[BandRows];
        for (var i = 0; i < vectors.Length; i++)
        {
            var (band, column) = Math.DivRem(i, Columns);
            for (var lane = 0; lane < lanes.Length; lane++)
            {
                lanes[lane] = valueOfCell(CellOf(band, column, lane));
            }

            vectors[i] = new Vector<float>(lanes);
        }

        return vectors;
    }

    private static int FirstFrom(long[] sorted, double least) =>
        Array.BinarySearch(sorted, (long)Math.Ceiling(least)) is var found && found < 0 ? ~found : found;
}
