using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

/// <summary>What Hata's formula and its COST 231 extension share.</summary>
internal static class HataForm
{
    public const string SpreadNote =
        "The formula has no σ; the one served is a fit to Okumura's measured spread, seen "
        + "in one source only. The two Hata formulas do not meet at 1500 MHz.";

    public static readonly ModelParameter Intercept = ModelParameter.Decibels("interceptDb", "A, the constant.");
    public static readonly ModelParameter Frequency = ModelParameter.Loss("frequencyDbPerDecade", "B, the slope.");

    public static readonly Input[] Inputs =
    [
        Input.Surroundings,
        Input.TxHeightM,
        Input.RxHeightM,
        Input.Level,
        Input.FloorHeightM,
    ];

    public static readonly Validity Ranges = new()
    {
        DistanceM = new(1000, 20_000),
        TxHeightM = new(30, 200),
        RxHeightM = new(1, 10),
        UsualBaseM = 30,
    };

    // The formula takes the logarithm of each height.
    private const double LowestM = 0.1;

    /// <summary>Adds every term but the mobile's height and the surroundings, and returns that height.</summary>
    public static double AddBase(ModelContext context)
    {
        var cell = CellGeometry.Of(context, Ranges);
        var logBase = Math.Log10(Math.Max(cell.BaseM, LowestM));
        context.Add("loss at 1 km", context[Intercept] + (context[Frequency] * LogMhz(context)) - (13.82 * logBase));
        context.Add("distance", (44.9 - (6.55 * logBase)) * (context.LogDistanceM - 3));
        return Math.Max(cell.TerminalM, LowestM);
    }

    public static double LogMhz(ModelContext context) => context.LogFrequencyGhz + 3;

    public static double HeightGainDb(ModelContext context, double rxM) =>
        (((1.1 * LogMhz(context)) - 0.7) * rxM) - ((1.56 * LogMhz(context)) - 0.8);

    public static LossDistribution Spread(ModelContext context, bool isUrban) =>
        context.Derived(
            isUrban
                ? 1.42 + Math.Pow(203 + context.FrequencyMhz, 0.234)
                : 2 + Math.Pow(291 + context.FrequencyMhz, 0.259)
        );

    public static Surroundings SurroundingsOrUrban(ModelContext context)
    {
        if (context.Building.Surroundings is null)
        {
            context.Assume(Input.Surroundings, "a medium city is assumed.");
        }

        return context.Building.Surroundings ?? Surroundings.Urban;
    }
}
