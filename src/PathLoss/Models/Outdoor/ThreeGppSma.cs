using PathLoss.Descriptors;

namespace PathLoss.Models.Outdoor;

internal sealed class ThreeGppSma : ThreeGppLowRise
{
    private const double ClutterSizeM = 30;

    private static readonly ModelParameter Vegetation = new(
        "vegetationShare",
        "The share of the ground under trees, for the chance of sight: 0 for none, 0.1 sparse, 0.2 dense.",
        0,
        0.9
    )
    {
        Default = 0.1,
    };

    public ThreeGppSma()
        : base(buildingHeightM: 10, streetWidthM: 10) =>
        Card = new()
        {
            Id = "3gpp-sma",
            Name = "3GPP suburban macro cell",
            Scenario = Scenario.Outdoor,
            Equation = Equation,
            Source = Source,
            Notes =
                $"New in Release 19. {Spread} {Usage} As printed, nlos may fall below los near the mast. "
                + "The frequency range rests on one source.",
            Parameters = [BuildingHeight, StreetWidth, Vegetation],
            Presets =
            [
                new("los", "Line of sight", [], null) { Validity = new() { LineOfSight = true } },
                new("nlos", "No line of sight", [], BlockedSigmaDb) { Validity = new() { LineOfSight = false } },
            ],
            Accepts = [.. Inputs, Input.Surroundings],
            Validity = new()
            {
                FrequencyMhz = new(500, 37_000),
                DistanceM = new(NearestM, 5000),
                TxHeightM = new(25, 35),
                RxHeightM = new(1, 14),
                UsualBaseM = 35,
            },
            Preference = 40,
            ChosenOnlyIn = Surroundings.Suburban,
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 3500,
                    DistanceM = 500,
                    TxHeightM = 35,
                    RxHeightM = 1.5,
                },
            },
        };

    public override ModelCard Card { get; }

    public override double DeepestUserM(Building building) =>
        building.Type is BuildingType.House or BuildingType.Residential ? 10 : 25;

    // Commercial buildings, homes and trees, each with its height and its share of the ground.
    protected override double ChanceOfSight(ModelContext context, CellGeometry cell) =>
        cell.HorizontalM <= NearestM
            ? 1
            : ChanceOfClearing(cell, 20, 0.02)
                * ChanceOfClearing(cell, 8, 0.18)
                * ChanceOfClearing(cell, 15, context[Vegetation]);

    private static double ChanceOfClearing(CellGeometry cell, double heightM, double share)
    {
        var (lowM, highM) = (Math.Min(cell.BaseM, cell.TerminalM), Math.Max(cell.BaseM, cell.TerminalM));
        var shareOfPathBelow = heightM <= lowM ? 0 : Math.Min((heightM - lowM) / (highM - lowM), 1);
        return Math.Pow(1 - share, cell.HorizontalM * shareOfPathBelow / ClutterSizeM);
    }
}
