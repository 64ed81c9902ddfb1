using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class FreeSpace : IPathLossModel
{
    public ModelCard Card { get; } =
        new()
        {
            Id = "free-space",
            Name = "Free space",
            Scenario = Scenario.Within,
            FitsAnyScenario = true,
            IsAdditive = true,
            Equation = "20 log(4π d f / c)",
            Source = "ITU-R P.525",
            Notes = "The yardstick for every other model. It may be named in any scenario, and as an outdoor model.",
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.AddFreeSpace();
        return context.Normal(sigmaDb: null);
    }
}
