using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

internal sealed class OkumuraHata : IPathLossModel
{
    private static readonly double?[] Constants = [69.55, 26.16];

    public ModelCard Card { get; } =
        new()
        {
            Id = "okumura-hata",
            Name = "Okumura-Hata",
            Scenario = Scenario.Outdoor,
            Equation = "A + B log f_MHz − 13.82 log hb − a(hm) + (44.9 − 6.55 log hb) log d_km + C",
            Source = "Hata 1980",
            Notes = HataForm.SpreadNote,
            Parameters = [HataForm.Intercept, HataForm.Frequency],
            Presets =
            [
                new("urban", "A small or medium city", Constants, null),
                new("large-city", "A large city, with its own a(hm)", Constants, null),
                new("suburban", "C = −2 log²(f / 28) − 5.4", Constants, null),
                new("open", "C = −4.78 log² f + 18.33 log f − 40.94", Constants, null),
            ],
            Accepts = HataForm.Inputs,
            Validity = HataForm.Ranges with { FrequencyMhz = new(150, 1500) },
            Preference = 70,
            Example = new()
            {
                Preset = "urban",
                Link = new()
                {
                    FrequencyMhz = 900,
                    DistanceM = 2000,
                    TxHeightM = 40,
                    RxHeightM = 1.5,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        HataForm.SurroundingsOrUrban(context) switch
        {
            Surroundings.Metropolitan => "large-city",
            Surroundings.Suburban => "suburban",
            Surroundings.Open => "open",
            _ => "urban",
        };

    public LossDistribution Predict(ModelContext context)
    {
        var id = context.Preset!.Id;
        var logMhz = HataForm.LogMhz(context);
        var rxM = HataForm.AddBase(context);
        var heightGainDb =
            id != "large-city" ? HataForm.HeightGainDb(context, rxM)
            : context.FrequencyMhz <= 200 ? (8.29 * Math.Pow(Math.Log10(1.54 * rxM), 2)) - 1.1
            : (3.2 * Math.Pow(Math.Log10(11.75 * rxM), 2)) - 4.97;
        context.Add("receiver height", -heightGainDb);
        if (id == "suburban")
        {
            context.Add("suburban area", (-2 * Math.Pow(Math.Log10(context.FrequencyMhz / 28), 2)) - 5.4);
        }
        else if (id == "open")
        {
            context.Add("open area", (-4.78 * logMhz * logMhz) + (18.33 * logMhz) - 40.94);
        }

        return HataForm.Spread(context, isUrban: id is "urban" or "large-city");
    }
}
