using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Coverage;

/// <summary>The centres of a grid's cells as receivers: snapped just as a point query would snap them.</summary>
internal sealed class CellLattice
{
    private readonly double heightM;

    public CellLattice(Scene scene, Grid grid, CoverageRequest request)
    {
        var level = request.MappedLevel;
        Scene = scene;
        heightM = request.RxHeightM;
        Grid = grid;
        Floor = request.FloorAt(level);
        Level = level;
        Xs = [.. Enumerable.Range(0, grid.Columns).Select(column => scene.Snap(grid.X(column), 0).X)];
        Ys = [.. Enumerable.Range(0, grid.Rows).Select(row => scene.Snap(0, grid.Y(row)).Y)];
        Step = grid.ResolutionM * Vertex.UnitsPerM;
        First = LocationAt(0, 0);
        HasMasts = Vertex.Snap(First.ElevationM) > Vertex.Snap(scene.ElevationM(level + 1));
    }

    /// <summary>Rows are swept in bands, one row to each lane of a vector.</summary>
    public static int BandRows => Vector<float>.Count;

    public Scene Scene { get; }

    public Grid Grid { get; }

    public Floor Floor { get; }

    public int Level { get; }

    public long[] Xs { get; }

    public long[] Ys { get; }

    /// <summary>The distance between centres, in lattice units.</summary>
    public double Step { get; }

    /// <summary>The south-west cell; unless <see cref="HasMasts"/>, every cell is at its height.</summary>
    public Location First { get; }

    /// <summary>True where receivers are above the ceiling, and so higher outdoors than in.</summary>
    public bool HasMasts { get; }

    public int Bands => (Grid.Rows + BandRows - 1) / BandRows;

    public Location LocationAt(int cell) => LocationAt(cell % Grid.Columns, cell / Grid.Columns);

    public Location LocationAt(int column, int row) => Scene.Locate(Grid.X(column), Grid.Y(row), Level, heightM);

    public Point3 PointAt(int column, int row) => new(new Vertex(Xs[column], Ys[row]), First.Point.Z);

    /// <summary>Each row of a band, in metres north of a point; lanes past the last row repeat it.</summary>
    public Vector<float> NorthM(int band, long fromY)
    {
        Span<float> lanes = stackalloc float[BandRows];
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = (float)((Ys[Math.Min((band * BandRows) + lane, Ys.Length - 1)] - fromY) / Vertex.UnitsPerM);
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
}
