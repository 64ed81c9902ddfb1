using PathLoss.Descriptors;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Models.Within;

internal sealed class NyuCloseIn : IPathLossModel
{
    private const double LowMhz = 28_000;
    private const double HighMhz = 140_000;
    private const double MacroFromM = 18;

    private static readonly ModelParameter Exponent = ModelParameter.Exponent("n, in place of the preset's.");

    private static readonly Row[] Rows =
    [
        new("office-los", "Offices", new(1.2, 3.0), new(1.8, 2.9)) { ExponentAt1Ghz = 1.8 },
        new("office-nlos", "Offices", new(2.7, 9.8), new(2.7, 6.6)),
        new("factory-los", "Factories", new(1.7, 3.0), new(1.7, 3.0)),
        new("factory-nlos", "Factories", new(3.1, 7.0), new(3.1, 7.0)),
        new("umi-los", "Urban micro cells", new(2.0, 4.0), new(2.0, 2.6)) { IsOutdoor = true },
        new("umi-nlos", "Urban micro cells", new(3.2, 7.0), new(2.9, 8.2)) { IsOutdoor = true },
        new("uma-los", "Urban macro cells", new(2.0, 4.0), new(2.0, 2.6)) { IsOutdoor = true },
        new("uma-nlos", "Urban macro cells", new(2.9, 7.0), new(2.9, 8.2)) { IsOutdoor = true },
    ];

    private static readonly Dictionary<string, Row> RowsById = Rows.ToDictionary(row => row.Id);

    public ModelCard Card { get; } =
        new()
        {
            Id = "nyu-close-in",
            Name = "NYU close-in, indoors and outdoors",
            Scenario = Scenario.Within,
            FitsAnyScenario = true,
            Equation = "FSPL(1 m) + 10 n log d",
            Source = "NYU WIRELESS, the NYUSIM channel model for ns-3",
            Notes =
                "Measured at 28 and 140 GHz. Between them n and σ are interpolated, and outside them they stay level, "
                + "except that n of office-los rises to 1.8 at 1 GHz. For a street, set link.scenario to outdoor. "
                + "The figures rest on one source, the authors' own code; Deng, Samimi and Rappaport 2015 give "
                + "1.1 and 2.7 for the office at 28 GHz.",
            Parameters = [Exponent],
            Presets = [.. Rows.Select(row => row.ToPreset())],
            Accepts = [Input.LineOfSight, Input.BuildingType, Input.TxHeightM, Input.RxHeightM],
            Validity = new() { FrequencyMhz = new(500, 150_000) },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 28_000,
                    DistanceM = 20,
                    LineOfSight = false,
                },
            },
        };

    public string? ChoosePreset(ModelContext context)
    {
        var inSight = context.LineOfSightOrBlocked();
        var isMacro = Math.Max(context.Link.TxHeightM ?? 0, context.Link.RxHeightM ?? 0) > MacroFromM;
        return (IsOutdoors(context), isMacro, context.Building.Type) switch
        {
            (true, true, _) => inSight ? "uma-los" : "uma-nlos",
            (true, false, _) => inSight ? "umi-los" : "umi-nlos",
            (_, _, BuildingType.Industrial) => inSight ? "factory-los" : "factory-nlos",
            _ => inSight ? "office-los" : "office-nlos",
        };
    }

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Link.Scenario is Scenario.Into or Scenario.Through)
        {
            const string Message = "Must be within or outdoor: nyu-close-in has no façade. It can be an outdoorModel.";
            throw new InputException("link.scenario", Message);
        }

        var (row, mhz) = (RowsById[context.Preset!.Id], context.FrequencyMhz);
        if (IsOutdoors(context) ? !row.IsOutdoor : row.IsOutdoor && context.Link.Scenario is not null)
        {
            context.OutsideValidity("preset", $"is for links {(row.IsOutdoor ? "outdoors" : "indoors")}.");
        }

        var share = Math.Clamp((mhz - LowMhz) / (HighMhz - LowMhz), 0, 1);
        var exponent =
            mhz < LowMhz && row.ExponentAt1Ghz is { } at1Ghz
                ? double.Lerp(at1Ghz, row.Low.Exponent, Math.Max(mhz - 1000, 0) / (LowMhz - 1000))
                : double.Lerp(row.Low.Exponent, row.High.Exponent, share);
        context.AddFreeSpaceAt1M();
        context.AddDistance(10 * (context.Find(Exponent) ?? exponent));
        return context.Normal(double.Lerp(row.Low.SigmaDb, row.High.SigmaDb, share));
    }

    private static bool IsOutdoors(ModelContext context) =>
        context.Link.Scenario == Scenario.Outdoor || context.IndoorTerminal is not null;

    private readonly record struct Fit(double Exponent, double SigmaDb)
    {
        public override string ToString() => FormattableString.Invariant($"{Exponent:0.0} ({SigmaDb:0.0})");
    }

    private sealed record Row(string Id, string Place, Fit Low, Fit High)
    {
        public double? ExponentAt1Ghz { get; init; }

        public bool IsOutdoor { get; init; }

        public Preset ToPreset()
        {
            return new(Id, $"{Place}. n (σ) at 28 and 140 GHz: {Low}, {High}", [], null)
            {
                Validity = new()
                {
                    DistanceM = IsOutdoor ? Validity.UsualOutdoorsM : Validity.UsualIndoorsM,
                    LineOfSight = Id.EndsWith("-los", StringComparison.Ordinal),
                },
            };
        }
    }
}
