using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Turns the lines on a drawing's wall layers into a floor, whatever format they came in.</summary>
internal static class DrawnFloor
{
    private const double UsualThicknessM = 0.52;

    /// <summary>An empty strip this wide, right across the drawing, parts one plan from the next.</summary>
    private const double SeparatingGapM = 1.5;

    private const double SmallestPlanM = 2.5;
    private const int MostNamed = 8;

    /// <summary>The options that every drawing takes.</summary>
    public static IReadOnlyList<string> Options { get; } =
    [nameof(ImportOptions.Units), nameof(ImportOptions.WallLayers), nameof(ImportOptions.MaxThicknessM)];

    /// <summary>The walls and columns that some lines stand for.</summary>
    /// <param name="strokes">The lines, in metres.</param>
    /// <param name="job">The import, whose crop is applied first.</param>
    public static PlanFloor From(List<Stroke> strokes, ImportJob job)
    {
        if (job.Crop is { } box)
        {
            strokes = [.. strokes.Select(stroke => stroke.Inside(box)).OfType<Stroke>()];
        }

        WarnOfSeparatePlans(strokes, job);
        var (lines, columns) = Pillars.Take(strokes, job);
        var walls = new FaceMerger(UsualThicknessM, job) { SeeksThickWalls = true }.Merge(lines);
        if (walls.Count > 0)
        {
            job.Assume(
                $"{Names.Count(strokes.Count, "line")} became {Names.Count(walls.Count, "wall")} on one floor, "
                    + "3 m high, whatever their elevation. Doors and windows are gaps."
            );
        }

        return new PlanFloor { Walls = walls, Areas = columns.Count > 0 ? columns : null };
    }

    public static void WarnOfSeparatePlans(List<Stroke> strokes, ImportJob job)
    {
        var groups = Clusters.Of(strokes, stroke => stroke.Box, SeparatingGapM);
        var plans = groups.FindAll(IsPlan);
        if (plans.Count < 2)
        {
            WarnOfStrays(groups, plans, job);
            return;
        }

        var named = plans.OrderByDescending(plan => plan.Box.Area).Take(MostNamed).ToHashSet();
        var boxes = plans
            .Where(named.Contains)
            .Select(plan =>
                $"{plan.Box.Width:0.#} by {plan.Box.Height:0.#} m with crop={plan.Crop(SeparatingGapM / 3)}"
            );
        job.Warn(
            WarningCodes.LooksWrong,
            $"The drawing holds {plans.Count} separate groups of walls, all read as one floor. If they are storeys or "
                + $"views drawn side by side, pick one: {string.Join("; ", boxes)}.",
            "crop",
            new Dictionary<string, double> { ["groups"] = plans.Count }
        );
    }

    /// <summary>A line far from the building makes every map of it mostly empty.</summary>
    private static void WarnOfStrays(List<Cluster<Stroke>> groups, List<Cluster<Stroke>> plans, ImportJob job)
    {
        if (
            plans is [var plan]
            && groups.Max(group => group.Box.Distance(plan.Box)) is var farM
            && farM > plan.Box.Diameter
        )
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"Some lines lie up to {farM:0} m from the building. "
                    + $"To leave them out, set crop={plan.Crop(SeparatingGapM / 3)}.",
                "crop"
            );
        }
    }

    /// <summary>Large enough to hold a room, with enough wall to go most of the way round it.</summary>
    private static bool IsPlan(Cluster<Stroke> group) =>
        group.Box.MinExtent >= SmallestPlanM
        && group.Items.Sum(stroke => stroke.Length) > 1.4 * (group.Box.Width + group.Box.Height);
}
