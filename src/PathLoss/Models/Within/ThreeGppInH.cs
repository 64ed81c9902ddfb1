using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class ThreeGppInH : IPathLossModel
{
    private static readonly ThreeGppIndoorLaw Clear = new("los", 32.4, 17.3, 20, 3);
    private static readonly ThreeGppIndoorLaw Blocked = new("nlos", 17.3, 38.3, 24.9, 8.03) { AtLeast = Clear };

    public ModelCard Card { get; } =
        new()
        {
            Id = "3gpp-inh",
            Name = "3GPP indoor office",
            Scenario = Scenario.Within,
            Equation = "A + B log d + C log f_GHz; nlos is at least los",
            Source = "3GPP TR 38.901 V19, Tables 7.4.1-1 and 7.4.2-1",
            Notes =
                "With line of sight unknown and no preset, the two cases are mixed by the chance of it: that of an "
                + "open office where the layout is open, else of a mixed one.",
            Parameters = ThreeGppIndoorLaw.Parameters,
            Presets = [Clear.ToPreset("Line of sight"), Blocked.ToPreset("No line of sight")],
            Accepts = [Input.BuildingType, Input.LineOfSight, Input.Layout, Input.TxHeightM, Input.RxHeightM],
            Validity = new()
            {
                FrequencyMhz = new(500, 100_000),
                DistanceM = new(1, 150),
                BuildingTypes = [BuildingType.Office, BuildingType.Retail, BuildingType.Grocery],
            },
            Preference = 60,
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 28_000,
                    DistanceM = 20,
                    LineOfSight = true,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.LineOfSight is { } inSight ? (inSight ? Clear : Blocked).Id : null;

    public LossDistribution Predict(ModelContext context) =>
        context.Preset is { } preset
            ? (preset.Id == Clear.Id ? Clear : Blocked).Predict(context)
            : Blocked.Mix(
                context,
                Clear,
                ChanceOfSight(ThreeGppIndoorLaw.HorizontalM(context), context.Building.Layout)
            );

    private static double ChanceOfSight(double x, Layout? layout) =>
        (layout, x) switch
        {
            (Layout.Open, <= 5) => 1,
            (Layout.Open, <= 49) => Math.Exp(-(x - 5) / 70.8),
            (Layout.Open, _) => 0.54 * Math.Exp(-(x - 49) / 211.7),
            (_, <= 1.2) => 1,
            (_, < 6.5) => Math.Exp(-(x - 1.2) / 4.7),
            _ => 0.32 * Math.Exp(-(x - 6.5) / 32.6),
        };
}
