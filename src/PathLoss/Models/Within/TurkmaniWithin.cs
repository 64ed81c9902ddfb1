using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class TurkmaniWithin : IPathLossModel
{
    private const string SameSideOnly = "life-sciences-3";
    private const string LevelInDoubt =
        "These equations often fall far below free space, so their reference level is in doubt.";

    private static readonly ModelParameter Intercept = ModelParameter.Decibels("interceptDb", "c, the constant.");
    private static readonly ModelParameter Slope = ModelParameter.Loss("distanceDbPerDecade", "a, the slope.");
    private static readonly ModelParameter PerFloor = ModelParameter.Loss("floorLossDb", "b, the loss per floor.");
    private static readonly ModelParameter Sight = ModelParameter.Decibels(
        "sightGainDb",
        "s, the gain at a sight of 1."
    );
    private static readonly ModelParameter LowFloor = ModelParameter.Decibels(
        "lowFloorGainDb",
        "g, the gain on levels 0 and 1."
    );

    private static readonly ModelParameter Area = new("areaGainDbPerM2", "e, the gain per m² of floor.", -1, 1);
    private static readonly ModelParameter Corridor = ModelParameter.Decibels(
        "corridorGainDb",
        "The gain in a main corridor."
    ) with
    {
        Default = 0,
    };

    private static readonly ModelParameter Annex = ModelParameter.Decibels(
        "annexGainDb",
        "The gain in the annex of Life Sciences."
    ) with
    {
        Default = 0,
    };

    private static readonly ModelParameter InAnnex = new("inAnnex", "1 for a receiver in that annex, else 0.", 0, 1)
    {
        Default = 0,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "turkmani-within",
            Name = "Turkmani and de Toledo, within",
            Scenario = Scenario.Within,
            Equation = "c + a log d + b k − s S − g G − e A",
            Source = "Turkmani and de Toledo 1993, eq. 6 to 12 and Table 2",
            Notes =
                "k: floors crossed. S: sight. G: 1 on levels 0 and 1. A: floor area. At 2300 MHz the paper prints "
                + "e = 0.01 and the Eindhoven review 0.014, which is used. "
                + LevelInDoubt,
            Parameters = [Intercept, Slope, PerFloor, Sight, LowFloor, Area, Corridor, Annex, InAnnex],
            Presets =
            [
                General(900, [18.8, 39.0, 5.6, 13.0, 11.0, 0.024], 11.6),
                General(1800, [24.5, 33.8, 4.0, 16.6, 9.8, 0.017], 10.9),
                General(2300, [21.6, 39.1, 3.8, 17.8, 8.8, 0.014], 12.4),
                Building("life-sciences", "Life Sciences", [35.9, 36.4, 2.9, 23.7, 4.2, 0, 16.3, 7.3], 6.8),
                Building("electrical-a", "Electrical Engineering, block A", [-4.5, 35.2, 10.8, 9.0, 7.2, 0], 6.4),
                Building("electrical-b", "Electrical Engineering, block B", [5.5, 24.8, 12.8, 5.8, 6.3, 0], 5.9),
                Building("computer-science", "Computer Science", [11.0, 36.9, 9.0, 9.6, 6.0, 0], 8.6),
                Building(
                    SameSideOnly,
                    "Life Sciences, Table 2, model 3; S is 1 or 0",
                    [15.4, 46.0, 2.3, 7.0, 0, 0],
                    11.6
                ),
                Building(
                    "life-sciences-4",
                    "Life Sciences, Table 2, model 4; S is by the side of the building alone",
                    [21.2, 44.1, 2.4, 17.9, 0, 0],
                    9.4
                ),
                Building("life-sciences-5", "Life Sciences, Table 2, model 5", [28.2, 41.5, 1.8, 21.2, 0, 0], 8.2),
                Building(
                    "life-sciences-6",
                    "Life Sciences, Table 2, model 6; the annex is all of levels 0 to 2",
                    [28.5, 42.0, 2.1, 22.3, 0, 0, 0, 4.1],
                    8.1
                ),
                Building(
                    "life-sciences-7",
                    "Life Sciences, Table 2, model 7",
                    [28.9, 41.3, 2.2, 21.4, 0, 0, 0, 9.5],
                    7.6
                ),
                Building(
                    "life-sciences-8",
                    "Life Sciences, Table 2, model 8",
                    [36.3, 36.1, 2.5, 23.1, 0, 0, 16.1, 9.0],
                    6.9
                ),
            ],
            Requires = [Input.DistanceM, Input.Sight],
            Accepts =
            [
                Input.FrequencyMhz,
                Input.FloorsCrossed,
                Input.FloorLossDb,
                Input.Level,
                Input.AreaM2,
                Input.Space,
            ],
            Validity = new() { DistanceM = Validity.UsualIndoorsM, AreaM2 = new(280, 936) },
            Example = new()
            {
                Floor = new() { Level = 4, AreaM2 = 500 },
                Link = new()
                {
                    FrequencyMhz = 1800,
                    DistanceM = 30,
                    FloorsCrossed = 3,
                    Sight = 0.25,
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Link.FloorsCrossed is null)
        {
            context.Assume(Input.FloorsCrossed, "both ends are taken to be on one floor.");
        }

        context.Add("constant", context[Intercept]);
        context.AddDistance(context[Slope]);
        context.AddFloorsUnlessStated(context.Floors * context[PerFloor]);
        var sight = context.Need(context.Link.Sight, Input.Sight);
        AddGain(context, "sight", context[Sight] * (context.Preset?.Id == SameSideOnly ? Math.Floor(sight) : sight));
        AddGain(
            context,
            "low floor",
            context[LowFloor] != 0 && context.LevelOrGround() is 0 or 1 ? context[LowFloor] : 0
        );
        AddGain(
            context,
            "floor area",
            context[Area] == 0 ? 0 : context[Area] * context.Need(context.Floor.AreaM2, Input.AreaM2)
        );
        AddGain(context, "main corridor", context.Link.Space == Space.Corridor ? context[Corridor] : 0);
        AddGain(context, "annex", context[InAnnex] * context[Annex]);
        return context.Normal();
    }

    private static void AddGain(ModelContext context, string name, double gainDb)
    {
        if (gainDb != 0)
        {
            context.Add(name, -gainDb);
        }
    }

    private static Preset General(int frequencyMhz, double?[] values, double rmseDb) =>
        new($"{frequencyMhz}", "Four university buildings in Liverpool", values, rmseDb)
        {
            Validity = Validity.At(frequencyMhz),
            Requires = [Input.AreaM2],
            Doubt = LevelInDoubt,
        };

    private static Preset Building(string id, string description, double?[] values, double rmseDb) =>
        new(id, description, values, rmseDb)
        {
            Validity = Validity.At(2300),
            Doubt = LevelInDoubt,
            IsSiteSpecific = true,
        };
}
