using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class Partition : IPathLossModel
{
    private static readonly ModelParameter Soft = ModelParameter.Loss(
        "softPartitionDb",
        "Loss of a soft partition or light wall; 0.92 to 1.57 by area."
    );

    private static readonly ModelParameter Concrete = ModelParameter.Loss(
        "concreteWallDb",
        "Loss of a concrete wall, column or heavy wall; 1.99 to 2.45 by area."
    );

    public ModelCard Card { get; } =
        new()
        {
            Id = "partition",
            Name = "Soft partitions and concrete walls",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "FSPL(d) + 1.39 p + 2.38 q",
            Source = "Seidel and Rappaport 1992, eq. 8",
            Notes =
                "One floor. Light walls count as soft partitions (p) and heavy ones as concrete (q). "
                + "The Eindhoven review misprints 1.39 as 3.9.",
            Parameters = [Soft, Concrete],
            Presets = [new("office", "Open-plan office floors", [1.39, 2.38], 4.1)],
            Accepts = [Input.Walls],
            Validity = Validity.At(914) with { DistanceM = new(1.5, 90) },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 914,
                    DistanceM = 20,
                    Walls = [new() { Material = "soft-partition", Count = 4 }, new() { Material = "concrete" }],
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.AddFreeSpace();
        context.AddWalls(context[Soft], context[Concrete]);
        return context.Normal();
    }
}
