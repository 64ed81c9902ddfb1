using NetTopologySuite.Index.Strtree;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>
/// A wall ends at the face of the wall that it meets, half a thickness short of that wall's centre line. It is
/// lengthened to reach it, or links would pass through the gap.
/// </summary>
internal static class WallJoints
{
    private const double TouchingM = 0.05;
    private const double LongestM = 1;

    /// <summary>Walls that meet at under 20° continue one another.</summary>
    private const double LeastSine = 0.34;

    public static STRtree<WallLine> Index(List<WallLine> lines)
    {
        var index = new STRtree<WallLine>();
        lines.ForEach(line => index.Insert(line.Box(), line));
        return index;
    }

    public static void Close(List<WallLine> lines, WorkBudget budget)
    {
        var index = Index(lines);
        var heights = lines.ToDictionary(line => line, line => line.Heights);
        foreach (var line in lines)
        {
            var near = index.Query(line.Box());
            budget.Spend(near.Count * 100L);
            var beside = near.Where(other => heights[line].Overlap(heights[other]).Length > 0.5).ToList();
            var before = line.Along;
            var after = new Extent(
                before.From - Shortfall(line, before.From, -1, beside),
                before.To + Shortfall(line, before.To, 1, beside)
            );
            double Moved(double alongM) =>
                alongM <= before.From + TouchingM ? after.From
                : alongM >= before.To - TouchingM ? after.To
                : alongM;
            line.Along = after;
            for (var i = 0; i < line.Patches.Count && before.Length > 2 * TouchingM; i++)
            {
                var along = line.Patches[i].Along;
                line.Patches[i] = line.Patches[i] with { Along = new Extent(Moved(along.From), Moved(along.To)) };
            }
        }
    }

    private static double Shortfall(WallLine line, double endM, int outward, List<WallLine> others)
    {
        var end = line.At(endM);
        bool Meets(WallLine other) =>
            other != line
            && Math.Abs(other.DistanceLeft(end)) < 0.002
            && other.Along.Grown(0.002).Holds(other.DistanceAlong(end));
        var gaps =
            from other in others
            let sine = line.Direction.Dot(other.Direction.Left) * outward
            where Math.Abs(sine) > LeastSine
            let gapM = -other.DistanceLeft(end) / sine
            where gapM is > 0.001 and < LongestM
            where Math.Abs(other.DistanceLeft(end)) <= (other.ThicknessM / 2) + TouchingM
            let meeting = other.DistanceAlong(line.At(endM + (gapM * outward)))
            where other.Along.Grown((line.ThicknessM / 2) + TouchingM).Holds(meeting)

            // A millimetre more, so that rounding opens no gap.
            select gapM + 0.001;
        return others.Exists(Meets) ? 0 : gaps.DefaultIfEmpty().Min();
    }
}
