using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>The cells of a grid that lie inside a storey, and those that a design is judged on.</summary>
internal sealed class Scope
{
    /// <summary>In <see cref="Zones"/>: the cell is out of scope.</summary>
    public const short Outside = -2;

    /// <summary>In <see cref="Zones"/>: the cell is in scope, and the project's requirement holds there.</summary>
    public const short Ordinary = -1;

    /// <summary>The scope is the required zones, else the outline, less holes and excluded zones.</summary>
    public Scope(CellLattice cells)
    {
        var storey = cells.Scene.StoreyAt(cells.Level);
        var zones = new ZoneFinder(cells.Scene, cells.Level);
        var required = zones.Required;
        IsBounded = required.Count > 0 || storey.Outline is not null;
        IsIndoors = new bool[cells.Count];
        cells.Paint(storey.Outline, IsIndoors, true);

        Zones = new short[cells.Count];
        Array.Fill(Zones, IsBounded ? Outside : Ordinary);
        cells.Paint(required.Count == 0 ? storey.Outline : null, Zones, Ordinary);

        foreach (var (region, mark) in required)
        {
            cells.Paint(region, Zones, mark);

            // A zone with its own requirement is judged even where it lies between the centres of cells.
            if (mark != Ordinary && !Zones.AsSpan().Contains(mark) && cells.CellNearest(region.Rings[0]) is { } cell)
            {
                Zones[cell] = mark;
            }
        }

        cells.Paint(zones.All(ZoneKind.Excluded), Zones, Outside);
        cells.Paint(storey.Holes, Zones, Outside);
    }

    /// <summary>False where the storey has no outline and no required zone, so that the whole grid stands in.</summary>
    public bool IsBounded { get; }

    /// <summary>For each cell, whether it is inside the storey's outline.</summary>
    public bool[] IsIndoors { get; }

    /// <summary>For each cell, the floor's zone whose own requirement holds there, or one of the two marks.</summary>
    public short[] Zones { get; }

    public bool Contains(int cell) => Zones[cell] != Outside;
}
