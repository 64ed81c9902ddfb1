using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class ThreeGppInF : IPathLossModel
{
    private static readonly ThreeGppIndoorLaw Clear = new("los", 31.84, 21.5, 19, 4.3);
    private static readonly ThreeGppIndoorLaw SparseLow = new("sl", 33, 25.5, 20, 5.7) { AtLeast = Clear };
    private static readonly ThreeGppIndoorLaw DenseLow = new("dl", 18.6, 35.7, 20, 7.2) { AtLeast = SparseLow };
    private static readonly ThreeGppIndoorLaw SparseHigh = new("sh", 32.4, 23, 20, 5.9) { AtLeast = Clear };
    private static readonly ThreeGppIndoorLaw DenseHigh = new("dh", 33.63, 21.9, 20, 4) { AtLeast = Clear };

    private static readonly Dictionary<string, ThreeGppIndoorLaw> Laws = new[]
    {
        Clear,
        SparseLow,
        DenseLow,
        SparseHigh,
        DenseHigh,
    }.ToDictionary(law => law.Id);

    private static readonly Clutter Sparse = new(Share: 0.2, SizeM: 10, HeightM: 2, SparseLow, SparseHigh);
    private static readonly Clutter Dense = new(Share: 0.6, SizeM: 2, HeightM: 6, DenseLow, DenseHigh);

    public ModelCard Card { get; } =
        new()
        {
            Id = "3gpp-inf",
            Name = "3GPP indoor factory",
            Scenario = Scenario.Within,
            Equation = "A + B log d + C log f_GHz; every row is at least los, and dl is at least sl",
            Source = "3GPP TR 38.901 V19, Tables 7.4.1-1 and 7.4.2-1",
            Notes =
                "A dense layout has clutter 6 m high, any other 2 m; the higher antenna is the base, and may be above "
                + "that. With line of sight unknown and no preset, the two cases are mixed by the chance of it.",
            Parameters = ThreeGppIndoorLaw.Parameters,
            Presets =
            [
                Clear.ToPreset("Line of sight"),
                SparseLow.ToPreset("Sparse clutter, low base antenna"),
                DenseLow.ToPreset("Dense clutter, low base antenna"),
                SparseHigh.ToPreset("Sparse clutter, high base antenna"),
                DenseHigh.ToPreset("Dense clutter, high base antenna"),
            ],
            Accepts = [Input.BuildingType, Input.LineOfSight, Input.Layout, Input.TxHeightM, Input.RxHeightM],
            Validity = new()
            {
                FrequencyMhz = new(500, 100_000),
                DistanceM = new(1, 600),
                BuildingTypes = [BuildingType.Industrial],
            },
            Preference = 55,
            Example = new()
            {
                Building = new() { Type = BuildingType.Industrial, Layout = Layout.Dense },
                Link = new()
                {
                    FrequencyMhz = 3500,
                    DistanceM = 40,
                    TxHeightM = 8,
                    RxHeightM = 1.5,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.LineOfSight is { } inSight ? (inSight ? Clear : Blocked(context)).Id : null;

    public LossDistribution Predict(ModelContext context) =>
        context.Preset is { } preset
            ? Laws[preset.Id].Predict(context)
            : Blocked(context).Mix(context, Clear, ChanceOfSight(context));

    private static Clutter ClutterOf(ModelContext context) => context.Building.Layout == Layout.Dense ? Dense : Sparse;

    private static ThreeGppIndoorLaw Blocked(ModelContext context)
    {
        if (context.Building.Layout is null)
        {
            context.Assume(Input.Layout, "the clutter is taken to be sparse.");
        }

        var clutter = ClutterOf(context);
        var isHigh = Heights(context).BaseM > clutter.HeightM;
        if (context.Link.TxHeightM is null && !isHigh)
        {
            context.Assume(Input.TxHeightM, "the base antenna is taken to be below the clutter.");
        }

        return isHigh ? clutter.High : clutter.Low;
    }

    private static double ChanceOfSight(ModelContext context)
    {
        var clutter = ClutterOf(context);
        var scaleM = -clutter.SizeM / Math.Log(1 - clutter.Share);
        var (baseM, terminalM) = Heights(context);
        if (baseM <= clutter.HeightM)
        {
            return Math.Exp(-ThreeGppIndoorLaw.HorizontalM(context) / scaleM);
        }

        var shareBelowClutter = (clutter.HeightM - terminalM) / (baseM - terminalM);
        return terminalM >= clutter.HeightM
            ? 1
            : Math.Exp(-context.HorizontalDistanceM(baseM - terminalM) * shareBelowClutter / scaleM);
    }

    private static (double BaseM, double TerminalM) Heights(ModelContext context)
    {
        var txM = context.Link.TxHeightM ?? CommonTerms.DefaultRxHeightM;
        var rxM = context.Link.RxHeightM ?? CommonTerms.DefaultRxHeightM;
        return (Math.Max(txM, rxM), Math.Min(txM, rxM));
    }

    private sealed record Clutter(
        double Share,
        double SizeM,
        double HeightM,
        ThreeGppIndoorLaw Low,
        ThreeGppIndoorLaw High
    );
}
