namespace PathLoss.Models.Outdoor;

internal sealed class ThreeGppUmi() : ThreeGppUrban(Umi)
{
    private static readonly Coefficients Umi = new()
    {
        TxHeightM = 10,
        ClearDb = 32.4,
        ClearDbPerDecade = 21,
        BreakpointWeight = 9.5,
        BlockedDb = 22.4,
        BlockedDbPerDecade = 35.3,
        BlockedFrequencyDbPerDecade = 21.3,
        HeightGainDbPerM = 0.3,
        BlockedSigmaDb = 7.82,
        SightScaleM = 36,
    };

    public override ModelCard Card { get; } =
        Describe("3gpp-umi", "3GPP urban micro cell, street canyon", Umi, txHeightM: new(3, 18)) with
        {
            Preference = 50,
        };
}
