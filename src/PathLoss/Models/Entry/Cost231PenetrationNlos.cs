using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Entry;

internal sealed class Cost231PenetrationNlos : IPathLossModel
{
    private const double ReferenceHeightM = 2;

    private static readonly ModelParameter Outer = ModelParameter.Loss("outerWallDb", "We, the outer wall.");
    private static readonly ModelParameter Angle = ModelParameter.Loss(
        "diffuseIncidenceDb",
        "Wge, for rays from all sides."
    ) with
    {
        Default = 4,
    };

    private static readonly ModelParameter Inner = ModelParameter.Loss("innerWallDb", "Wi.") with { Default = 7 };
    private static readonly ModelParameter Depth = new("depthDbPerM", "α, per metre inside.", 0, 100) { Default = 0.6 };
    private static readonly ModelParameter Gain = new("heightGainDbPerM", "G, per metre above 2 m.", 0, 10)
    {
        Default = 1.4,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "cost231-penetration-nlos",
            Name = "COST 231 penetration, façade out of sight",
            Scenario = Scenario.Into,
            IsEntryLoss = true,
            EntersFromStreetLevel = true,
            Equation = "We + Wge + max(Wi p, α × depth) − G",
            Source = "COST 231 final report (1999), §4.6; We by material from ns-3",
            Notes =
                "Added to the loss at a point outside, 2 m up. The figures rest on one source, and Wge is "
                + "confirmed at 900 MHz alone. Windowless concrete is 10 to 20 dB; the middle is used.",
            Parameters = [Outer, Angle, Inner, Depth, Gain],
            Presets =
            [
                new("concrete-with-windows", "Concrete with windows", [7], null),
                new("wood", "Timber", [4], null),
                new("stone", "Stone blocks", [12], null),
                new("concrete", "Windowless concrete", [15], null),
            ],
            Requires = [Input.FrequencyMhz],
            Accepts = [Input.IndoorDistanceM, Input.Walls, Input.RxHeightM, Input.Level, Input.FloorHeightM],
            Validity = Validity.At(900) with { LineOfSight = false },
            Example = new()
            {
                Preset = "concrete-with-windows",
                Link = new()
                {
                    FrequencyMhz = 900,
                    OutdoorLossDb = 115,
                    IndoorDistanceM = 10,
                    RxHeightM = 1.5,
                    Walls = [],
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var wallsDb = context.InnerWallsDb(context[Inner]);
        var depthDb = context[Depth] * context.IndoorDistanceOrNoneM();
        context.NoteUnknownWalls();
        context.Add("outer wall", context[Outer] + context[Angle]);
        context.Add(wallsDb >= depthDb ? "inner walls" : "depth inside", Math.Max(wallsDb, depthDb));
        var gainDb = context[Gain] * Math.Max(context.RxHeightAboveGroundM() - ReferenceHeightM, 0);
        if (gainDb > context.TotalDb)
        {
            context.OutsideValidity(
                Input.RxHeightM.Path,
                "is so high that the gain outweighs the building; it ends at the roofs."
            );
        }

        context.Add("height gain", -gainDb);
        return context.Normal();
    }
}
