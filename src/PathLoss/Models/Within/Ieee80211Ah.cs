using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class Ieee80211Ah : IPathLossModel
{
    private const double SigmaChangeDb = -1;

    // Through one to four floors.
    private static readonly (double LossDb, double SigmaDb)[] Floors =
    [
        (12.9, 7.0),
        (18.7, 2.8),
        (24.4, 1.7),
        (27.7, 1.5),
    ];

    public ModelCard Card { get; } =
        new()
        {
            Id = "ieee-80211ah",
            Name = "IEEE 802.11ah (Wi-Fi HaLow), indoors",
            Scenario = Scenario.Within,
            Equation = $"{IeeeBreakpointLaw.Equation} + 12.9, 18.7, 24.4 or 27.7 through 1 to 4 floors",
            Source = "IEEE 802.11-11/0968r4",
            Notes =
                "σ is 2 dB up to the breakpoint, and the preset's beyond it. Through 1 to 4 floors it is 7.0, 2.8, "
                + "1.7 and 1.5 dB. Past four floors the loss of four is used. The figures rest on one source. The "
                + "floors are those of one office in Seidel and Rappaport 1992, who print 27.0 dB for four.",
            Parameters = [IeeeBreakpointLaw.Breakpoint],
            Presets = IeeeBreakpointLaw.Presets(SigmaChangeDb),
            Accepts = [Input.BuildingType, Input.Layout, Input.FloorsCrossed, Input.FloorLossDb],
            Validity = new()
            {
                FrequencyMhz = new(750, 1000),
                DistanceM = Validity.UsualIndoorsM,
                FloorsCrossed = new(0, Floors.Length),
            },
            Example = new()
            {
                Preset = "b",
                Link = new()
                {
                    FrequencyMhz = 900,
                    DistanceM = 20,
                    FloorsCrossed = 2,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) => IeeeBreakpointLaw.ChoosePreset(context);

    public LossDistribution Predict(ModelContext context)
    {
        var sigmaDb = IeeeBreakpointLaw.AddTerms(context, SigmaChangeDb);
        if (context.Floors == 0)
        {
            return context.Normal(sigmaDb);
        }

        var floors = Floors[Math.Min(context.Floors, Floors.Length) - 1];
        context.AddFloorsUnlessStated(floors.LossDb);
        return context.Normal(floors.SigmaDb);
    }
}
