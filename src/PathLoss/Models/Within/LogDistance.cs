using PathLoss.Descriptors;
using PathLoss.Text;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class LogDistance : IPathLossModel
{
    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n, the path-loss exponent.");
    private static readonly ModelParameter Intercept = ModelParameter.Decibels(
        "interceptDb",
        "The loss at 1 m. Default: free space."
    );

    // The paper extends its same-floor fits to 1–5 GHz on the strength of others' measurements.
    private static readonly Validity OneFloor = new() { FrequencyMhz = new(823, 5000) };

    public ModelCard Card { get; } =
        new()
        {
            Id = "log-distance",
            Name = "Log-distance",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "FSPL(1 m) + 10 n log d",
            Source = "Seidel and Rappaport 1992, eq. 2 and 4, Table I",
            Notes =
                "Walls are already in the exponent. With no preset, the floors crossed and the building type pick one.",
            Parameters = [Exponent, Intercept],
            Presets =
            [
                new("all-locations", "All four buildings, any floor", [3.14], 16.3) { Ignores = [Input.FloorsCrossed] },
                SameFloor("same-floor", "All buildings, same floor", 2.76, 12.9),
                Through("through-1-floor", 1, 4.19, 5.1),
                Through("through-2-floors", 2, 5.04, 6.5),
                Through("through-3-floors", 3, 5.22, 6.7),
                SameFloor("grocery-store", "A grocery store", 1.81, 5.2),
                SameFloor("retail-store", "A retail store", 2.18, 8.7),
                Building("office-1", "Office building 1, any floor", 3.54, 12.8),
                Area("office-1-same-floor", "Office building 1, same floor", 3.27, 11.2),
                Area("office-1-west-5th", "Office building 1, west wing, fifth floor", 2.68, 8.1),
                Area("office-1-central-5th", "Office building 1, central wing, fifth floor", 4.01, 4.3),
                Area("office-1-west-4th", "Office building 1, west wing, fourth floor", 3.18, 4.4),
                Building("office-2", "Office building 2, any floor", 4.33, 13.3),
                Area("office-2-same-floor", "Office building 2, same floor", 3.25, 5.2),
                new("alexander-steel", "Among steel partitions (Alexander 1982; Turkmani eq. 1)", [5.7, 0], null)
                {
                    Ignores = [Input.FloorsCrossed],
                    Doubt =
                        "Alexander's law is printed with no loss at 1 m, so it reads below free space under about 7 m.",
                },
                new("life-sciences-2300", "Life Sciences, Liverpool (Turkmani Table 2, model 1)", [5.17, 8.8], 12.4)
                {
                    Validity = Validity.At(2300),
                    Ignores = [Input.FloorsCrossed],
                    IsSiteSpecific = true,
                },
            ],
            Accepts = [Input.FloorsCrossed, Input.BuildingType],
            Validity = Validity.At(914) with { DistanceM = new(1.5, 90) },
            Preference = 10,
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 914,
                    DistanceM = 30,
                    FloorsCrossed = 3,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        (context.Link.FloorsCrossed, context.Building.Type) switch
        {
            (1, _) => "through-1-floor",
            (2, _) => "through-2-floors",
            (>= 3, _) => "through-3-floors",
            (_, BuildingType.Grocery) => "grocery-store",
            (_, BuildingType.Retail) => "retail-store",
            (0, _) => "same-floor",
            _ => "all-locations",
        };

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Find(Intercept) is { } interceptDb)
        {
            context.Add("loss at 1 m", interceptDb);
        }
        else
        {
            context.AddFreeSpaceAt1M();
        }

        context.AddDistance(10 * context[Exponent]);
        return context.Normal();
    }

    private static Preset SameFloor(string id, string description, double exponent, double sigmaDb) =>
        new(id, description, [exponent], sigmaDb) { Validity = OneFloor, Ignores = [Input.FloorsCrossed] };

    private static Preset Area(string id, string description, double exponent, double sigmaDb) =>
        SameFloor(id, description, exponent, sigmaDb) with
        {
            IsSiteSpecific = true,
        };

    private static Preset Building(string id, string description, double exponent, double sigmaDb) =>
        Area(id, description, exponent, sigmaDb) with
        {
            Validity = null,
        };

    private static Preset Through(string id, int floors, double exponent, double sigmaDb) =>
        new(id, $"All buildings, through {Names.Count(floors, "floor")}", [exponent], sigmaDb)
        {
            Validity = new() { FloorsCrossed = new(floors, floors) },
        };
}
