using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class Cost231OneSlope : IPathLossModel
{
    private static readonly ModelParameter Intercept = ModelParameter.Decibels("interceptDb", "L0, the loss at 1 m.");
    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n, the path-loss exponent.");

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-one-slope",
            Name = "COST 231 one-slope",
            Scenario = Scenario.Within,
            Equation = "L0 + 10 n log d",
            Source = "COST 231 final report (1999), §4.7.2, Table 4.7.2",
            Notes = "\"Two floors\" is the transmitter's and the next, so one floor crossed.",
            Parameters = [Intercept, Exponent],
            Presets =
            [
                OneFloor("dense-1-floor", "Small rooms, one floor", [33.3, 4.0]),
                new("dense-2-floors", "Small rooms, two floors", [21.9, 5.2], null) { Validity = Crossing(0, 1) },
                new("dense-multi-floor", "Small rooms, more floors", [44.9, 5.4], null),
                OneFloor("open", "Open plan", [42.7, 1.9]),
                OneFloor("large", "Halls", [37.5, 2.0]),
                OneFloor("corridor", "Along a corridor", [39.2, 1.4]),
            ],
            Accepts = [Input.FloorsCrossed, Input.Layout, Input.Space, Input.BuildingType],
            Validity = Validity.At(1800) with { DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Preset = "dense-1-floor",
                Link = new() { FrequencyMhz = 1800, DistanceM = 20 },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context switch
        {
            { Floors: 1 } => "dense-2-floors",
            { Floors: > 1 } => "dense-multi-floor",
            { Link.Space: Space.Corridor } => "corridor",
            { Building.Type: BuildingType.Industrial or BuildingType.Retail or BuildingType.Grocery } => "large",
            { Building.Layout: Layout.Open } => "open",
            _ => "dense-1-floor",
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.Add("loss at 1 m", context[Intercept]);
        context.AddDistance(10 * context[Exponent]);
        return context.Normal();
    }

    private static Validity Crossing(int least, int most) => new() { FloorsCrossed = new(least, most) };

    private static Preset OneFloor(string id, string description, double?[] values) =>
        new(id, description, values, null) { Ignores = [Input.FloorsCrossed] };
}
