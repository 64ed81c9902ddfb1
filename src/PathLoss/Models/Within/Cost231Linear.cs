using PathLoss.Descriptors;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Models.Within;

internal sealed class Cost231Linear : IPathLossModel
{
    private static readonly ModelParameter Attenuation = new("attenuationDbPerM", "a, the loss per metre.", 0, 100);

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-linear",
            Name = "COST 231 linear attenuation",
            Scenario = Scenario.Within,
            Equation = "FSPL + a d",
            Source = "COST 231 final report (1999), §4.7.2, Table 4.7.2",
            Notes = "The report gives no a for dense-2-floors, large or corridor: those need attenuationDbPerM.",
            Parameters = [Attenuation],
            Presets =
            [
                OneFloor("dense-1-floor", "Small rooms, one floor", 0.62),
                new("dense-2-floors", "Small rooms, two floors", [], null),
                new("dense-multi-floor", "Small rooms, more floors", [2.8], null),
                OneFloor("open", "Open plan", 0.22),
                OneFloor("large", "Halls", null),
                OneFloor("corridor", "Along a corridor", null),
            ],
            Accepts = [Input.FloorsCrossed, Input.Layout],
            Validity = Validity.At(1800),
            Example = new()
            {
                Preset = "dense-1-floor",
                Link = new() { FrequencyMhz = 1800, DistanceM = 20 },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context switch
        {
            { Floors: > 0 } => "dense-multi-floor",
            { Building.Layout: Layout.Open } => "open",
            _ => "dense-1-floor",
        };

    public LossDistribution Predict(ModelContext context)
    {
        var dbPerM = context.Find(Attenuation)
            ?? throw new InputException(
                $"parameters.{Attenuation.Name}",
                $"Is required: COST 231 gives no figure for the preset {context.Preset?.Id}."
            );
        context.AddFreeSpace();
        context.Add("linear attenuation", dbPerM * context.DistanceM);
        return context.Normal();
    }

    private static Preset OneFloor(string id, string description, double? dbPerM) =>
        new(id, description, [dbPerM], null) { Ignores = [Input.FloorsCrossed] };
}
