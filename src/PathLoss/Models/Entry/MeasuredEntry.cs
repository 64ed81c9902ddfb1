using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Entry;

internal sealed class MeasuredEntry : IPathLossModel
{
    private const int GainEndsAtLevel = 6;
    private const double AboveThatDbPerFloor = 0.4;

    private const string ReadsLow =
        "This figure compares the first floor with street level, and the paper says that it reads low.";

    private static readonly ModelParameter Mean = ModelParameter.Loss("entryLossDb", "The mean entry loss.");
    private static readonly ModelParameter Gain = new("floorGainDb", "The gain per floor, up to the sixth.", -20, 20);

    // The presets that are chosen by frequency. Liverpool's tallest building has 11 storeys.
    private static readonly Preset[] General =
    [
        Liverpool(900, 14.2, 1.38, 8.09),
        Liverpool(1800, 13.4, 1.36, 7.60),
        Liverpool(2300, 12.8, 1.5, 7.56),
        AnyFloor("rice-35", "Rice's buildings", 35, 24, 14),
        AnyFloor("rice-150", "Rice's buildings", 150, 22, 12),
    ];

    public ModelCard Card { get; } =
        new()
        {
            Id = "measured-entry",
            Name = "Measured entry losses",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            EntersFromStreetLevel = true,
            Equation = "The mean of a survey, less its gain with height",
            Source =
                "Turkmani and de Toledo 1993, §2; Martijn and Herben 2003, Tables I and II; Imoize et al. 2019, "
                + "Tables 1 and 3; Rice, Durante and Walker, in the Eindhoven review, §3.1 and §3.2",
            Notes =
                "Each figure is relative to the loss in the street outside. In Liverpool the loss falls by a gain per "
                + "floor up to the sixth, and then rises by 0.4 dB per floor. In The Hague each floor has its measured "
                + "loss and σ, interpolated between floors; the figure listed is the first floor's.",
            Parameters = [Mean, Gain],
            Presets =
            [
                .. General,
                AnyFloor("lagos-b1-900", "Heavy reinforced concrete", 900, 17, 5.2) with
                {
                    Doubt = Disagrees(17, 15.0),
                },
                AnyFloor("lagos-b1-1800", "Heavy reinforced concrete", 1800, 13.8, 7.8) with
                {
                    Doubt = Disagrees(13.8, 20.1),
                },
                AnyFloor("lagos-b2-900", "Coated concrete", 900, 10.15, 8.65) with
                {
                    Doubt = Disagrees(10.15, 12.6),
                },
                AnyFloor("lagos-b2-1800", "Coated concrete", 1800, 12.7, 1.4),
                AnyFloor("lagos-b3-900", "Glass front", 900, 7.45, 1.55),
                AnyFloor("lagos-b3-1800", "Glass front", 1800, 9.25, 6.55) with
                {
                    Doubt = Disagrees(9.25, 12.4),
                },
                Hague(1),
                Hague(2) with
                {
                    Doubt = ReadsLow,
                },
                Hague(3) with
                {
                    Doubt = ReadsLow,
                },
                GroundFloor("hague-b4", "Office building 4, The Hague", 1800, 12, 4),
                Durante("durante-chicago", "Chicago's North Side", 22.5, 6.08),
                Durante("durante-manhattan", "Lower Manhattan", 18.15, 5.05),
                Durante("durante-schaumburg", "Schaumburg", 28.76, 7.46),
                Walker("walker-urban", "Three urban buildings", 18.0),
                Walker("walker-suburban", "Suburban buildings", 13.1),
                Toledo("toledo-city", "13 buildings in a highly built-up area", 14.83, 7.2),
                Toledo("toledo-campus", "10 buildings in a less built-up area", 16.71, 4.87),
            ],
            Requires = [],
            Accepts = [Input.FrequencyMhz, Input.Level],
            Example = new()
            {
                Preset = "liverpool-1800",
                Floor = new() { Level = 2 },
                Link = new()
                {
                    FrequencyMhz = 1800,
                    OutdoorLossDb = 110,
                    OutdoorSigmaDb = 6,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) => Card.NearestPreset(General, context.Link.FrequencyMhz)?.Id;

    public LossDistribution Predict(ModelContext context)
    {
        var preset = context.Preset!;
        context.Add("entry loss", context[Mean]);
        if (context.Find(Gain) is { } gainDb)
        {
            var level = context.LevelOrGround();
            var aboveDb = AboveThatDbPerFloor * Math.Max(level - GainEndsAtLevel, 0);
            AddHeightGain(context, aboveDb - (gainDb * Math.Min(level, GainEndsAtLevel)));
        }
        else if (context.Floor.Level is { } level && HagueFloors.ByPreset.TryGetValue(preset.Id, out var floors))
        {
            var floor = floors.At(level);
            AddHeightGain(context, floor.LossDb - floors.Measured[0].LossDb);
            return context.Normal(floor.SigmaDb);
        }

        return preset.Id.StartsWith("toledo-", StringComparison.Ordinal)
            ? context.Derived(preset.SigmaDb)
            : context.Normal();
    }

    private static void AddHeightGain(ModelContext context, double changeDb)
    {
        if (changeDb != 0)
        {
            context.Add("height gain", changeDb);
        }
    }

    private static string Disagrees(double printedDb, double differenceDb) =>
        FormattableString.Invariant(
            $"The table prints {printedDb} dB, but its own mean levels differ by {differenceDb} dB."
        );

    private static Preset Liverpool(int mhz, double meanDb, double gainDb, double sigmaDb) =>
        new($"liverpool-{mhz}", "University buildings, Liverpool", [meanDb, gainDb], sigmaDb)
        {
            Validity = Validity.At(mhz) with { Level = new(0, 10) },
        };

    private static Preset AnyFloor(string id, string description, double mhz, double meanDb, double? sigmaDb) =>
        new(id, description, [meanDb], sigmaDb)
        {
            Validity = Validity.At(mhz),
            Ignores = [Input.Level],
            IsSiteSpecific = true,
        };

    private static Preset GroundFloor(string id, string description, double mhz, double meanDb, double sigmaDb) =>
        AnyFloor(id, description, mhz, meanDb, sigmaDb) with
        {
            Validity = Validity.At(mhz) with { Level = new(0, 0) },
        };

    private static Preset Hague(int building)
    {
        var floors = HagueFloors.ByPreset[$"hague-b{building}"].Measured;
        return new(
            $"hague-b{building}",
            $"Office building {building}, The Hague",
            [floors[0].LossDb],
            floors[0].SigmaDb
        )
        {
            Validity = Validity.At(1800) with { Level = new(0, floors[^1].Level) },
            IsSiteSpecific = true,
        };
    }

    private static Preset Durante(string id, string place, double meanDb, double sigmaDb) =>
        GroundFloor(id, $"Ground floors in {place}", 900, meanDb, sigmaDb) with
        {
            Doubt = "The review prints no frequency for Durante's figures; 900 MHz is from the title of his paper.",
        };

    private static Preset Walker(string id, string description, double meanDb) =>
        AnyFloor(id, description, 850, meanDb, null) with
        {
            Doubt = "The review prints no frequency for Walker's figures; the cellular band of his day is assumed.",
        };

    private static Preset Toledo(string id, string description, double meanDb, double betweenBuildingsDb) =>
        AnyFloor(
            id,
            $"{description}. σ is computed from their means, so it leaves out the spread of rooms",
            900,
            meanDb,
            betweenBuildingsDb
        ) with
        {
            Validity = new() { FrequencyMhz = new(810, 2530) },
        };
}
