using PathLoss.Plans;

namespace PathLoss.Coverage.Sweep;

/// <summary>The shadows of a structure's walls and areas from one source at a time.</summary>
internal sealed class SourceShadows(Structure structure, CellLattice cells)
{
    private readonly ZoneWalker zoneWalker = new(structure);

    public Shadows Walls { get; } = new(structure.Walls.Segments, cells);

    public Shadows Zones { get; } = new(structure.ZoneEdges.Segments, cells);

    /// <summary>The mean loss per metre in areas, before any edge is crossed.</summary>
    public double StartDbPerM { get; private set; }

    public void CastFrom(Source source)
    {
        Walls.CastFrom(source.Spot.Point, hasHeights: true);
        Zones.CastFrom(source.Spot.Point, hasHeights: false);
        StartDbPerM = zoneWalker.StartDbPerM(source.Spot.Point, cells.First.Point.Z);
    }

    /// <summary>An edge's step in loss per metre, and the part of every link that is at its area's height.</summary>
    public (double DbPerM, double First, double Last) Step(in Segment edge)
    {
        var (first, last) = Segment.Between(edge.Bottom, edge.Top, Zones.View.From.Z, Zones.View.ToZ);
        return (ZoneWalker.StepDbPerM(structure, edge, Zones.View.From.At), first, last);
    }
}
