using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Entry;

internal sealed class NyuEntry : IPathLossModel
{
    private static readonly ModelParameter Constant = new("constant", "X, as a power ratio.", 1, 1e6);
    private static readonly ModelParameter Growth = new("perGhzSquared", "Y, as a power ratio.", 0, 1e6);

    public ModelCard Card { get; } =
        new()
        {
            Id = "nyu-entry",
            Name = "NYU parabolic entry loss",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            Equation = "10 log(X + Y f_GHz²)",
            Source = "NYU's building penetration model, in Imoize et al. 2019, eq. 3",
            Parameters = [Constant, Growth],
            Presets =
            [
                new("low-loss", "Plain glass and concrete", [5, 0.03], 4.0),
                new("high-loss", "Coated glass and concrete", [10, 5], 6.0),
            ],
            Requires = [Input.FrequencyMhz],
            Accepts = [Input.Construction],
            Validity = new() { FrequencyMhz = new(500, 100_000) },
            Preference = 10,
            Example = new()
            {
                Preset = "low-loss",
                Link = new() { FrequencyMhz = 28_000, OutdoorLossDb = 110 },
            },
        };

    public string? ChoosePreset(ModelContext context) => context.IsThermallyEfficient() ? "high-loss" : "low-loss";

    public LossDistribution Predict(ModelContext context)
    {
        var ghz = context.FrequencyMhz / 1000;
        context.Add("entry loss", 10 * Math.Log10(context[Constant] + (context[Growth] * ghz * ghz)));
        return context.Normal();
    }
}
