using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

/// <summary>The calibration prior, with no readings.</summary>
internal sealed class TypicalBuilding : IPathLossModel
{
    public ModelCard Card { get; } =
        new()
        {
            Id = "typical-building",
            Name = "A building that no one has measured",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation =
                "FSPL(1 m) + 10 n log d + Σ wall losses + F k^((k + 2)/(k + 1) − 0.46); "
                + "σ² = scatter² + the variance of every term between buildings",
            Source =
                "The prior of this service's calibration, from Seidel and Rappaport 1992, COST 231 and ITU-R P.1238",
            Notes =
                "A published σ is the scatter inside the building that was measured. This one also holds how much "
                + "buildings, walls and floors differ, so its band is wide and holds. Ten readings narrow it.",
            Accepts =
            [
                Input.BuildingType,
                Input.Layout,
                Input.LineOfSight,
                Input.Walls,
                Input.FloorsCrossed,
                Input.FloorMaterial,
                Input.FloorLossDb,
            ],
            Validity = new()
            {
                FrequencyMhz = Priors.FrequencyMhz,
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

    public LossDistribution Predict(ModelContext context)
    {
        var (exponent, step, scatterDb) = DistanceLaw(context);
        context.AddFreeSpaceAt1M();
        context.AddDistance(10 * exponent.Mean);
        if (step.Mean != 0)
        {
            context.Add("obstruction", step.Mean);
        }

        var slopeErrorDb = 10 * Math.Max(context.LogDistanceM, 0) * exponent.Deviation;
        var variance =
            (scatterDb * scatterDb)
            + (slopeErrorDb * slopeErrorDb)
            + (step.Deviation * step.Deviation)
            + (Priors.Offset.Deviation * Priors.Offset.Deviation);
        for (var i = 0; i < context.Walls.Length; i++)
        {
            variance += PriorTerms.AddWall(context, i, context.FrequencyMhz);
        }

        variance += PriorTerms.AddFloors(context, context.FrequencyMhz);
        return context.Derived(Math.Sqrt(variance));
    }

    private static (Prior Exponent, Prior Step, double ScatterDb) DistanceLaw(ModelContext context)
    {
        var link = context.Link;
        var isUnexplained = link.LineOfSight == false && context.Walls.Length == 0 && context.Floors == 0;
        if (link.Walls is not null && !isUnexplained)
        {
            return (Priors.ExponentWithWalls, default, Priors.ScatterDb);
        }

        if (link.LineOfSight == true)
        {
            return (Priors.ExponentInSight, default, Priors.ScatterInSightDb);
        }

        var exponent = context.Building.Layout switch
        {
            Layout.Open => Priors.ExponentInOpenPlan,
            Layout.Dense => Priors.ExponentAmongRooms,
            _ => Priors.ExponentWithoutWalls,
        };
        return (exponent, isUnexplained ? Priors.ObstructedStep : default, Priors.ScatterWithoutWallsDb);
    }
}
