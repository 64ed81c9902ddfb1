using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class IeeeTgn : IPathLossModel
{
    public ModelCard Card { get; } =
        new()
        {
            Id = "ieee-tgn",
            Name = "IEEE 802.11n channel models A to F",
            Scenario = Scenario.Within,
            Equation = IeeeBreakpointLaw.Equation,
            Source = "IEEE 802.11 TGn channel models, as implemented in quadriga-lib",
            Notes =
                "One floor, with walls already included. σ is 3 dB up to the breakpoint, and the preset's beyond it. "
                + "Rows b and d agree in two sources; the others rest on one.",
            Parameters = [IeeeBreakpointLaw.Breakpoint],
            Presets = IeeeBreakpointLaw.Presets(sigmaChangeDb: 0),
            Accepts = [Input.BuildingType, Input.Layout],
            Validity = new() { FrequencyMhz = new(2400, 7125), DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Preset = "d",
                Link = new() { FrequencyMhz = 5250, DistanceM = 30 },
            },
        };

    public string? ChoosePreset(ModelContext context) => IeeeBreakpointLaw.ChoosePreset(context);

    public LossDistribution Predict(ModelContext context) =>
        context.Normal(IeeeBreakpointLaw.AddTerms(context, sigmaChangeDb: 0));
}
