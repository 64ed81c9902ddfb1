using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class Winner2A1 : IPathLossModel
{
    private const string InSight = "los";
    private const string FromCorridor = "corridor-to-room";
    private const string BetweenRooms = "room-to-room";
    private const double HeavyWallsSigmaDb = 8;

    private static readonly double LogReferenceGhz = Math.Log10(5);
    private static readonly ModelParameter Slope = ModelParameter.Loss("distanceDbPerDecade", "A, the slope.");
    private static readonly ModelParameter Intercept = ModelParameter.Decibels("interceptDb", "B, at 1 m and 5 GHz.");
    private static readonly ModelParameter Light = ModelParameter.Loss("lightWallDb", "w, light.") with { Default = 5 };
    private static readonly ModelParameter Heavy = ModelParameter.Loss("heavyWallDb", "w, heavy.") with
    {
        Default = 12,
    };

    public ModelCard Card { get; } =
        new()
        {
            Id = "winner2-a1",
            Name = "WINNER II A1, indoor office",
            Scenario = Scenario.Within,
            Equation =
                "A log d + B + 20 log(f_GHz / 5) + X, plus 17 + 4 (n − 1) for n floors. "
                + "Corridor to room: X = w (walls − 1). Room to room: X = w × walls",
            Source = "WINNER II D1.1.2 (2007), Table 4-4",
            Notes =
                "From a corridor, the lightest wall is the one that B already holds. Room to room, σ is 8 where any "
                + "wall is heavy; its wall count is seen in one source only, "
                + "and the project's MATLAB model uses one fewer.",
            Parameters = [Slope, Intercept, Light, Heavy],
            Presets =
            [
                new(InSight, "Line of sight", [18.7, 46.8], 3)
                {
                    Ignores = [Input.Walls],
                    Validity = new() { LineOfSight = true },
                },
                new(FromCorridor, "From a corridor into a room", [36.8, 43.8], 4),
                new(BetweenRooms, "From one room to another", [20, 46.4], 6),
            ],
            Accepts = [Input.Walls, Input.FloorsCrossed, Input.FloorLossDb, Input.LineOfSight, Input.Space],
            Validity = new() { FrequencyMhz = new(2000, 6000), DistanceM = new(3, 100) },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 5000,
                    DistanceM = 15,
                    Walls = [new() { Material = "plasterboard", Count = 2 }],
                },
            },
        };

    public string? ChoosePreset(ModelContext context) =>
        context.LineOfSightOrBlocked() ? InSight
        : context.Link.Space == Space.Corridor || context.Link.Walls is null ? FromCorridor
        : BetweenRooms;

    public LossDistribution Predict(ModelContext context)
    {
        var preset = context.Preset!;
        context.Add("loss at 1 m", context[Intercept] + (20 * (context.LogFrequencyGhz - LogReferenceGhz)));
        context.AddDistance(context[Slope]);
        context.AddFloorsUnlessStated(17 + (4 * (context.Floors - 1)));
        if (preset.Id == InSight)
        {
            return context.Normal();
        }

        context.AddWalls(context[Light], context[Heavy]);
        var lightestDb = double.PositiveInfinity;
        var anyHeavy = false;
        foreach (var wall in context.Walls)
        {
            lightestDb = Math.Min(lightestDb, wall.StatedLossDb ?? context[wall.IsHeavy ? Heavy : Light]);
            anyHeavy |= wall.IsHeavy;
        }

        if (preset.Id == FromCorridor && context.Walls.Length > 0)
        {
            context.Add("first wall, already in the loss at 1 m", -lightestDb);
        }

        return context.Normal(preset.Id == BetweenRooms && anyHeavy ? HeavyWallsSigmaDb : preset.SigmaDb);
    }
}
