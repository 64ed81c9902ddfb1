using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class IeeeTgax : IPathLossModel
{
    private const double FirstFloorDb = 18.3;

    private static readonly double LogReferenceGhz = Math.Log10(2.4);
    private static readonly ModelParameter Breakpoint = IeeeBreakpointLaw.Breakpoint;
    private static readonly ModelParameter PerWall = ModelParameter.Loss("wallLossDb", "w, the loss of any wall.");

    public ModelCard Card { get; } =
        new()
        {
            Id = "ieee-tgax",
            Name = "IEEE 802.11ax simulation scenarios",
            Scenario = Scenario.Within,
            Equation =
                "40.05 + 20 log(f_GHz / 2.4) + 20 log min(d, b) + 35 log max(d / b, 1) + w × walls; "
                + "residential adds 18.3 n^((n + 2)/(n + 1) − 0.46) for n floors",
            Source = "IEEE 802.11-14/0980r16",
            Notes = "Distances under 1 m are raised to 1 m. No validity range is confirmed; the Wi-Fi bands stand in.",
            Parameters = [Breakpoint, PerWall],
            Presets =
            [
                new("enterprise", "Offices", [10, 7], 5) { Ignores = [Input.FloorsCrossed] },
                new("residential", "Flats", [5, 5], 5),
            ],
            Accepts = [Input.BuildingType, Input.Walls, Input.FloorsCrossed, Input.FloorLossDb],
            Validity = new() { FrequencyMhz = new(2400, 7125), DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Preset = "enterprise",
                Link = new()
                {
                    FrequencyMhz = 5180,
                    DistanceM = 15,
                    Walls = [new() { Material = "plasterboard", Count = 2 }],
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.Building.Type is BuildingType.Residential or BuildingType.House ? "residential" : "enterprise";

    public LossDistribution Predict(ModelContext context)
    {
        var logDistance = Math.Max(context.LogDistanceM, 0);
        var beyond = Math.Max(logDistance - Physics.Log10(context[Breakpoint]), 0);
        context.Add("loss at 1 m", 40.05 + (20 * (context.LogFrequencyGhz - LogReferenceGhz)));
        context.Add("distance", (20 * (logDistance - beyond)) + (35 * beyond));
        context.AddWalls(context[PerWall], context[PerWall]);
        if (context.Preset!.Ignores.Count == 0)
        {
            context.AddFloorsUnlessStated(FirstFloorDb * CommonTerms.EffectiveFloors(context.Floors));
        }

        return context.Normal();
    }
}
