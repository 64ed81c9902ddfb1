using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Through;

internal sealed class ThroughBuilding : IPathLossModel
{
    private const string ReadsLow =
        "Against its one measurement, about 30 dB over free space, this model reads "
        + "11 to 19 dB low. Set parameters.indoorLossDbPerM to close the gap.";

    private static readonly ModelParameter Permittivity = new("relativePermittivity", "ε of the façades.", 1, 100);
    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n inside; the review gives 3.5 to 4.");
    private static readonly ModelParameter Conductivity = new("conductivitySPerM", "σc of the façades.", 0, 1e7)
    {
        Default = 0,
    };

    private static readonly ModelParameter Indoor = new("indoorLossDbPerM", "Loss per metre inside.", 0, 100)
    {
        Default = 0,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "through-building",
            Name = "Transmission through a building",
            Scenario = Scenario.Through,
            Equation =
                "FSPL(dT) − 40 log |T| + 10 n log((dT + dIN) / dT) + 20 log((dT + dIN + dR) / (dT + dIN)); "
                + "T = 2 cos θ / (cos θ + √(εr − sin² θ))",
            Source = "The Eindhoven review (Vazquez Mejuto 1999), ch. 5",
            Notes = "dT, dIN and dR are the parts of the ray before, in and behind the building. " + ReadsLow,
            Parameters = [Permittivity, Exponent, Conductivity, Indoor],
            Presets =
            [
                new("glass-5", "Glass façades, ε = 5", [5, 4], null),
                new("glass-10", "Glass façades, ε = 10", [10, 4], null),
            ],
            Requires = [Input.FrequencyMhz, Input.Through, Input.DepthM],
            Validity = new() { FrequencyMhz = new(300, 3000) },
            Preference = 50,
            Example = new()
            {
                Building = new() { DepthM = 15 },
                Link = new()
                {
                    FrequencyMhz = 2000,
                    Through = new() { BeforeM = 50, BehindM = 20 },
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var ends = context.Link.Through ?? throw context.Lacks(Input.Through);
        var depthM = context.Need(context.Building.DepthM, Input.DepthM);
        var acrossM = ends.BeforeM + depthM + ends.BehindM;
        var (sine, cosine) = Math.SinCos(Math.Atan2(ends.OffsetM, acrossM));
        var wavelengthM = Physics.WavelengthM(context.FrequencyMhz);
        var permittivity = new Complex(context[Permittivity], -60 * wavelengthM * context[Conductivity]);
        var transmission = 2 * cosine / (cosine + Complex.Sqrt(permittivity - (sine * sine)));

        context.Add("free space to the building", Physics.FreeSpaceLossDb(ends.BeforeM / cosine, context.FrequencyMhz));
        context.Add("2 façades", -40 * Math.Log10(transmission.Magnitude));
        context.Add("spreading inside", 10 * context[Exponent] * Math.Log10((ends.BeforeM + depthM) / ends.BeforeM));
        context.Add("free space behind", 20 * Math.Log10(acrossM / (ends.BeforeM + depthM)));
        if (context[Indoor] > 0)
        {
            context.Add("loss inside", context[Indoor] * depthM / cosine);
        }
        else
        {
            context.Explanation?.Warn(WarningCodes.DoubtfulSource, "model", ReadsLow);
        }

        return context.Normal();
    }
}
