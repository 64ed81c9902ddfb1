using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class FloorAttenuation : IPathLossModel
{
    // Seidel and Rappaport's fit over all buildings, on the same floor.
    private const double AllBuildingsExponent = 2.76;
    private const double AllBuildingsSigmaDb = 12.9;

    // The Eindhoven review finds that the factor levels off after five or six floors.
    private const int LevelsOffAfter = 6;

    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n, the exponent on the same floor.");
    private static readonly ModelParameter Factor = ModelParameter.Loss(
        "floorAttenuationDb",
        "The factor for all the floors crossed, in place of the table's."
    );

    private static readonly Row[] Table =
    [
        new("office-1", 914, [12.9, 18.7, 24.4, 27.0], [7.0, 2.8, 1.7, 1.5])
        {
            Exponent = 3.27,
            SameFloorSigmaDb = 11.2,
        },
        new("office-2", 914, [16.2, 27.5, 31.6], [2.9, 5.4, 7.2]) { Exponent = 3.25, SameFloorSigmaDb = 5.2 },
        new("sf-pacbell-915", 915, [13.2, 18.1, 24.0, 27.0, 27.1], [9.2, 8.0, 5.6, 6.8, 6.3]),
        new("sf-pacbell-1900", 1900, [26.2, 33.4, 35.2, 38.4, 46.4], [10.5, 9.9, 5.9, 3.4, 3.9]),
        new("walnut-creek-915", 915, [33.6, 44.0], [3.2, 4.8]),
        new("walnut-creek-1900", 1900, [31.3, 38.5], [4.6, 4.0]),
        new("san-ramon-915", 915, [29.1, 36.6, 39.6], [5.8, 6.0, 6.0]),
        new("san-ramon-1900", 1900, [35.4, 35.6, 35.2], [6.4, 5.9, 3.9]),
    ];

    private static readonly Dictionary<string, Row> Rows = Table.ToDictionary(row => row.Id);

    public ModelCard Card { get; } =
        new()
        {
            Id = "floor-attenuation",
            Name = "Floor attenuation factor",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "FSPL(1 m) + 10 n log d + FAF(floors)",
            Source = "Seidel and Rappaport 1992, eq. 5, Table II; the Eindhoven review, ch. 4, Table 1",
            Notes =
                "Each preset is one building, and σ depends on the floors crossed. Past the last measured floor, "
                + "the last measured step repeats up to six floors, and the factor then stays level.",
            Parameters = [Exponent, Factor],
            Presets = [.. Table.Select(row => row.ToPreset())],
            Accepts = [Input.FloorsCrossed, Input.FloorLossDb],
            Validity = new() { DistanceM = new(1.5, 90) },
            Example = new()
            {
                Preset = "office-1",
                Link = new()
                {
                    FrequencyMhz = 914,
                    DistanceM = 30,
                    FloorsCrossed = 3,
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var row = Rows[context.Preset!.Id];
        if (context.Find(Exponent) is null)
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                "parameters.exponent",
                $"The source gives no exponent for {row.Id}: {AllBuildingsExponent} is used. Set parameters.exponent.",
                ("assumed", AllBuildingsExponent)
            );
        }

        if (context.Link.FloorsCrossed is null)
        {
            context.Assume(Input.FloorsCrossed, "both ends are taken to be on one floor.");
        }

        context.AddFreeSpaceAt1M();
        context.AddDistance(10 * (context.Find(Exponent) ?? AllBuildingsExponent));
        if (context.Floors == 0)
        {
            return context.Normal(row.SameFloorSigmaDb);
        }

        context.AddFloors(context.Link.FloorLossDb * context.Floors ?? context.Find(Factor) ?? FactorDb(row, context));
        return context.Normal(row.SigmasDb[Math.Min(context.Floors, row.SigmasDb.Length) - 1]);
    }

    private static double FactorDb(Row row, ModelContext context)
    {
        var measured = row.FactorsDb.Length;
        if (context.Floors <= measured)
        {
            return row.FactorsDb[context.Floors - 1];
        }

        var stepDb = Math.Max(row.FactorsDb[^1] - row.FactorsDb[^2], 0);
        context.OutsideValidity(
            Input.FloorsCrossed.Path,
            $"is past the {measured} measured: each further floor adds the last step, {stepDb:0.#} dB, "
                + $"up to six floors."
        );
        return row.FactorsDb[^1] + (stepDb * (Math.Min(context.Floors, LevelsOffAfter) - measured));
    }

    private sealed record Row(string Id, double FrequencyMhz, double[] FactorsDb, double[] SigmasDb)
    {
        public double? Exponent { get; init; }

        public double SameFloorSigmaDb { get; init; } = AllBuildingsSigmaDb;

        public Preset ToPreset()
        {
            var factors = FactorsDb.Zip(SigmasDb, (factor, sigma) =>
                FormattableString.Invariant($"{factor} ({sigma})")
            );
            var description = $"FAF (σ) in dB from one floor up: {string.Join(", ", factors)}";
            return new(Id, description, [Exponent], SameFloorSigmaDb)
            {
                Validity = Validity.At(FrequencyMhz),
                IsSiteSpecific = true,
            };
        }
    }
}
