using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>How large a request on a plan may be. A larger one is refused before any work is done.</summary>
public sealed record WorkLimits
{
    /// <summary>The limits that suit a container of 1 GiB.</summary>
    public static WorkLimits Default { get; } = new();

    /// <summary>The walls in a plan, with the corners of its areas, outlines, holes and zones.</summary>
    public int Walls { get; init; } = 50_000;

    /// <summary>The transmitters in a project.</summary>
    public int Transmitters { get; init; } = 1000;

    /// <summary>The receivers in a request.</summary>
    public int Receivers { get; init; } = 20_000;

    /// <summary>The receivers in a request for rays.</summary>
    public int TracedReceivers { get; init; } = 2000;

    /// <summary>The cells in a map. One that needs more than the best server may have half as many.</summary>
    public long Cells { get; init; } = 4_000_000;

    /// <summary>A map's cells times its transmitters.</summary>
    public long MapLinks { get; init; } = 2_000_000_000;

    /// <summary>The work of finding routes or rays, in units of about one test of a ray against a wall.</summary>
    public long TracedWork { get; init; } = 10_000_000_000;

    /// <summary>What is wrong with a plan, its size included; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults(Plan? plan)
    {
        var faults = new List<InputFault>();
        var size = plan?.Floors?.Sum(PlanRules.CountCorners) ?? 0;
        if (size > Walls)
        {
            return [new InputFault("plan", Over(nameof(Walls), Walls, size, "walls and corners of polygons"))];
        }

        PlanRules.Check(plan, faults);
        return faults;
    }

    internal static string Over(string setting, long limit, long count, string what) =>
        $"Has {count} {what}, over the limit of {limit} ({setting}).";
}
