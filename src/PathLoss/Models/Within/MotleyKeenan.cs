using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class MotleyKeenan : IPathLossModel
{
    private static readonly ModelParameter Intercept = ModelParameter.Decibels(
        "interceptDb",
        "S, the loss at 1 m. Default: free space."
    );

    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n, the path-loss exponent.");
    private static readonly ModelParameter PerFloor = ModelParameter.Loss(
        "floorLossDb",
        "F, the loss per floor. Default: that of the link's floor material."
    );

    public ModelCard Card { get; } =
        new()
        {
            Id = "motley-keenan",
            Name = "Motley and Keenan",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "S + 10 n log d + k F + Σ wall losses",
            Source =
                "Motley and Keenan 1988 and 1990, in Turkmani and de Toledo 1993 (eq. 2, Table 2) and the "
                + "Eindhoven review (eq. 4.3, Tables 7 to 9)",
            Notes =
                "Wall losses are yours, or the catalogue's. Presets with n above 2 already hold the usual walls. The σ "
                + "of floors-864 and floors-1728 was found with a floor loss that the review does not give.",
            Parameters = [Intercept, Exponent, PerFloor],
            Presets =
            [
                new("900", "An office block", [16, 4, 10], null) { Validity = Validity.At(900) },
                new("1700", "The same block", [5, 3.5, 16], null)
                {
                    Validity = Validity.At(1700),
                    Doubt =
                        "S = 5 dB is as printed, but it is below the 900 MHz value and may be the increase over it.",
                },
                new("life-sciences", "Life Sciences, Liverpool (Turkmani Table 2, model 2)", [13.0, 4.35, 2.7], 12.1)
                {
                    Validity = Validity.At(2300),
                    IsSiteSpecific = true,
                },
                new("walls-864", "With every wall counted (Table 9)", [null, 2], 3.0) { Validity = Validity.At(864) },
                new("walls-1728", "With every wall counted (Table 9)", [null, 2], 4.2) { Validity = Validity.At(1728) },
                new("floors-864", "With floors counted, walls not (Table 8)", [15.5, 3.6], 3.7)
                {
                    Validity = Validity.At(864),
                },
                new("distance-864", "With nothing counted (Table 7)", [27.5, 3.6, 0], 12.0)
                {
                    Validity = Validity.At(864),
                    Ignores = [Input.FloorsCrossed],
                },
                new("floors-1728", "With floors counted, walls not (Table 8)", [18, 3.9], 4.6)
                {
                    Validity = Validity.At(1728),
                    Doubt = "The scan of the review is unclear: S is read as 18 dB, and may be 15.",
                },
                new("distance-1728", "With nothing counted (Table 7)", [32, 3.9, 0], 13.7)
                {
                    Validity = Validity.At(1728),
                    Ignores = [Input.FloorsCrossed],
                    Doubt = "The scan of the review is unclear: σ is read as 13.7 dB, and may be 12.4.",
                },
            ],
            Accepts = [Input.Walls, Input.FloorsCrossed, Input.FloorMaterial, Input.FloorLossDb],
            Validity = new() { DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 900,
                    DistanceM = 25,
                    FloorsCrossed = 2,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.Link switch
        {
            { Walls: not null, FrequencyMhz: < 1222 } => "walls-864",
            { Walls: not null } => "walls-1728",
            { FrequencyMhz: < 1237 } => "900",
            { FrequencyMhz: < 1977 } => "1700",
            _ => "life-sciences",
        };

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Find(Intercept) is null)
        {
            context.NoteUnknownWalls();
        }

        context.Add("loss at 1 m", context.Find(Intercept) ?? context.FreeSpaceAt1MDb);
        context.AddDistance(10 * context[Exponent]);
        if (
            context.Find(PerFloor) is { } floorDb
            && (context.Link.FloorMaterial is null || context.IsOverridden(PerFloor))
        )
        {
            context.AddFloorsUnlessStated(context.Floors * floorDb);
        }
        else
        {
            context.AddCatalogueFloors();
        }

        context.AddCatalogueWalls();

        // Table 8's error is for a floor loss that the review does not give.
        return context.Preset!.Id.StartsWith("floors-", StringComparison.Ordinal)
            ? context.Derived(context.Preset.SigmaDb)
            : context.Normal();
    }
}
