using System.Globalization;
using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Outdoor;

/// <summary>The arithmetic that UMa and UMi share (3GPP TR 38.901, Tables 7.4.1-1 and 7.4.2-1).</summary>
internal abstract class ThreeGppUrban : IPathLossModel
{
    private const double ClearSigmaDb = 4;
    private const double EnvironmentHeightM = 1;

    // The report's rounded figure; the exact one moves UMi by up to 0.006 dB.
    private const double SpeedOfLightMPerS = 3e8;

    private static readonly Interval HorizontalRangeM = new(10, 5000);
    private static readonly Interval RxHeightRangeM = new(1.5, 22.5);

    public abstract ModelCard Card { get; }

    protected abstract Coefficients Law { get; }

    public string? ChoosePreset(ModelContext context) =>
        context.Link.LineOfSight is { } inSight ? (inSight ? "los" : "nlos") : null;

    public LossDistribution Predict(ModelContext context)
    {
        var law = Law;
        var txM = context.TxHeightOr(law.TxHeightM);
        var rxM = context.RxHeightAboveGroundM();
        var horizontalM = context.HorizontalDistanceM(txM - rxM);
        context.CheckRange(Input.RxHeightM.Path, rxM, RxHeightRangeM);
        if (horizontalM < HorizontalRangeM.Min && context.DistanceM >= HorizontalRangeM.Min)
        {
            context.OutsideValidity(Input.DistanceM.Path, "has a horizontal part under 10 m, given the two heights.");
        }

        if (context.Building.Surroundings is Surroundings.Suburban or Surroundings.Open)
        {
            context.OutsideValidity(Input.Surroundings.Path, "is not urban, and the model is for a city's streets.");
        }

        WarnOfHeight(context, rxM);
        var clearDb = ClearDb(context, txM, rxM);
        var blockedDb = Math.Max(
            clearDb,
            law.BlockedDb
                + (law.BlockedDbPerDecade * context.LogDistanceM)
                + (law.BlockedFrequencyDbPerDecade * context.LogFrequencyGhz)
                - (law.HeightGainDbPerM * (rxM - 1.5))
        );
        if (context.Preset is null)
        {
            return context.AddMixture(
                ChanceOfSight(horizontalM, rxM),
                LossDistribution.Normal(clearDb, ClearSigmaDb, SigmaBasis.Reported),
                LossDistribution.Normal(blockedDb, law.BlockedSigmaDb, SigmaBasis.Reported)
            );
        }

        context.Add("line of sight", clearDb);
        if (context.Preset.Id == "nlos")
        {
            context.Add("obstruction", blockedDb - clearDb);
        }

        return context.Normal();
    }

    protected static ModelCard Describe(string id, string name, Coefficients law, Interval txHeightM) =>
        new()
        {
            Id = id,
            Name = name,
            Scenario = Scenario.Outdoor,
            Equation = string.Create(
                CultureInfo.InvariantCulture,
                $"los: {law.ClearDb} + {law.ClearDbPerDecade} log d + 20 log f_GHz up to the breakpoint b, then "
                    + $"{law.ClearDb} + 40 log d + 20 log f_GHz − {law.BreakpointWeight} log(b² + (hb − hm)²). "
                    + $"nlos: at least that, and {law.BlockedDb} + {law.BlockedDbPerDecade} log d + "
                    + $"{law.BlockedFrequencyDbPerDecade} log f_GHz − {law.HeightGainDbPerM} (hm − 1.5)"
            ),
            Source = "3GPP TR 38.901 V19, Tables 7.4.1-1 and 7.4.2-1",
            Notes =
                $"The report's base antenna is {law.TxHeightM} m high, "
                + $"and the model is taken to hold for {txHeightM} m. "
                + "With line of sight unknown and no preset, the two cases are mixed by the chance of it.",
            Presets =
            [
                new("los", "Line of sight", [], ClearSigmaDb) { Validity = new() { LineOfSight = true } },
                new("nlos", "No line of sight", [], law.BlockedSigmaDb) { Validity = new() { LineOfSight = false } },
            ],
            Accepts = [Input.LineOfSight, Input.TxHeightM, Input.RxHeightM, Input.Level, Input.FloorHeightM],
            Validity = new()
            {
                FrequencyMhz = new(500, 100_000),
                DistanceM = HorizontalRangeM,
                TxHeightM = txHeightM,
                RxHeightM = RxHeightRangeM,
            },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 3500,
                    DistanceM = 200,
                    TxHeightM = law.TxHeightM,
                    RxHeightM = 1.5,
                },
            },
        };

    protected virtual double ChanceOfSight(double horizontalM, double rxHeightM) =>
        horizontalM <= 18
            ? 1
            : (18 / horizontalM) + ((1 - (18 / horizontalM)) * Math.Exp(-horizontalM / Law.SightScaleM));

    protected virtual void WarnOfHeight(ModelContext context, double rxHeightM) { }

    // The horizontal distance picks the branch, but the straight line goes in the logarithms.
    private double ClearDb(ModelContext context, double txM, double rxM)
    {
        var breakpointM =
            4
            * (txM - EnvironmentHeightM)
            * (rxM - EnvironmentHeightM)
            * context.FrequencyMhz
            * 1e6
            / SpeedOfLightMPerS;
        var atOneMetreDb = Law.ClearDb + (20 * context.LogFrequencyGhz);
        if (Math.Min(txM, rxM) <= EnvironmentHeightM || context.HorizontalDistanceM(txM - rxM) <= breakpointM)
        {
            return atOneMetreDb + (Law.ClearDbPerDecade * context.LogDistanceM);
        }

        var cornerM = Physics.Quadrature(breakpointM, txM - rxM);
        return atOneMetreDb + (40 * context.LogDistanceM) - (2 * Law.BreakpointWeight * Math.Log10(cornerM));
    }

    internal sealed record Coefficients
    {
        public double TxHeightM { get; init; }
        public double ClearDb { get; init; }
        public double ClearDbPerDecade { get; init; }
        public double BreakpointWeight { get; init; }
        public double BlockedDb { get; init; }
        public double BlockedDbPerDecade { get; init; }
        public double BlockedFrequencyDbPerDecade { get; init; }
        public double HeightGainDbPerM { get; init; }
        public double BlockedSigmaDb { get; init; }
        public double SightScaleM { get; init; }
    }
}
