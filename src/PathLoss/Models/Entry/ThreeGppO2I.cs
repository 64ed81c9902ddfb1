using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models.Outdoor;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Entry;

internal sealed class ThreeGppO2I : IPathLossModel, IPlacesTerminal
{
    private const double LowLossSigmaDb = 4.4;
    private const double HighLossSigmaDb = 6.5;
    private const double UsualDeepestM = 25;
    private const string Coated = "low-e-glass";

    // Table 7.4.3-1: the loss is the first figure plus the second times f in GHz. Coated glass is a parameter.
    private static readonly Dictionary<string, (double Db, double DbPerGhz)> Materials = new()
    {
        ["glass"] = (2, 0.2),
        ["concrete"] = (5, 4),
        ["wood"] = (4.85, 0.12),
        ["plywood"] = (1.03, 0.17),
    };

    private static readonly Dictionary<string, FacadePart[]> Mixes = new()
    {
        ["low-loss"] = Mix("glass", 0.3, "concrete"),
        ["high-loss"] = Mix(Coated, 0.7, "concrete"),
        ["low-loss-a"] = Mix("glass", 0.3, "plywood"),
        ["high-loss-r18"] = Mix(Coated, 0.7, "concrete"),
    };

    private static readonly ModelParameter CoatedDb = ModelParameter.Loss(
        "coatedGlassDb",
        "The constant of coated glass."
    ) with
    {
        Default = 25.4,
    };

    private static readonly ModelParameter CoatedSlope = new("coatedGlassDbPerGhz", "The slope of coated glass.", 0, 10)
    {
        Default = 0.11,
    };

    private static readonly ModelParameter Depth = new("depthDbPerM", "The loss per metre inside.", 0, 100)
    {
        Default = 0.5,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "3gpp-o2i",
            Name = "3GPP outdoor-to-indoor",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            Equation = "5 − 10 log Σ pⱼ 10^(−Lⱼ/10) + 0.5 × depth",
            Source = "3GPP TR 38.901 V19.5, §7.4.3 and Table 7.5-6",
            Notes =
                "With no preset, building.facade gives the mix, and σ is the high-loss one where most of its glass is "
                + "coated. The depth is horizontal. Left out, it is the report's random depth, which adds 4.17 ± "
                + "2.95 dB (1.67 ± 1.18 under 3gpp-rma, and for homes under 3gpp-sma). On a 3GPP outdoor model, the "
                + "shadowing is an indoor user's: 7 dB in cities and 8 dB elsewhere. Release 19 changed coated "
                + "glass; high-loss-r18 has the earlier figures.",
            Parameters = [CoatedDb, CoatedSlope, Depth],
            Presets =
            [
                Standard("low-loss", "0.3 glass, 0.7 concrete", [], LowLossSigmaDb),
                Standard("high-loss", "0.7 coated glass, 0.3 concrete", [], HighLossSigmaDb),
                Standard("low-loss-a", "0.3 glass, 0.7 plywood", [], LowLossSigmaDb),
                Standard("high-loss-r18", "high-loss up to Release 18", [23, 0.3], HighLossSigmaDb),
            ],
            Requires = [Input.FrequencyMhz],
            Accepts = [Input.Construction, Input.Facade, Input.IndoorDistanceM, Input.ElevationDeg],
            Validity = new() { FrequencyMhz = new(500, 100_000), IndoorDistanceM = new(0, 25) },
            Preference = 50,
            Example = new()
            {
                Preset = "low-loss",
                OutdoorModel = "3gpp-uma",
                Link = new()
                {
                    FrequencyMhz = 3500,
                    DistanceM = 200,
                    IndoorDistanceM = 5,
                    TxHeightM = 25,
                    RxHeightM = 1.5,
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.Building.Facade is not null ? null
        : context.IsThermallyEfficient() ? "high-loss"
        : "low-loss";

    public LossDistribution Predict(ModelContext context)
    {
        var mix = context.Preset is { } preset ? Mixes[preset.Id] : context.Building.Facade!;
        var passed = 0.0;
        var total = 0.0;
        var coatedLessPlain = 0.0;
        foreach (var part in mix)
        {
            var material = MaterialCatalogue.Find(part.Material)!;
            passed += part.Share * Physics.PowerRatio(-Math.Min(LossDb(material, context), 3000));
            total += part.Share;
            coatedLessPlain +=
                material.Id == Coated ? part.Share
                : material.Id == "glass" ? -part.Share
                : 0;
        }

        context.Add("façade", 5 - (10 * Math.Log10(passed / total)));
        var sigmaDb = context.Preset?.SigmaDb ?? (coatedLessPlain > 0 ? HighLossSigmaDb : LowLossSigmaDb);
        if (coatedLessPlain > 0 && context.OutdoorModel is ThreeGppCell { HasHighLossBuildings: false } cell)
        {
            context.OutsideValidity("outdoorModel", $"is {cell.Card.Id}, which TR 38.901 pairs only with low-loss.");
        }

        var depthM = Terminal(context).DepthM;
        var depthDb = context[Depth] * depthM;
        if (depthM > 0)
        {
            context.Add("depth inside", depthDb);
        }

        if (context.Link.IndoorDistanceM is not null)
        {
            return context.Preset is null ? context.Derived(sigmaDb) : context.Normal();
        }

        context.Explanation?.Warn(
            WarningCodes.InputAssumed,
            Input.IndoorDistanceM.Path,
            $"link.indoorDistanceM is not given: TR 38.901's users are {depthM:0.#} m inside on average, which adds "
                + $"{depthDb:0.0} dB. Send 0 for the façade alone.",
            ("assumed", Math.Round(depthM, 2))
        );
        return context.Derived(Physics.Quadrature(sigmaDb, depthDb / Math.Sqrt(2)));
    }

    /// <summary>
    /// A depth that is not stated is the smaller of two uniform draws from 0 to D (§7.4.3.1). Its mean is D / 3, and
    /// its standard deviation that mean ÷ √2.
    /// </summary>
    public IndoorTerminal Terminal(ModelContext context)
    {
        var deepestM = (context.OutdoorModel as ThreeGppCell)?.DeepestUserM(context.Building) ?? UsualDeepestM;
        var depthM = context.Link.IndoorDistanceM is null ? deepestM / 3 : IndoorTerminal.AsStated(context).DepthM;
        return new IndoorTerminal(depthM, HasIndoorShadowing: true);
    }

    private static double LossDb(Material material, ModelContext context)
    {
        var ghz = context.FrequencyMhz / 1000;
        if (material.Id == Coated)
        {
            return context[CoatedDb] + (context[CoatedSlope] * ghz);
        }

        if (Materials.TryGetValue(material.Id, out var law))
        {
            return law.Db + (law.DbPerGhz * ghz);
        }

        context.Explanation?.Warn(
            WarningCodes.InputAssumed,
            Input.Facade.Path,
            $"TR 38.901 has no figure for {material.Id}: the catalogue's is used."
        );
        return material.WallLossDb(context.FrequencyMhz);
    }

    private static FacadePart[] Mix(string first, double share, string rest) =>
        [new() { Material = first, Share = share }, new() { Material = rest, Share = 1 - share }];

    private static Preset Standard(string id, string description, double?[] values, double sigmaDb) =>
        new(id, description, values, sigmaDb) { Ignores = [Input.Facade] };
}
