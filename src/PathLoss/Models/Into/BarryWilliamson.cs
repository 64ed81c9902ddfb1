using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Into;

internal sealed class BarryWilliamson : IPathLossModel
{
    private static readonly Validity InSight = new() { LineOfSight = true };
    private static readonly Validity Obstructed = new() { LineOfSight = false };

    private static readonly ModelParameter Constant = ModelParameter.Decibels("constantDb", "The constant.");
    private static readonly ModelParameter Height = new("heightGainDbPerM", "The gain per metre of height.", -10, 10);
    private static readonly ModelParameter Slope = ModelParameter.Loss(
        "distanceDbPerDecade",
        "The slope with distance, in place of free space."
    );

    private static readonly ModelParameter Area = ModelParameter.Decibels("areaDbPer1000M2", "Loss per 1000 m².");
    private static readonly ModelParameter Room = ModelParameter.Decibels("roomDb", "Loss per room on the floor.");
    private static readonly ModelParameter Mirror = ModelParameter.Decibels("mirrorGlassDb", "Loss of mirror glass.");
    private static readonly ModelParameter Angle = new("angleGainDbPerDeg", "Gain per degree of α.", -10, 10);

    public ModelCard Card { get; } =
        new()
        {
            Id = "barry-williamson",
            Name = "Barry and Williamson",
            Scenario = Scenario.Into,
            Equation =
                "los: FSPL + 17.6 + 3.55 A + 0.387 N + 6.1 g − 0.202 α. los-reduced: FSPL + 18.3. "
                + "obstructed: FSPL + 27.5 − 0.14 h. obstructed-power-law: 42.9 + 25.6 log d − 0.126 h",
            Source = "Barry and Williamson 1991, in the Eindhoven review, eq. 3.2 to 3.6",
            Notes =
                "Floor medians. A: floor area in thousands of m². N: rooms. g: 1 with mirror glass. α: 90 less the "
                + "incidence. h is a \"relative\" height whose datum the review does not give; the ground is used. "
                + "Nor does it give the distances or heights that were measured: 3 km and 20 storeys are taken as "
                + "limits.",
            Parameters = [Constant, Height, Slope, Area, Room, Mirror, Angle],
            Presets =
            [
                new("los", "Façade in sight", [17.6, null, null, 3.55, 0.387, 6.1, 0.202], 3.9)
                {
                    Requires = [Input.AreaM2, Input.Rooms],
                    Validity = InSight,
                },
                new("los-reduced", "Façade in sight, floor unknown", [18.3], 6.8) { Validity = InSight },
                new("obstructed", "Façade out of sight", [27.5, 0.14], 7.2) { Validity = Obstructed },
                new("obstructed-power-law", "The same, as a power law", [42.9, 0.126, 25.6], 7.35)
                {
                    Validity = Obstructed,
                },
            ],
            Accepts =
            [
                Input.LineOfSight,
                Input.AreaM2,
                Input.Rooms,
                Input.MirrorGlass,
                Input.IncidenceDeg,
                Input.RxHeightM,
                Input.Level,
                Input.FloorHeightM,
            ],
            Validity = Validity.At(851) with
            {
                DistanceM = Validity.UsualOutdoorsM,
                Level = new(0, 20),
                RxHeightM = new(0, 65),
            },
            Example = new()
            {
                Building = new() { MirrorGlass = false },
                Floor = new() { AreaM2 = 800, Rooms = 12 },
                Link = new()
                {
                    FrequencyMhz = 851,
                    DistanceM = 400,
                    LineOfSight = true,
                    IncidenceDeg = 30,
                },
            },
        };

    public string? ChoosePreset(ModelContext context)
    {
        if (context.Link.LineOfSight is null)
        {
            context.Assume(Input.LineOfSight, "the façade is taken to be out of sight.");
        }

        return context.Link.LineOfSight != true ? "obstructed"
            : context.Floor is { AreaM2: not null, Rooms: not null } ? "los"
            : "los-reduced";
    }

    public LossDistribution Predict(ModelContext context)
    {
        if (context.Find(Slope) is { } dbPerDecade)
        {
            context.Add("distance", dbPerDecade * context.LogDistanceM);
        }
        else
        {
            context.AddFreeSpace();
        }

        context.Add("constant", context[Constant]);
        if (context.Find(Height) is { } dbPerM)
        {
            context.Add("height", -dbPerM * context.RxHeightAboveGroundM());
        }

        if (context.Find(Area) is { } areaDb)
        {
            context.Add("floor area", areaDb * context.Need(context.Floor.AreaM2, Input.AreaM2) / 1000);
        }

        if (context.Find(Room) is { } roomDb)
        {
            context.Add("rooms", roomDb * context.Need(context.Floor.Rooms, Input.Rooms));
        }

        if (context.Find(Mirror) is { } mirrorDb && HasMirrorGlass(context))
        {
            context.Add("mirror glass", mirrorDb);
        }

        if (context.Find(Angle) is { } dbPerDeg)
        {
            context.Add("angle to the wall", -dbPerDeg * (90 - context.IncidenceOrHeadOnDeg()));
        }

        return context.Normal();
    }

    private static bool HasMirrorGlass(ModelContext context)
    {
        if (context.Building.MirrorGlass is null)
        {
            context.Assume(Input.MirrorGlass, "the glass is taken to be plain.");
        }

        return context.Building.MirrorGlass == true;
    }
}
