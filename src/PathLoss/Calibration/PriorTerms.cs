using PathLoss.Models;

namespace PathLoss.Calibration;

/// <summary>Adds walls and floors at their prior loss. Each method returns the variance that this adds.</summary>
internal static class PriorTerms
{
    /// <summary>Adds the wall at <paramref name="index"/>; walls of one material err together.</summary>
    public static double AddWall(ModelContext context, int index, double frequencyMhz)
    {
        var walls = context.Walls;
        var wall = walls[index];
        var prior = Priors.Wall(wall, frequencyMhz);
        context.AddWall(wall, prior.Mean);
        var alike = 0;
        foreach (var other in walls)
        {
            var isAlike = ReferenceEquals(other.Material, wall.Material) && other.StatedLossDb == wall.StatedLossDb;
            alike += isAlike && (wall.Material is not null || other.Name == wall.Name) ? other.Count : 0;
        }

        return (double)wall.Count * alike * prior.Deviation * prior.Deviation;
    }

    public static double AddFloors(ModelContext context, double frequencyMhz)
    {
        if (context.Floors == 0)
        {
            return 0;
        }

        if (context.Link is { FloorLossDb: null, FloorMaterial: null })
        {
            context.Assume(Input.FloorMaterial, "the floors are taken to be concrete.");
        }

        var prior = Priors.Floor(context.Link, frequencyMhz);
        var floors = Priors.FloorsCharged(context.Link, context.Floors);
        context.AddFloors(floors * prior.Mean);
        return Math.Pow(floors * prior.Deviation, 2);
    }
}
