using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

internal sealed class ItuP1411 : IPathLossModel
{
    // Where 3GPP's macro cells begin in this catalogue; P.1411 names no height.
    private const double OverRoofsFromM = 18;

    private static readonly Row[] Rows =
    [
        new("below-roofs-los", "Both ends below the roofs, in sight", [2.07, 31.23, 2.06], 4.91)
        {
            Validity = Ranges(new(450, 300_000), new(5, 660), inSight: true),
            Reaches = [new(255_000, 155), new(159_000, 250), new(82_000, 500)],
        },
        new("below-roofs-high-rise", "Below the roofs of a city centre, obstructed", [3.73, 16.02, 2.26], 7.62)
        {
            Validity = Ranges(new(800, 159_000), new(20, 715), inSight: false),
            Reaches = [new(82_000, 150)],
            StaysAboveFreeSpace = true,
        },
        new("below-roofs-low-rise", "Below the roofs of a town or suburb, obstructed", [4.52, 6.04, 2.14], 8.02)
        {
            Validity = Ranges(new(450, 255_000), new(10, 250), inSight: false),
            Reaches = [new(159_000, 80), new(73_000, 150)],
            StaysAboveFreeSpace = true,
        },
        new("below-roofs-residential", "Among detached houses, obstructed", [3.01, 18.8, 2.07], 3.07)
        {
            Validity = Ranges(new(800, 73_000), new(30, 170), inSight: false),
        },
        new("over-roofs-los", "One end above the roofs, in sight", [2.29, 28.6, 1.96], 3.48)
        {
            Validity = Ranges(new(2200, 73_000), new(55, 1200), inSight: true),
        },
        new("over-roofs-high-rise", "One end above the roofs of a city centre, obstructed", [4.39, -6.27, 2.30], 6.89)
        {
            Validity = Ranges(new(2200, 66_500), new(260, 1200), inSight: false),
        },
    ];

    private static readonly Dictionary<string, Row> RowsById = Rows.ToDictionary(row => row.Id);

    public ModelCard Card { get; } =
        new()
        {
            Id = "itu-p1411",
            Name = "ITU-R P.1411, short outdoor links, site-general",
            Scenario = Scenario.Outdoor,
            Equation = SiteGeneralLaw.Equation,
            Source = "ITU-R P.1411-13 (2025), §4.1.1 and §4.2.1",
            Notes =
                "The figures already hold the clutter of the street. In the high-rise and low-rise rows below the "
                + "roofs, the bands follow ITU's rule that no loss is under free space. Above 73 GHz some rows reach "
                + $"less far. With no preset, an antenna above {OverRoofsFromM} m is taken to be over the roofs. "
                + "Earlier editions have other coefficients.",
            Parameters = SiteGeneralLaw.Parameters,
            Presets =
            [
                .. Rows.Select(row => new Preset(row.Id, row.Description, row.Values, row.SigmaDb)
                {
                    Validity = row.Validity,
                }),
            ],
            Accepts = [Input.LineOfSight, Input.Surroundings, Input.BuildingType, Input.TxHeightM, Input.RxHeightM],
            Example = new()
            {
                Preset = "below-roofs-los",
                Link = new() { FrequencyMhz = 3500, DistanceM = 100 },
            },
        };

    public string? ChoosePreset(ModelContext context)
    {
        var link = context.Link;
        if (link.LineOfSight is null)
        {
            context.Assume(Input.LineOfSight, "the path is taken to be obstructed.");
        }

        if (Math.Max(link.TxHeightM ?? 0, link.RxHeightM ?? 0) > OverRoofsFromM)
        {
            return link.LineOfSight == true ? "over-roofs-los" : "over-roofs-high-rise";
        }

        if (link.TxHeightM is null)
        {
            context.Assume(Input.TxHeightM, "both ends are taken to be below the roofs.");
        }

        return link.LineOfSight == true ? "below-roofs-los"
            : HataForm.SurroundingsOrUrban(context) == Surroundings.Metropolitan ? "below-roofs-high-rise"
            : context.Building.Type == BuildingType.House ? "below-roofs-residential"
            : "below-roofs-low-rise";
    }

    public LossDistribution Predict(ModelContext context)
    {
        var row = RowsById[context.Preset!.Id];
        foreach (var reach in row.Reaches)
        {
            if (context.FrequencyMhz > reach.AboveMhz)
            {
                context.CheckRange(
                    Input.DistanceM.Path,
                    context.DistanceM,
                    row.Validity.DistanceM! with
                    {
                        Max = reach.FarthestM,
                    }
                );
                break;
            }
        }

        if (context.Building.Surroundings == Surroundings.Open)
        {
            context.OutsideValidity(Input.Surroundings.Path, "is open, and the model is for streets.");
        }

        SiteGeneralLaw.AddTerms(context);
        return row.StaysAboveFreeSpace ? SiteGeneralLaw.AboveFreeSpace(context) : context.Normal();
    }

    private static Validity Ranges(Interval frequencyMhz, Interval distanceM, bool inSight) =>
        new()
        {
            FrequencyMhz = frequencyMhz,
            DistanceM = distanceM,
            LineOfSight = inSight,
        };

    private readonly record struct Reach(double AboveMhz, double FarthestM);

    private sealed record Row(string Id, string Description, double?[] Values, double SigmaDb)
    {
        public required Validity Validity { get; init; }

        /// <summary>The shorter distances that hold at the highest frequencies, highest first.</summary>
        public Reach[] Reaches { get; init; } = [];

        public bool StaysAboveFreeSpace { get; init; }
    }
}
