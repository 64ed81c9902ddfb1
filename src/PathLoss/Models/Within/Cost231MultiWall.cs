using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class Cost231MultiWall : IPathLossModel
{
    private static readonly ModelParameter Light = ModelParameter.Loss("lightWallDb", "Loss of a light wall.");
    private static readonly ModelParameter Heavy = ModelParameter.Loss("heavyWallDb", "Loss of a heavy wall.");
    private static readonly ModelParameter FirstFloor = ModelParameter.Loss("floorLossDb", "Loss of the first floor.");
    private static readonly ModelParameter Constant = ModelParameter.Decibels(
        "constantDb",
        "Lc, added to the full free-space loss."
    ) with
    {
        Default = 0,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-multi-wall",
            Name = "COST 231 multi-wall",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "FSPL + Lc + Lw1 k1 + Lw2 k2 + Lf n^((n + 2)/(n + 1) − 0.46)",
            Source = "COST 231 final report (1999), §4.7.2, Table 4.7.2",
            Notes =
                "k1 light walls, k2 heavy walls, n floors. Lc is about 0: adding 37 would count the first metre twice.",
            Parameters = [Light, Heavy, FirstFloor, Constant],
            Presets =
            [
                new("900", "Offices at 900 MHz", [1.9, 6.9, 14.8], null) { Validity = Validity.At(900) },
                new("1800", "Offices at 1800 MHz", [3.4, 6.9, 18.3], null) { Validity = Validity.At(1800) },
            ],
            Accepts = [Input.Walls, Input.FloorsCrossed, Input.FloorLossDb],
            Validity = new() { DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 1800,
                    DistanceM = 20,
                    FloorsCrossed = 1,
                    Walls = [new() { Material = "brick" }],
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.AddFreeSpace();
        if (context[Constant] != 0)
        {
            context.Add("constant", context[Constant]);
        }

        context.AddWalls(context[Light], context[Heavy]);
        context.AddFloorsUnlessStated(context[FirstFloor] * CommonTerms.EffectiveFloors(context.Floors));
        return context.Normal();
    }
}
