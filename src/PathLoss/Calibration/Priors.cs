using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models;

namespace PathLoss.Calibration;

/// <summary>A belief about a coefficient: its mean, and how much it differs from building to building.</summary>
internal readonly record struct Prior(double Mean, double Deviation);

/// <summary>
/// Where a calibration starts from. Saved calibrations use the walls and floors here for what their survey did not
/// cross, so those figures must stay. docs/calibration-method.md gives each figure's source.
/// </summary>
internal static class Priors
{
    /// <summary>Scatter about a fit.</summary>
    public const double ScatterDb = 6.5;

    /// <summary>The scatter counts for as much as this many readings.</summary>
    public const double ScatterReadings = 6;

    /// <summary>How alike the first floor and the further floors of one building are.</summary>
    public const double FloorCorrelation = 0.8;

    /// <summary>The loss at 1 m relative to free space, with the errors of the survey's equipment.</summary>
    public static readonly Prior SurveyOffset = new(0, 10);

    /// <summary>The same where the transmitted power is unknown: so wide that the readings alone decide.</summary>
    public static readonly Prior FreeOffset = new(0, 1000);

    public static readonly Prior ExponentWithWalls = new(2.2, 0.5);
    public static readonly Prior ExponentInSight = new(2.0, 0.4);
    public static readonly Prior ExponentWithoutWalls = new(3.0, 0.7);

    /// <summary>What an obstruction adds to the exponent in sight, and the step that goes with it.</summary>
    public static readonly Prior ObstructedExponent = new(1.0, 0.5),
        ObstructedStep = new(2, 4);

    /// <summary>The step for an obstruction, where the walls are counted as well.</summary>
    public static readonly Prior ObstructedStepWithWalls = new(0, 4);

    /// <summary>A wall of which nothing is known: anywhere from a light one to a heavy one.</summary>
    public static readonly Prior UnknownWall = new(MaterialCatalogue.UnknownWallLossDb, 3);

    public static Prior Wall(in CrossedWall wall, double frequencyMhz)
    {
        if (wall.StatedLossDb is { } statedDb)
        {
            return Stated(statedDb);
        }

        if (wall.Material is not { } material)
        {
            return UnknownWall;
        }

        var meanDb = material.InBuildingWallLossDb(frequencyMhz);
        return new Prior(meanDb, 0.5 + (0.35 * meanDb));
    }

    /// <summary>The first floor crossed; further ones follow COST 231's law, unless the loss is stated.</summary>
    public static Prior Floor(Link link, double frequencyMhz)
    {
        if (link.FloorLossDb is { } statedDb)
        {
            return Stated(statedDb);
        }

        var slab = MaterialCatalogue.Find(link.FloorMaterial) ?? MaterialCatalogue.Concrete;
        var meanDb = slab.InBuildingFloorLossDb(frequencyMhz);
        return new Prior(meanDb, Math.Max(meanDb / 3, 2));
    }

    /// <summary>A plan's figure for a wall or floor, which a survey is made to check: it may be far out.</summary>
    public static Prior ToCheck(double lossDb) => new(lossDb, 4 + (0.35 * lossDb));

    public static double FloorsCharged(Link link, int floors) =>
        link.FloorLossDb is null ? CommonTerms.EffectiveFloors(floors) : floors;

    /// <summary>A stated loss is the median as it stands, but real walls still differ from their data sheets.</summary>
    private static Prior Stated(double lossDb) => new(lossDb, 0.25 * lossDb);
}
