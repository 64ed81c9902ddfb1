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

    public ModelCard Card { get; } =
        new()
        {
            Id = "measured-entry",
            Name = "Measured entry losses",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            EntersFromStreetLevel = true,
            Equation =
                "The mean of a survey. Liverpool: less a gain per floor up to the sixth, then 0.4 more per floor",
            Source =
                "Turkmani and de Toledo 1993, §2; Martijn and Herben 2003, Table I; Imoize et al. 2019, Table 1; "
                + "Rice 1959 and Durante, in the Eindhoven review, §3.1 and §3.2",
            Notes = "Each figure is relative to the loss in the street outside.",
            Parameters = [Mean, Gain],
            Presets =
            [
                new("liverpool-900", "University buildings, Liverpool", [14.2, 1.38], 8.09)
                {
                    Validity = Validity.At(900),
                },
                new("liverpool-1800", "University buildings, Liverpool", [13.4, 1.36], 7.60)
                {
                    Validity = Validity.At(1800),
                },
                new("liverpool-2300", "University buildings, Liverpool", [12.8, 1.5], 7.56)
                {
                    Validity = Validity.At(2300),
                },
                Survey("rice-35", "Rice's buildings", 35, 24, 14),
                Survey("rice-150", "Rice's buildings", 150, 22, 12),
                Survey("lagos-b1-900", "Heavy reinforced concrete", 900, 17, 5.2),
                Survey("lagos-b1-1800", "Heavy reinforced concrete", 1800, 13.8, 7.8) with
                {
                    Doubt = "The table prints 13.8 dB, but its own mean levels differ by 20.1 dB.",
                },
                Survey("lagos-b2-900", "Coated concrete", 900, 10.15, 8.65),
                Survey("lagos-b2-1800", "Coated concrete", 1800, 12.7, 1.4),
                Survey("lagos-b3-900", "Glass front", 900, 7.45, 1.55),
                Survey("lagos-b3-1800", "Glass front", 1800, 9.25, 6.55),
                Survey("hague-b1", "Office building 1, The Hague", 1800, 13, 2),
                Survey("hague-b2", "Office building 2, The Hague", 1800, 5, 4) with
                {
                    Doubt = ReadsLow,
                },
                Survey("hague-b3", "Office building 3, The Hague", 1800, 4, 7) with
                {
                    Doubt = ReadsLow,
                },
                Survey("hague-b4", "Office building 4, The Hague", 1800, 12, 4),
                Durante("durante-chicago", "Chicago's North Side", 22.5, 6.08),
                Durante("durante-manhattan", "Lower Manhattan", 18.15, 5.05),
                Durante("durante-schaumburg", "Schaumburg", 28.76, 7.46),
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

    public LossDistribution Predict(ModelContext context)
    {
        context.Add("entry loss", context[Mean]);
        if (context.Find(Gain) is { } gainDb && context.LevelOrGround() is not 0 and var level)
        {
            var aboveDb = AboveThatDbPerFloor * Math.Max(level - GainEndsAtLevel, 0);
            context.Add("height gain", aboveDb - (gainDb * Math.Min(level, GainEndsAtLevel)));
        }

        return context.Normal();
    }

    private static Preset Survey(string id, string description, double frequencyMhz, double meanDb, double sigmaDb) =>
        new(id, description, [meanDb], sigmaDb) { Validity = Validity.At(frequencyMhz), IsSiteSpecific = true };

    private static Preset Durante(string id, string place, double meanDb, double sigmaDb) =>
        Survey(id, $"Ground floors in {place}", 900, meanDb, sigmaDb) with
        {
            Validity = Validity.At(900) with { Level = new(0, 0) },
            Doubt = "The review prints no frequency for Durante's figures; 900 MHz is from the title of his paper.",
        };
}
