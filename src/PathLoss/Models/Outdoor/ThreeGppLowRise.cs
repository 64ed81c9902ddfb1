using PathLoss.Descriptors;
using PathLoss.Text;

namespace PathLoss.Models.Outdoor;

/// <summary>The arithmetic that SMa and RMa share (3GPP TR 38.901, Table 7.4.1-1).</summary>
internal abstract class ThreeGppLowRise(double buildingHeightM, double streetWidthM) : ThreeGppCell
{
    protected const string Equation =
        "los: P(d) = 20 log(40π d f_GHz / 3) + min(0.03 h^1.72, 10) log d − min(0.044 h^1.72, 14.77) + 0.002 d log h\n"
        + "up to the breakpoint b = 2π hb hm / λ, then P(b) + 40 log(d / b).\n"
        + "nlos: 161.04 − 7.1 log W + 7.5 log h − (24.37 − 3.7 (h / hb)²) log hb + (43.42 − 3.1 log hb)(log d − 3)\n"
        + "+ 20 log f_GHz − 3.2 log²(11.75 hm) + 4.97";

    protected const string Spread = "In sight, σ is 4 dB up to the breakpoint and 6 dB beyond it.";
    protected const double BlockedSigmaDb = 8;

    // The formulas take logarithms of the heights, and divide by the breakpoint.
    private const double LowestAntennaM = 1;

    protected ModelParameter BuildingHeight { get; } =
        new("buildingHeightM", "h, the mean height of the buildings.", 5, 50) { Default = buildingHeightM };

    protected ModelParameter StreetWidth { get; } =
        new("streetWidthM", "W, the mean width of the streets.", 5, 50) { Default = streetWidthM };

    protected override double IndoorSigmaDb => 8;

    protected override (double LossDb, double SigmaDb) Clear(ModelContext context, CellGeometry cell)
    {
        var (baseM, terminalM) = Heights(cell);
        var breakpointM = Math.Tau * baseM * terminalM * context.FrequencyMhz * 1e6 / SpeedOfLightMPerS;
        return cell.HorizontalM < breakpointM
            ? (NearDb(context, context.DistanceM), 4)
            : (NearDb(context, breakpointM) + (40 * Math.Log10(context.DistanceM / breakpointM)), 6);
    }

    protected override (double LossDb, double SigmaDb) Blocked(ModelContext context, CellGeometry cell, double clearDb)
    {
        var (baseM, terminalM) = Heights(cell);
        var (buildingsM, logBase) = (context[BuildingHeight], Math.Log10(baseM));
        var lossDb =
            161.04
            - (7.1 * Math.Log10(context[StreetWidth]))
            + (7.5 * Math.Log10(buildingsM))
            - ((24.37 - (3.7 * Math.Pow(buildingsM / baseM, 2))) * logBase)
            + ((43.42 - (3.1 * logBase)) * (context.LogDistanceM - 3))
            + (20 * context.LogFrequencyGhz)
            - ((3.2 * Math.Pow(Math.Log10(11.75 * terminalM), 2)) - 4.97);
        return (lossDb, BlockedSigmaDb);
    }

    protected override void Warn(ModelContext context, CellGeometry cell)
    {
        if (context.Building.Surroundings is { } given && Card.ChosenOnlyIn is { } own && given != own)
        {
            context.OutsideValidity(
                Input.Surroundings.Path,
                $"is {Names.Kebab(given)}, and the model is for {Names.Kebab(own)} surroundings."
            );
        }
    }

    private static (double BaseM, double TerminalM) Heights(CellGeometry cell) =>
        (Math.Max(cell.BaseM, LowestAntennaM), Math.Max(cell.TerminalM, LowestAntennaM));

    private double NearDb(ModelContext context, double distanceM)
    {
        var buildingsM = context[BuildingHeight];
        var clutter = Math.Pow(buildingsM, 1.72);
        return (20 * (Physics.Log10(40 * Math.PI * distanceM / 3) + context.LogFrequencyGhz))
            + (Math.Min(0.03 * clutter, 10) * Physics.Log10(distanceM))
            - Math.Min(0.044 * clutter, 14.77)
            + (0.002 * distanceM * Physics.Log10(buildingsM));
    }
}
