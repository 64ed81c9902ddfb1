using PathLoss.PlaneGeometry;
using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>An attenuating area, whose edges run anticlockwise.</summary>
internal sealed record AttenuatingArea(double LossDbPerM, long Bottom, long Top);

/// <summary>What stands in the way on one storey, or on several together.</summary>
/// <param name="Walls">A wall's kind indexes <see cref="Scene.WallMaterials"/>.</param>
/// <param name="AreaEdges">An edge's kind indexes <see cref="Scene.Areas"/>.</param>
internal sealed record Obstacles(SegmentGrid Walls, SegmentGrid AreaEdges);

/// <summary>One level of a scene. A level that the plan leaves out is an empty storey.</summary>
internal sealed record Storey(PlanFloor Floor, Obstacles Obstacles)
{
    public int Level => Floor.Level;

    /// <summary>Where it has a floor, as stated or as its walls show; null where neither says.</summary>
    public Region? Outline { get; init; }

    public Region? Holes { get; init; }

    public bool HasInferredOutline => Outline is not null && Floor.Outline is null or [];
}
