using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

/// <summary>A building that nobody has surveyed. Its spread holds how much buildings differ.</summary>
internal sealed class TypicalBuilding(TypicalSpread spread) : IPathLossModel, ISharedErrors
{
    // 2 in COST 231's multi-wall model and in Seidel and Rappaport's eq. 8, and a little for furniture.
    private const double CountedDbPerDecade = 22;

    // Along corridors: 15.7 in ITU-R P.1238, 14 in COST 231, 18.2 in Lafortune and Lecours.
    // In offices at millimetre waves: 14.7 in P.1238, 17.3 in 3GPP TR 38.901.
    private const double GuidedDbPerDecade = 16;
    private const double MillimetreWavesFromMhz = 24_000;

    // The step between P.1238's two office rows.
    private const double ObstructionDb = 2;

    // In the surveys at 2.4 GHz, fewer than one link in a hundred is further below free space than this.
    private const double MostGainDb = 10;

    public TypicalBuilding()
        : this(TypicalSpread.Surveyed) { }

    public ModelCard Card { get; } =
        new()
        {
            Id = "typical-building",
            Name = "A building that no one has measured",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "FSPL(1 m) + 10 n log d + Σ wall losses + F k^((k + 2)/(k + 1) − 0.46), for k floors",
            Source =
                "This project's own. The median follows Seidel and Rappaport 1992, COST 231 and ITU-R P.1238; "
                + "the spread is fitted to six surveyed buildings, from 1.9 to 28 GHz",
            Notes =
                "A published σ is the scatter inside one building. This band also allows for how much buildings, "
                + "walls and floors differ. It reaches further above the median than below it, and ends 10 dB under "
                + "free space. n is 2.2 where the walls are counted. In sight it is 2, or 1.6 along a corridor. "
                + "With the walls unknown it is 3, or 2.4 in an open layout and 3.5 in a dense one. Between 7.2 and "
                + "24 GHz, n falls by 0.4 for a link that is in sight, or of which neither walls nor sight are known. "
                + "Above 28 GHz it is not checked against any survey.",
            Accepts =
            [
                Input.BuildingType,
                Input.Layout,
                Input.LineOfSight,
                Input.Space,
                Input.Walls,
                Input.FloorsCrossed,
                Input.FloorMaterial,
                Input.FloorLossDb,
            ],
            Validity = new()
            {
                FrequencyMhz = new(400, 300_000),
                DistanceM = new(0.1, 150),
                BuildingTypes = [.. Enum.GetValues<BuildingType>().Where(type => type != BuildingType.Industrial)],
            },
            Preference = 90,
            FirstChoiceWith = [Input.Walls, Input.FloorsCrossed],
            Example = new()
            {
                Link = new()
                {
                    FrequencyMhz = 2437,
                    DistanceM = 15,
                    Walls = [new() { Material = "plasterboard", Count = 2 }],
                },
            },
        };

    public int SharedErrorCount => TypicalSpread.SharedErrorCount;

    public LossDistribution Predict(ModelContext context)
    {
        var parts = PartsOf(context);
        context.AddFreeSpaceAt1M();
        context.AddDistance(DbPerDecade(context));
        var lowestDb = Math.Min(context.TotalDb, context.FreeSpaceDb) - MostGainDb;
        if (context.Explanation is null)
        {
            context.Add("", parts.ObstaclesDb);
        }
        else
        {
            Explain(context, parts);
        }

        return LossDistribution.Skewed(context.TotalDb, spread.SigmaDb(parts), lowestDb);
    }

    public void FillSharedErrors(ModelContext context, Span<double> errorsDb) =>
        spread.FillSharedErrors(PartsOf(context), errorsDb);

    private static double DbPerDecade(ModelContext context)
    {
        var link = context.Link;
        if (IsAlongCorridor(context))
        {
            return GuidedDbPerDecade;
        }

        var isClear = link.LineOfSight == true && context.Walls.Length == 0 && context.Floors == 0;
        if (link.Walls is not null && !isClear)
        {
            return CountedDbPerDecade;
        }

        // A link that may be in sight is guided at millimetre waves.
        var share = (context.FrequencyMhz - Material.SurveyedToMhz) / (MillimetreWavesFromMhz - Material.SurveyedToMhz);
        var mayBeClear = link.LineOfSight != false && context.Floors == 0;
        return double.Lerp(20, GuidedDbPerDecade, mayBeClear ? Math.Clamp(share, 0, 1) : 0)
            + UncountedDbPerDecade(context);
    }

    // With free space's 20: the 18 to 40 on one floor in Seidel and Rappaport's Table I and in COST 231.
    private static double UncountedDbPerDecade(ModelContext context) =>
        context switch
        {
            { Link: { Walls: not null } or { LineOfSight: true } } => 0,
            { Building.Layout: Layout.Open } => 4,
            { Building.Layout: Layout.Dense } => 15,
            _ => 10,
        };

    private static bool IsAlongCorridor(ModelContext context) =>
        context is { Link.Space: Space.Corridor, LineOfSight: true, Floors: 0, Walls.Length: 0 };

    private static TypicalParts PartsOf(ModelContext context)
    {
        var link = context.Link;
        var (lightDb, heavyDb) = (0.0, 0.0);
        foreach (var wall in context.Walls)
        {
            var lossDb = wall.Count * WallDb(wall, context.FrequencyMhz);
            lightDb += wall.IsHeavy ? 0 : lossDb;
            heavyDb += wall.IsHeavy ? lossDb : 0;
        }

        // An obstructed link costs at least one obstacle, so that naming a light wall cannot improve it.
        var floorsDb = context.Floors == 0 ? 0 : FloorsDb(context);
        var leastDb = link.Walls is null ? ObstructionDb : MaterialCatalogue.UnknownWallLossDb;
        var decades = Math.Max(context.LogDistanceM, 0);
        return new TypicalParts
        {
            Decades = decades,
            IsInSight = link.LineOfSight == true,
            UncountedDb = UncountedDbPerDecade(context) * decades,
            LightWallsDb = lightDb,
            HeavyWallsDb = heavyDb,
            FloorsDb = floorsDb,
            ObstructionDb = link.LineOfSight == false ? Math.Max(leastDb - lightDb - heavyDb - floorsDb, 0) : 0,
            AreWallsCounted = link.Walls is not null,
        };
    }

    private static double WallDb(in CrossedWall wall, double frequencyMhz) =>
        wall.StatedLossDb ?? wall.Material?.InBuildingWallLossDb(frequencyMhz) ?? MaterialCatalogue.UnknownWallLossDb;

    private static double FloorsDb(ModelContext context) =>
        context.Link.FloorLossDb * context.Floors
        ?? CommonTerms.EffectiveFloors(context.Floors)
            * (MaterialCatalogue.Find(context.Link.FloorMaterial) ?? MaterialCatalogue.Concrete).InBuildingFloorLossDb(
                context.FrequencyMhz
            );

    private static void Explain(ModelContext context, in TypicalParts parts)
    {
        var link = context.Link;
        if (parts.ObstructionDb > 0)
        {
            context.Add("obstruction", parts.ObstructionDb);
        }

        var usesCatalogue = context.Floors > 0 && link.FloorLossDb is null;
        foreach (var wall in context.Walls)
        {
            context.AddWall(wall, WallDb(wall, context.FrequencyMhz));
            usesCatalogue |= wall.StatedLossDb is null;
        }

        context.AddFloors(parts.FloorsDb);
        if (context.Floors > 0 && link is { FloorLossDb: null, FloorMaterial: null })
        {
            context.Assume(Input.FloorMaterial, "the floors are taken to be concrete.");
        }

        if (usesCatalogue && context.FrequencyMhz > Material.SurveyedToMhz)
        {
            context.Extrapolated(
                $"is above {Material.SurveyedToMhz} MHz, where the losses of walls and floors are extrapolated."
            );
        }

        if (link.Space is Space.Corridor or Space.Conference && !IsAlongCorridor(context))
        {
            const string Message = "typical-building uses link.space only for a corridor with a line of sight.";
            context.Explanation?.Warn(WarningCodes.InputIgnored, Input.Space.Path, Message);
        }
    }
}
