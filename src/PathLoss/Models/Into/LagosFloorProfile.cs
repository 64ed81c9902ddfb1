using PathLoss.Descriptors;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Models.Into;

internal sealed class LagosFloorProfile : IPathLossModel
{
    private const int Floors = 11;

    private static readonly ModelParameter Cubic = new("cubicDb", "a.", -10, 10);
    private static readonly ModelParameter Square = new("squareDb", "b.", -100, 100);
    private static readonly ModelParameter Linear = ModelParameter.Decibels("linearDb", "c.");
    private static readonly ModelParameter Constant = ModelParameter.Decibels("constantDbm", "e.");
    private static readonly ModelParameter Eirp = new("eirpDbm", "The paper's EIRP.", -100, 100) { Default = 46 };

    public ModelCard Card { get; } =
        new()
        {
            Id = "lagos-floor-profile",
            Name = "Floor profiles of three towers in Lagos",
            Scenario = Scenario.Into,
            Equation = "46 − (a n³ + b n² + c n + e), n = level",
            Source = "Imoize et al. 2019, eq. 5 to 10",
            Notes =
                "The paper calls the cubic a path loss, but it is the received level. It ignores distance, "
                + "and diverges "
                + "outside levels 1 to 11, which are refused. σ is the norm of the residuals ÷ √7.",
            Parameters = [Cubic, Square, Linear, Constant, Eirp],
            Presets =
            [
                Tower(1, 900, [-0.042308, 0.9669, -5.215, -73.679], 10.855),
                Tower(1, 1800, [-0.045882, 0.87051, -4.8533, -69.773], 18.649),
                Tower(2, 900, [0.0012044, -0.12786, 0.91639, -76.648], 11.775),
                Tower(2, 1800, [0.042347, -0.71235, 3.0574, -81.627], 12.84),
                Tower(3, 900, [-0.018609, 0.68054, -5.4372, -68.294], 14.854),
                Tower(3, 1800, [0.016414, 0.0053613, -1.9701, -71.371], 9.2151),
            ],
            Requires = [Input.Level],
            Accepts = [Input.FrequencyMhz],
            Validity = new() { Level = new(1, Floors) },
            Example = new()
            {
                Preset = "b1-900",
                Floor = new() { Level = 5 },
                Link = new() { FrequencyMhz = 900 },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var n = context.Need(context.Floor.Level, Input.Level);
        if (n is < 1 or > Floors)
        {
            throw new InputException(Input.Level.Path, $"Must be from 1 to {Floors}: beyond those the cubic diverges.");
        }

        var levelDbm = (((((context[Cubic] * n) + context[Square]) * n) + context[Linear]) * n) + context[Constant];
        context.Add("EIRP less the fitted level", context[Eirp] - levelDbm);
        return context.Derived(context.Preset!.SigmaDb);
    }

    private static Preset Tower(int building, int frequencyMhz, double?[] values, double residualNormDb) =>
        new($"b{building}-{frequencyMhz}", $"Building {building}", values, residualNormDb / Math.Sqrt(Floors - 4))
        {
            Validity = Validity.At(frequencyMhz),
            IsSiteSpecific = true,
        };
}
