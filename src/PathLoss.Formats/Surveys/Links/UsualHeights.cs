using PathLoss.Plans;

namespace PathLoss.Formats.Surveys.Links;

/// <summary>The heights that stand in where a table gives none: the same as on a plan.</summary>
internal static class UsualHeights
{
    public static readonly double StoreyM = new PlanFloor().HeightM;
    public static readonly double ReceiverM = new Project { Plan = new() { Floors = [] } }.RxHeightM;
}
