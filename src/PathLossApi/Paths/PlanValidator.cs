using PathLoss.Plans;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Paths;

/// <summary>The rules that every request with a plan shares.</summary>
internal static class PlanValidator
{
    public static void CheckPlan(Plan? plan, Limits limits, List<InputFault> faults)
    {
        var walls = plan?.Floors?.Sum(floor =>
            (floor?.Walls?.Count ?? 0) + (floor?.Areas?.Sum(area => area?.Points?.Count ?? 0) ?? 0)
        )
            ?? 0;
        if (walls > limits.Walls)
        {
            faults.Add(
                new InputFault(
                    "plan",
                    Limits.Over(nameof(limits.Walls), limits.Walls, walls, "walls and edges of areas")
                )
            );
            return;
        }

        PlanRules.Check(plan, faults);
    }

    public static void CheckCount(string path, int? count, string setting, int limit, List<InputFault> faults)
    {
        if (count == 0 || count > limit)
        {
            faults.Add(
                new InputFault(
                    path,
                    count == 0 ? "Must hold at least one." : Limits.Over(setting, limit, count.Value, path)
                )
            );
        }
    }
}
