using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>Joins a curtain wall's panels across the mullions, so that no link slips between them.</summary>
internal static class CurtainWalls
{
    private const double WidestMullionM = 0.25;
    private const double InLineM = 0.1;

    public static bool IsPanel(StepEntity part) =>
        !part.Type.StartsWith("IFCMEMBER", StringComparison.Ordinal)
        && !part.Type.StartsWith("IFCWALL", StringComparison.Ordinal)
        && part.Type != "IFCCURTAINWALL";

    public static List<WallLine> Join(List<WallLine> panels, WorkBudget budget)
    {
        var rows = new List<List<WallLine>>();
        foreach (var panel in panels.OrderByDescending(panel => panel.Along.Length))
        {
            budget.Spend(50L * rows.Count);
            if (rows.Find(row => IsInLine(row[0], panel)) is { } found)
            {
                found.Add(panel);
            }
            else
            {
                rows.Add([panel]);
            }
        }

        return rows.ConvertAll(Sheet);
    }

    private static bool IsInLine(WallLine first, WallLine panel) =>
        Math.Abs(first.DistanceLeft(panel.At(panel.Along.From))) < InLineM
        && Math.Abs(first.DistanceLeft(panel.At(panel.Along.To))) < InLineM;

    private static WallLine Sheet(List<WallLine> row)
    {
        var first = row[0];
        var whole = Extent.Around(row.Select(first.Beside)).Grown(InLineM / 2);
        var sheet = new WallLine(first.At(whole.From), first.At(whole.To), InLineM);
        var patches = row.ConvertAll(panel => panel.Patches[0] with { Along = sheet.Beside(panel) });
        sheet.Patches.AddRange(
            patches.Select(patch =>
                patch with
                {
                    Along = patch.Along.Grown(WidestMullionM / 2).Overlap(sheet.Along),
                    Heights = patch.Heights.Grown(WidestMullionM / 2),
                }
            )
        );
        sheet.Patches.AddRange(patches);
        return sheet;
    }
}
