using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Into;

internal sealed class Cost231Penetration : IPathLossModel
{
    private static readonly ModelParameter Outer = ModelParameter.Loss(
        "outerWallDb",
        "We, head-on; COST gives 4 to 10."
    );
    private static readonly ModelParameter Inner = ModelParameter.Loss("innerWallDb", "Wi; COST gives 4 to 10.");
    private static readonly ModelParameter Grazing = ModelParameter.Loss(
        "grazingDb",
        "WGe, added at grazing incidence."
    );
    private static readonly ModelParameter Depth = new("depthDbPerM", "α, the loss per metre inside.", 0, 100);

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-penetration",
            Name = "COST 231 penetration, façade in sight",
            Scenario = Scenario.Into,
            Equation = "32.4 + 20 log f_GHz + 20 log(S + d) + We + WGe (1 − D/S)² + max(Wi p, α (d − 2)(1 − D/S)²)",
            Source = "COST 231 final report (1999), §4.6; the fits are from Martijn and Herben 2003, eq. 5 to 7",
            Notes =
                "S + d is the whole distance and d its indoor part. D/S is the cosine of the incidence. p: "
                + "inner walls. The preset concrete is within the ranges that Martijn and Herben quote, and has no "
                + "σ. Their buildings were up to 745 m from the mast, so a link over 1 km is warned of.",
            Parameters = [Outer, Inner, Grazing, Depth],
            Presets =
            [
                new("hague-bounded", "Fitted in The Hague, within COST's ranges", [10, 6, 20, 3], 8)
                {
                    Validity = Validity.At(1800),
                    IsSiteSpecific = true,
                },
                new("hague-fitted", "Fitted in The Hague, freely", [20, 2, 10, 1.1], 6)
                {
                    Validity = Validity.At(1800),
                    IsSiteSpecific = true,
                },
                new("concrete", "COST's own figures for concrete, from one source", [7, 7, 20, 0.6], null),
            ],
            Accepts = [Input.IndoorDistanceM, Input.IncidenceDeg, Input.Walls],
            Validity = new()
            {
                FrequencyMhz = new(810, 1980),
                DistanceM = new(0, 1000),
                LineOfSight = true,
            },
            Example = new()
            {
                Preset = "hague-fitted",
                Link = new()
                {
                    FrequencyMhz = 1800,
                    DistanceM = 370,
                    IndoorDistanceM = 8,
                    IncidenceDeg = 30,
                    Walls = [new() { Material = "plasterboard" }],
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var slant = Math.Pow(1 - double.CosPi(context.IncidenceOrHeadOnDeg() / 180), 2);
        var wallsDb = context.InnerWallsDb(context[Inner]);
        var depthDb = context[Depth] * (context.IndoorDistanceOrNoneM() - 2) * slant;
        context.NoteUnknownWalls();
        context.Add("free space", 32.4 + (20 * context.LogFrequencyGhz) + (20 * context.LogDistanceM));
        context.Add("outer wall", context[Outer]);
        context.Add("oblique incidence", context[Grazing] * slant);
        context.Add(wallsDb >= depthDb ? "inner walls" : "depth inside", Math.Max(wallsDb, depthDb));
        return context.Normal();
    }
}
