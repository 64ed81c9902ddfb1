using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class MultiWall : IPathLossModel
{
    public ModelCard Card { get; } =
        new()
        {
            Id = "multi-wall",
            Name = "Free space plus walls and floors",
            Scenario = Scenario.Within,
            FitsAnyScenario = true,
            IsAdditive = true,
            Equation = "FSPL(d) + Σ wall losses + Σ floor losses",
            Source = "The form of Motley and Keenan 1990, with the losses of the materials catalogue",
            Notes =
                "Most catalogue figures are laboratory losses, whose sum overshoots in real buildings because signal "
                + "also goes round walls. State your own lossDb, or use typical-building.",
            Accepts = [Input.Walls, Input.FloorsCrossed, Input.FloorMaterial, Input.FloorLossDb],
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 2400,
                    DistanceM = 20,
                    Walls = [new() { Material = "brick", Count = 2 }],
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.AddFreeSpace();
        context.NoteUnknownWalls();
        context.AddCatalogueWalls();
        context.AddCatalogueFloors();
        return context.Normal(sigmaDb: null);
    }
}
