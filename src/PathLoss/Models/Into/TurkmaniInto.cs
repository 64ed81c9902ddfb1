using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Into;

internal sealed class TurkmaniInto : IPathLossModel
{
    private static readonly ModelParameter Intercept = ModelParameter.Decibels("interceptDb", "c, the constant.");
    private static readonly ModelParameter Area = ModelParameter.Decibels("areaDbPerDecade", "a, the slope with area.");
    private static readonly ModelParameter Sight = ModelParameter.Decibels(
        "sightGainDb",
        "s, the gain if all four sides were in sight."
    );

    public ModelCard Card { get; } =
        new()
        {
            Id = "turkmani-into",
            Name = "Turkmani and de Toledo, into",
            Scenario = Scenario.Into,
            Equation = "c + 40 log d + a log A − s Q",
            Source = "Turkmani and de Toledo 1993, eq. 3 to 5; the Eindhoven review, §3.2.2.2",
            Notes =
                "A: floor area. Q: sides in sight ÷ 4. The equation gives the mean over a floor, from a mast of 40 m. "
                + "σ is for one room: the error of that mean and the spread of rooms, in quadrature.",
            Parameters = [Intercept, Area, Sight],
            Presets =
            [
                Row(900, [-37.7, 17.6, 27.5], rmseDb: 2.4, roomsDb: 8.09) with
                {
                    Doubt =
                        "The 900 MHz equation is as printed, but lies about 26 dB under those for 1800 and 2300 MHz.",
                },
                Row(1800, [-27.9, 23.3, 20.9], rmseDb: 2.2, roomsDb: 7.60),
                Row(2300, [-7.9, 16.1, 27.3], rmseDb: 1.7, roomsDb: 7.56),
            ],
            Requires = [Input.DistanceM, Input.AreaM2, Input.SidesInSight],
            Accepts = [Input.FrequencyMhz],
            Validity = new() { DistanceM = new(170, 323), AreaM2 = new(280, 936) },
            Example = new()
            {
                Floor = new() { AreaM2 = 729, SidesInSight = 0 },
                Link = new() { FrequencyMhz = 2300, DistanceM = 322.5 },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var sides = context.Need(context.Floor.SidesInSight, Input.SidesInSight);
        if (sides > 2)
        {
            context.OutsideValidity(Input.SidesInSight.Path, "is above 2, the most that were measured.");
        }

        context.Add("constant", context[Intercept]);
        context.Add("distance", 40 * context.LogDistanceM);
        context.Add("floor area", context[Area] * Math.Log10(context.Need(context.Floor.AreaM2, Input.AreaM2)));
        context.Add("sides in sight", -context[Sight] * sides / 4);
        return context.Derived(context.Preset!.SigmaDb);
    }

    private static Preset Row(int frequencyMhz, double?[] values, double rmseDb, double roomsDb)
    {
        var description = FormattableString.Invariant(
            $"Liverpool; error of the floor mean {rmseDb}, rooms {roomsDb} dB"
        );
        return new($"{frequencyMhz}", description, values, Physics.Quadrature(rmseDb, roomsDb))
        {
            Validity = Validity.At(frequencyMhz),
        };
    }
}
