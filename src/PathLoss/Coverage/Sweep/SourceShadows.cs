using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Coverage.Sweep;

/// <summary>The shadows of a scene's walls and areas from one source at a time.</summary>
internal sealed class SourceShadows(Scene scene, CellLattice cells)
{
    private readonly AreaWalker areaWalker = new(scene);

    public Shadows Walls { get; } = new(scene.Walls.Segments, cells);

    public Shadows Areas { get; } = new(scene.AreaEdges.Segments, cells);

    /// <summary>The mean loss per metre in areas, before any edge is crossed.</summary>
    public double StartDbPerM { get; private set; }

    public void CastFrom(PlacedTransmitter source)
    {
        Walls.CastFrom(source.Location.Point, hasHeights: true);
        Areas.CastFrom(source.Location.Point, hasHeights: false);
        StartDbPerM = areaWalker.StartDbPerM(source.Location.Point, cells.First.Point.Z);
    }

    /// <summary>An edge's step in loss per metre, and the part of every link that is at its area's height.</summary>
    public (double DbPerM, double First, double Last) Step(in Segment edge)
    {
        var (first, last) = Segment.Between(edge.Bottom, edge.Top, Areas.View.From.Z, Areas.View.ToZ);
        return (AreaWalker.StepDbPerM(scene, edge, Areas.View.From.At), first, last);
    }
}
