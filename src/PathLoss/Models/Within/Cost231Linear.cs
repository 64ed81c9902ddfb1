using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Models.Within;

internal sealed class Cost231Linear : IPathLossModel
{
    private const string TwoFloors = "dense-2-floors";
    private const double DenseDbPerM = 0.62;
    private const double FloorDb = 18.3;

    private static readonly ModelParameter Attenuation = new("attenuationDbPerM", "a, the loss per metre.", 0, 100);

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-linear",
            Name = "COST 231 linear attenuation",
            Scenario = Scenario.Within,
            Equation = "FSPL + a d",
            Source = "COST 231 final report (1999), §4.7.2, Table 4.7.2",
            Notes =
                "\"Two floors\" means one floor crossed. The report gives no a for that class, so the one-floor figure "
                + "is used, plus the same table's 18.3 dB for the floor. Nor does it give one for large or corridor: "
                + "those need attenuationDbPerM. Past 20 m, dense-multi-floor soon parts from the report's one-slope "
                + "fit.",
            Parameters = [Attenuation],
            Presets =
            [
                OneFloor("dense-1-floor", "Small rooms, one floor", DenseDbPerM),
                new(TwoFloors, "Small rooms, two floors", [], null) { Validity = new() { FloorsCrossed = new(0, 1) } },
                new("dense-multi-floor", "Small rooms, more floors", [2.8], null)
                {
                    Validity = new() { DistanceM = new(0, 20) },
                },
                OneFloor("open", "Open plan", 0.22),
                OneFloor("large", "Halls", null),
                OneFloor("corridor", "Along a corridor", null),
            ],
            Accepts = [Input.FloorsCrossed, Input.Layout],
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
            { Floors: 1 } => TwoFloors,
            { Floors: > 1 } => "dense-multi-floor",
            { Building.Layout: Layout.Open } => "open",
            _ => "dense-1-floor",
        };

    public LossDistribution Predict(ModelContext context)
    {
        var isBorrowed = context.Preset?.Id == TwoFloors && context.Find(Attenuation) is null;
        var dbPerM = (isBorrowed ? DenseDbPerM : context.Find(Attenuation))
            ?? throw new InputException(
                $"parameters.{Attenuation.Name}",
                $"Is required: COST 231 gives no figure for the preset {context.Preset?.Id}."
            );
        context.AddFreeSpace();
        context.Add("linear attenuation", dbPerM * context.DistanceM);
        if (isBorrowed)
        {
            context.AddFloors(FloorDb * CommonTerms.EffectiveFloors(context.Floors));
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                $"parameters.{Attenuation.Name}",
                $"COST 231 gives no figure for {TwoFloors}: {DenseDbPerM} dB/m is used, "
                    + $"and {FloorDb} dB for the floor.",
                ("assumed", DenseDbPerM)
            );
        }

        return context.Normal();
    }

    private static Preset OneFloor(string id, string description, double? dbPerM) =>
        new(id, description, [dbPerM], null) { Ignores = [Input.FloorsCrossed] };
}
