using PathLoss.Prediction;

namespace PathLoss.Models.Outdoor;

internal sealed class ThreeGppUma : ThreeGppUrban
{
    private const double HighFromM = 13;

    private static readonly Coefficients Uma = new()
    {
        TxHeightM = 25,
        ClearDb = 28,
        ClearDbPerDecade = 22,
        BreakpointWeight = 9,
        BlockedDb = 13.54,
        BlockedDbPerDecade = 39.08,
        BlockedFrequencyDbPerDecade = 20,
        HeightGainDbPerM = 0.6,
        BlockedSigmaDb = 6,
        SightScaleM = 63,
    };

    public override ModelCard Card { get; } =
        Describe("3gpp-uma", "3GPP urban macro cell", Uma, txHeightM: new(18, 50)) with
        {
            Preference = 60,
        };

    protected override Coefficients Law => Uma;

    protected override double ChanceOfSight(double horizontalM, double rxHeightM)
    {
        var height = Math.Pow(Math.Max(rxHeightM - HighFromM, 0) / 10, 1.5);
        var boost = 1 + (1.25 * height * Math.Pow(horizontalM / 100, 3) * Math.Exp(-horizontalM / 150));
        return Math.Min(base.ChanceOfSight(horizontalM, rxHeightM) * boost, 1);
    }

    protected override void WarnOfHeight(ModelContext context, double rxHeightM)
    {
        if (rxHeightM > HighFromM)
        {
            context.Warn(
                WarningCodes.InputAssumed,
                "Above 13 m, TR 38.901 draws the environment height of the breakpoint at random; 1 m is kept."
            );
        }
    }
}
