using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class ItuP1238 : IPathLossModel
{
    private static readonly ModelParameter AboveFreeSpace = new(
        "neverBelowFreeSpace",
        "1 keeps the bands of an obstructed link above free space, by the rule of ITU-R P.1411; 0 keeps them normal.",
        0,
        1
    )
    {
        Default = 0,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "itu-p1238",
            Name = "ITU-R P.1238, site-general",
            Scenario = Scenario.Within,
            Equation = SiteGeneralLaw.Equation,
            Source = "ITU-R P.1238-13 (2025), Table 2",
            Notes =
                "One floor, with walls already included. There is no row for homes, and other editions have other "
                + "coefficients. Line-of-sight rows can fall below free space. So can the band of a short obstructed "
                + "link, by about 8 dB at 5 m. P.1411 has a rule against that, which no source at hand confirms for "
                + "P.1238: neverBelowFreeSpace turns it on.",
            Parameters = [.. SiteGeneralLaw.Parameters, AboveFreeSpace],
            Presets =
            [
                Row("office-los", [1.47, 34.17, 2.08], 3.68, new(300, 294_000), new(2, 27)),
                Row("office-nlos", [2.39, 30.13, 2.40], 5.01, new(300, 255_000), new(4, 30)),
                Row("corridor-los", [1.57, 29.46, 2.24], 3.77, new(300, 300_000), new(2, 160)),
                Row("corridor-nlos", [2.78, 28.62, 2.54], 7.58, new(625, 159_000), new(3, 94)),
                Row("industrial-los", [2.27, 24.79, 2.10], 2.62, new(625, 294_000), new(2, 102)),
                Row("industrial-nlos", [2.80, 23.55, 2.16], 5.70, new(625, 255_000), new(3, 110)),
                Row("conference-los", [1.56, 30.47, 2.23], 2.92, new(450, 300_000), new(2, 21)),
                Row("conference-nlos", [1.40, 39.53, 2.37], 3.33, new(450, 159_000), new(4, 25)),
            ],
            Accepts = [Input.BuildingType, Input.Space, Input.LineOfSight],
            Validity = new() { BuildingTypes = [BuildingType.Office, BuildingType.Industrial] },
            Preference = 50,
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 2400,
                    DistanceM = 10,
                    LineOfSight = false,
                },
            },
        };

    public string? ChoosePreset(ModelContext context)
    {
        var inSight = context.LineOfSightOrBlocked();
        return (context.Link.Space, context.Building.Type) switch
        {
            (Space.Corridor, _) => inSight ? "corridor-los" : "corridor-nlos",
            (Space.Conference, _) => inSight ? "conference-los" : "conference-nlos",
            (_, BuildingType.Industrial) => inSight ? "industrial-los" : "industrial-nlos",
            _ => inSight ? "office-los" : "office-nlos",
        };
    }

    public LossDistribution Predict(ModelContext context)
    {
        SiteGeneralLaw.AddTerms(context);
        return context[AboveFreeSpace] >= 0.5 && context.Preset!.Validity!.LineOfSight == false
            ? SiteGeneralLaw.AboveFreeSpace(context)
            : context.Normal();
    }

    private static Preset Row(string id, double?[] values, double sigmaDb, Interval frequencyMhz, Interval distanceM)
    {
        var inSight = id.EndsWith("-los", StringComparison.Ordinal);
        return new(id, inSight ? "Line of sight" : "No line of sight", values, sigmaDb)
        {
            Validity = new()
            {
                FrequencyMhz = frequencyMhz,
                DistanceM = distanceM,
                LineOfSight = inSight,
            },
        };
    }
}
