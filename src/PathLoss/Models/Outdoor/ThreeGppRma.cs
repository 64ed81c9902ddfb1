using PathLoss.Descriptors;

namespace PathLoss.Models.Outdoor;

internal sealed class ThreeGppRma : ThreeGppLowRise
{
    public ThreeGppRma()
        : base(buildingHeightM: 5, streetWidthM: 20) =>
        Card = new()
        {
            Id = "3gpp-rma",
            Name = "3GPP rural macro cell",
            Scenario = Scenario.Outdoor,
            Equation = $"{Equation}, and at least los",
            Source = Source,
            Notes = $"For flat, open country: it knows nothing of hills. {Spread} {Usage}",
            Parameters = [BuildingHeight, StreetWidth],
            Presets =
            [
                new("los", "Line of sight", [], null)
                {
                    Validity = new() { LineOfSight = true, DistanceM = new(NearestM, 10_000) },
                },
                new("nlos", "No line of sight", [], BlockedSigmaDb) { Validity = new() { LineOfSight = false } },
            ],
            Accepts = [.. Inputs, Input.Surroundings],
            Validity = new()
            {
                FrequencyMhz = new(500, 30_000),
                DistanceM = new(NearestM, 5000),
                TxHeightM = new(10, 150),
                RxHeightM = new(1, 10),
                UsualBaseM = 35,
            },
            Preference = 40,
            ChosenOnlyIn = Surroundings.Open,
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 3500,
                    DistanceM = 1000,
                    TxHeightM = 35,
                    RxHeightM = 1.5,
                },
            },
        };

    public override ModelCard Card { get; }

    public override bool HasHighLossBuildings => false;

    public override double DeepestUserM(Building building) => 10;

    protected override (double LossDb, double SigmaDb) Blocked(
        ModelContext context,
        CellGeometry cell,
        double clearDb
    ) => (Math.Max(base.Blocked(context, cell, clearDb).LossDb, clearDb), BlockedSigmaDb);

    protected override double ChanceOfSight(ModelContext context, CellGeometry cell) =>
        Math.Min(Math.Exp(-(cell.HorizontalM - NearestM) / 1000), 1);
}
