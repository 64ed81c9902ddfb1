using PathLoss.Formats.Plans.Ifc.Shapes;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>A storey, with the height of its floor in the model's world coordinates.</summary>
internal sealed record Storey(string Name, double ElevationM)
{
    /// <summary>The height at which architects cut a floor plan.</summary>
    public const double CutHeightM = 1.2;

    /// <summary>The least floor-to-floor height that a plan allows.</summary>
    public const double LowestM = 1;

    private const double FloorFinishM = 0.2;
    private const double ThickestSlabM = 0.5;
    private const double DoorHeightM = 2.1;

    public int Level { get; init; }

    public double HeightM { get; init; } = 3;

    /// <summary>The heights at which a slab's top, or a wall's foot, belongs to this storey.</summary>
    public Extent FloorZone => new(ElevationM - 0.7, ElevationM + 0.3);

    /// <summary>
    /// The part of some heights that is on this storey, measured from its floor. A plan's slabs have no thickness, so
    /// what ends under the slab reaches the ceiling, and what starts on the screed reaches the floor.
    /// </summary>
    public Extent Within(Extent heights)
    {
        var slabM = Math.Clamp(HeightM - DoorHeightM, 0, ThickestSlabM);
        double Snapped(double z) =>
            Math.Round(z - ElevationM, 2) switch
            {
                <= FloorFinishM => 0,
                var aboveM when aboveM >= HeightM - slabM => HeightM,
                var aboveM => aboveM,
            };
        return new Extent(Snapped(heights.From), Snapped(heights.To));
    }
}
