using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

internal sealed class Cost231Hata : IPathLossModel
{
    private static readonly ModelParameter City = ModelParameter.Decibels("cityDb", "C, for a metropolitan centre.");

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-hata",
            Name = "COST 231 Hata",
            Scenario = Scenario.Outdoor,
            Equation = "A + B log f_MHz − 13.82 log hb − a(hm) + (44.9 − 6.55 log hb) log d_km + C",
            Source = "COST 231 final report (1999), §4.4",
            Notes =
                "Both presets use the ordinary a(hm), where textbooks often pair C = 3 with the large-city one. "
                + HataForm.SpreadNote,
            Parameters = [HataForm.Intercept, HataForm.Frequency, City],
            Presets =
            [
                new("medium-city", "A medium city or suburb", [46.3, 33.9, 0], null),
                new("metropolitan", "A metropolitan centre", [46.3, 33.9, 3], null),
            ],
            Accepts = HataForm.Inputs,
            Validity = HataForm.Ranges with { FrequencyMhz = new(1500, 2000) },
            Preference = 70,
            Example = new()
            {
                Preset = "medium-city",
                Link = new()
                {
                    FrequencyMhz = 1800,
                    DistanceM = 2000,
                    TxHeightM = 40,
                    RxHeightM = 1.5,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        HataForm.SurroundingsOrUrban(context) == Surroundings.Metropolitan ? "metropolitan" : "medium-city";

    public LossDistribution Predict(ModelContext context)
    {
        var surroundings = context.Building.Surroundings;
        if (surroundings == Surroundings.Open)
        {
            context.OutsideValidity(Input.Surroundings.Path, "is open, for which the formula has no correction.");
        }

        context.Add("receiver height", -HataForm.HeightGainDb(context, HataForm.AddBase(context)));
        if (context[City] != 0)
        {
            context.Add("metropolitan centre", context[City]);
        }

        return HataForm.Spread(context, isUrban: surroundings is not (Surroundings.Suburban or Surroundings.Open));
    }
}
