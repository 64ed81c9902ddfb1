using System.Globalization;
using PathLoss.Descriptors;

namespace PathLoss.Models.Outdoor;

/// <summary>The arithmetic that UMa and UMi share (3GPP TR 38.901, Tables 7.4.1-1 and 7.4.2-1).</summary>
internal abstract class ThreeGppUrban(ThreeGppUrban.Coefficients law) : ThreeGppCell
{
    private const double ClearSigmaDb = 4;
    private const double EnvironmentHeightM = 1;
    private const double AlwaysInSightM = 18;

    // The breakpoint shrinks to nothing as an antenna nears 1 m, so a lower one has the breakpoint of this height.
    private const double LowestAntennaM = 1.5;

    protected override double IndoorSigmaDb => 7;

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
            Source = Source,
            Notes =
                $"The report's base antenna is {law.TxHeightM} m high, "
                + $"and the model is taken to hold for {txHeightM} m. "
                + $"{Usage} An antenna under 1.5 m has the breakpoint of one at that height.",
            Presets =
            [
                new("los", "Line of sight", [], ClearSigmaDb) { Validity = new() { LineOfSight = true } },
                new("nlos", "No line of sight", [], law.BlockedSigmaDb) { Validity = new() { LineOfSight = false } },
            ],
            Accepts = Inputs,
            Validity = new()
            {
                FrequencyMhz = new(500, 100_000),
                DistanceM = new(NearestM, 5000),
                TxHeightM = txHeightM,
                RxHeightM = new(LowestAntennaM, 22.5),
                UsualBaseM = law.TxHeightM,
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

    // The horizontal distance picks the branch, but the straight line goes in the logarithms.
    protected override (double LossDb, double SigmaDb) Clear(ModelContext context, CellGeometry cell)
    {
        static double Effective(double heightM) => Math.Max(heightM, LowestAntennaM) - EnvironmentHeightM;
        var breakpointM =
            4 * Effective(cell.BaseM) * Effective(cell.TerminalM) * context.FrequencyMhz * 1e6 / SpeedOfLightMPerS;
        var cornerM = Physics.Quadrature(breakpointM, cell.BaseM - cell.TerminalM);
        var distanceDb =
            cell.HorizontalM <= breakpointM
                ? law.ClearDbPerDecade * context.LogDistanceM
                : (40 * context.LogDistanceM) - (2 * law.BreakpointWeight * Math.Log10(cornerM));
        return (law.ClearDb + (20 * context.LogFrequencyGhz) + distanceDb, ClearSigmaDb);
    }

    protected override (double LossDb, double SigmaDb) Blocked(ModelContext context, CellGeometry cell, double clearDb)
    {
        var lossDb =
            law.BlockedDb
            + (law.BlockedDbPerDecade * context.LogDistanceM)
            + (law.BlockedFrequencyDbPerDecade * context.LogFrequencyGhz)
            - (law.HeightGainDbPerM * (cell.TerminalM - 1.5));
        return (Math.Max(lossDb, clearDb), law.BlockedSigmaDb);
    }

    protected override double ChanceOfSight(ModelContext context, CellGeometry cell)
    {
        var near = AlwaysInSightM / cell.HorizontalM;
        return near >= 1 ? 1 : near + ((1 - near) * Math.Exp(-cell.HorizontalM / law.SightScaleM));
    }

    protected override void Warn(ModelContext context, CellGeometry cell)
    {
        if (context.Building.Surroundings is Surroundings.Suburban or Surroundings.Open)
        {
            context.OutsideValidity(Input.Surroundings.Path, "is not urban, and the model is for a city's streets.");
        }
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
