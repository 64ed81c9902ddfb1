using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Into;

internal sealed class HataPenetration : IPathLossModel
{
    private const double LowestFloorsRmseDb = 5;

    private static readonly ModelParameter Offset = ModelParameter.Decibels("outdoorOffsetDb", "w1, added outdoors.");
    private static readonly ModelParameter Entry = ModelParameter.Loss("buildingLossDb", "w2, the building loss.");
    private static readonly ModelParameter Gain = new("floorGainDb", "w3, the gain per floor.", -20, 20);

    public ModelCard Card { get; } =
        new()
        {
            Id = "hata-penetration",
            Name = "Hata with building penetration",
            Scenario = Scenario.Into,
            Equation = "29.39 + 34.41 log d + w1 + w2 − w3 × level",
            Source = "Martijn and Herben 2003, eq. 4",
            Notes =
                "From a mast of 40 m, with d in metres. The paper prints + w3, but against its own Table I that gives "
                + "30 dB RMS and a gain gives 7.8. σ is 5 on levels 0 and 1. "
                + "In one building the gain stopped at floor 6.",
            Parameters = [Offset, Entry, Gain],
            Presets = [new("hague", "Four office buildings in The Hague", [-6, 12, 2], 8)],
            Requires = [Input.DistanceM],
            Accepts = [Input.FrequencyMhz, Input.Level],
            Validity = Validity.At(1800) with { DistanceM = new(130, 745), Level = new(0, 12) },
            Example = new()
            {
                Floor = new() { Level = 4 },
                Link = new() { FrequencyMhz = 1800, DistanceM = 465 },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var level = context.LevelOrGround();
        context.Add("outdoor loss", 29.39 + (34.41 * context.LogDistanceM) + context[Offset]);
        context.Add("building loss", context[Entry]);
        context.Add("height gain", -context[Gain] * level);
        return level is 0 or 1 ? context.Normal(LowestFloorsRmseDb) : context.Normal();
    }
}
