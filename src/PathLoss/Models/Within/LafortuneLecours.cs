using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

/// <summary>The source gives the signal level relative to free space, so each of its terms is negated here.</summary>
internal sealed class LafortuneLecours : IPathLossModel
{
    private const double SigmaDb = 3.0;
    private const double PerWallDb = 1.5;
    private const double FarWallM = 4;

    private static readonly Interval CornerDistanceM = new(30, Physics.MaxDistanceM);
    private static readonly ModelParameter Corner = new(
        "cornerDiffractionM",
        "h, the geometric diffraction parameter of a corner into a lateral corridor.",
        0,
        1000
    );

    public ModelCard Card { get; } =
        new()
        {
            Id = "lafortune-lecours",
            Name = "Lafortune and Lecours",
            Scenario = Scenario.Within,
            Equation =
                "FSPL − X. Through n walls: X = 3.7 − 1.5 n − 10.7 log d, plus −7.8 + 15.3 log d′ where the first "
                + "is d′ ≥ 4 m away. Through p floors: add −27.5 − 41.7 log p. Along a corridor: X = 0.2 + 1.8 log d. "
                + "Round a corner: X = −5.6 − 12 log(h + 1)",
            Source = "Lafortune and Lecours 1990, in the Eindhoven review, eq. 4.8 to 4.12",
            Notes =
                "Fitted in one building. The first-wall term jumps by 1.4 dB at 4 m, as published. "
                + "The corner case is used where cornerDiffractionM is given.",
            Parameters = [Corner],
            Accepts = [Input.Walls, Input.FirstWallM, Input.FloorsCrossed, Input.FloorLossDb, Input.Space],
            Validity = Validity.At(900) with { DistanceM = Validity.UsualIndoorsM },
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 900,
                    DistanceM = 20,
                    Walls = [new() { Material = "plasterboard", Count = 3 }],
                    FirstWallM = 3,
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        context.AddFreeSpace();
        if (context.Find(Corner) is { } cornerM)
        {
            context.CheckRange(Input.DistanceM.Path, context.DistanceM, CornerDistanceM);
            context.Add("corner", 5.6 + (12 * Math.Log10(cornerM + 1)));
            if (context.Walls.Length > 0)
            {
                context.Explanation?.Warn(
                    WarningCodes.InputIgnored,
                    Input.Walls.Path,
                    "The path round a corner takes no account of link.walls."
                );
            }
        }
        else if (context.Walls.Length > 0)
        {
            AddWalls(context);
        }
        else if (context.Link.Space == Space.Corridor && context.Floors == 0)
        {
            if (context.Link.LineOfSight == false)
            {
                context.OutsideValidity(Input.LineOfSight.Path, "is false: round a corner, set cornerDiffractionM.");
            }

            context.Add("corridor", -0.2 - (1.8 * context.LogDistanceM));
        }
        else
        {
            context.NoteUnknownWalls();
        }

        context.AddFloorsUnlessStated(27.5 + (41.7 * Math.Log10(context.Floors)));
        return context.Normal(SigmaDb);
    }

    private static void AddWalls(ModelContext context)
    {
        context.Add("obstructed path", (10.7 * context.LogDistanceM) - 3.7);
        context.AddWalls(PerWallDb, PerWallDb);
        if (context.Link.FirstWallM is not { } firstWallM)
        {
            context.Assume(Input.FirstWallM, "the first wall is taken to be nearer than 4 m.");
        }
        else if (firstWallM >= FarWallM)
        {
            context.Add("distant first wall", 7.8 - (15.3 * Math.Log10(firstWallM)));
        }
    }
}
