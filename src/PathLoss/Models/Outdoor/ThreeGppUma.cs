using PathLoss.Prediction;

namespace PathLoss.Models.Outdoor;

internal sealed class ThreeGppUma() : ThreeGppUrban(Uma)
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

    protected override double ChanceOfSight(ModelContext context, CellGeometry cell)
    {
        var height = Math.Pow(Math.Max(cell.TerminalM - HighFromM, 0) / 10, 1.5);
        var boost = 1 + (1.25 * height * Math.Pow(cell.HorizontalM / 100, 3) * Math.Exp(-cell.HorizontalM / 150));
        return Math.Min(base.ChanceOfSight(context, cell) * boost, 1);
    }

    protected override void Warn(ModelContext context, CellGeometry cell)
    {
        base.Warn(context, cell);
        if (cell.TerminalM > HighFromM)
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                (CellGeometry.IsUplink(context, Card.Validity) ? Input.TxHeightM : Input.RxHeightM).Path,
                "For a terminal above 13 m, TR 38.901 draws the height of the clutter at random; 1 m is used.",
                ("value", cell.TerminalM)
            );
        }
    }
}
