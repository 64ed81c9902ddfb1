using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers;

/// <summary>The memory that one thread reuses from field to field.</summary>
internal sealed class FieldWorkspace(CellLattice cells)
{
    public FieldBand Band { get; } = new(cells);

    public Shadows Walls { get; } = new(cells);

    public AreaShadows Areas { get; } = new(cells);

    public LiveTiles Live { get; } = new(cells);

    /// <summary>Each column, in metres east of the viewpoint.</summary>
    public float[] EastM { get; } = new float[cells.Columns];

    /// <summary>Room for a sweep's own notes on each column.</summary>
    public (Vector<int>, Vector<float>)[] Columns => field ??= new (Vector<int>, Vector<float>)[cells.Columns];

    public int[] Chains => field ??= new int[cells.Columns + 1];

    /// <summary>Casts the shadows of the walls and areas between a transmitter and the live tiles.</summary>
    public void CastFrom(Point3 from)
    {
        Walls.LookFrom(from, Live.Extent, hasHeights: true);
        foreach (var storey in cells.Scene.StoreysBetween(from.Z, cells.First.Point.Z))
        {
            Walls.Cast(storey.Obstacles.Walls.Segments);
        }

        Areas.CastFrom(from, Live.Extent);
        cells.FillEastM(from.At.X, EastM);
    }
}
