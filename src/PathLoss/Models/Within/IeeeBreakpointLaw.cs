using PathLoss.Descriptors;

namespace PathLoss.Models.Within;

/// <summary>
/// Models A to F of IEEE 802.11n, which 802.11ah takes over: free space to a breakpoint, then 35 log d.
/// </summary>
internal static class IeeeBreakpointLaw
{
    public const string Equation = "FSPL(min(d, b)) + 35 log max(d / b, 1)";

    public static readonly ModelParameter Breakpoint = new("breakpointM", "b, where the slope steepens.", 1, 1000);

    private const double NearSigmaDb = 3;

    private static readonly Preset[] Rows =
    [
        new("a", "Flat fading, for reference", [5], 4),
        new("b", "Homes", [5], 4),
        new("c", "Homes and small offices", [5], 5),
        new("d", "Typical offices", [10], 5),
        new("e", "Large offices", [20], 6),
        new("f", "Large open spaces", [30], 6),
    ];

    /// <summary>The six rows, with the σ beyond the breakpoint changed by <paramref name="sigmaChangeDb"/>.</summary>
    public static Preset[] Presets(double sigmaChangeDb) =>
        Array.ConvertAll(Rows, row => row with { SigmaDb = row.SigmaDb + sigmaChangeDb });

    public static string ChoosePreset(ModelContext context)
    {
        if (context.Building.Type is null)
        {
            context.Assume(Input.BuildingType, "an office is assumed.");
        }

        return context.Building.Type switch
        {
            BuildingType.Residential or BuildingType.House => "b",
            null or BuildingType.Office => context.Building.Layout == Layout.Open ? "e" : "d",
            _ => "f",
        };
    }

    /// <summary>Adds the terms of distance, and returns the σ there.</summary>
    public static double AddTerms(ModelContext context, double sigmaChangeDb)
    {
        var beyond = Math.Max(context.LogDistanceM - Physics.Log10(context[Breakpoint]), 0);
        context.AddFreeSpaceAt1M();
        context.Add("distance", (20 * (context.LogDistanceM - beyond)) + (35 * beyond));
        return context.DistanceM > context[Breakpoint] ? context.Preset!.SigmaDb!.Value : NearSigmaDb + sigmaChangeDb;
    }
}
