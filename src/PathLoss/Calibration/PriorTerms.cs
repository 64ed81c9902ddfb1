using PathLoss.Models;

namespace PathLoss.Calibration;

/// <summary>Walls and floors at their prior loss, and the variance that this brings.</summary>
internal static class PriorTerms
{
    public static void AddWall(ModelContext context, in CrossedWall wall) =>
        context.AddWall(wall, Priors.Wall(wall, FrequencyMhz(context)).Mean);

    /// <summary>One wall's part of the variance; walls of one material err together.</summary>
    public static double WallVariance(ModelContext context, in CrossedWall wall)
    {
        var alike = 0;
        foreach (var other in context.Walls)
        {
            var isAlike = ReferenceEquals(other.Material, wall.Material) && other.StatedLossDb == wall.StatedLossDb;
            alike += isAlike && (wall.Material is not null || other.Name == wall.Name) ? other.Count : 0;
        }

        return (double)wall.Count * alike * Math.Pow(Priors.Wall(wall, FrequencyMhz(context)).Deviation, 2);
    }

    public static void AddFloors(ModelContext context)
    {
        if (context.Link is { FloorLossDb: null, FloorMaterial: null })
        {
            context.Assume(Input.FloorMaterial, "the floors are taken to be concrete.");
        }

        context.AddFloors(Floors(context) * Priors.Floor(context.Link, FrequencyMhz(context)).Mean);
    }

    public static double FloorsVariance(ModelContext context) =>
        Math.Pow(Floors(context) * Priors.Floor(context.Link, FrequencyMhz(context)).Deviation, 2);

    private static double Floors(ModelContext context) => Priors.FloorsCharged(context.Link, context.Floors);

    private static double FrequencyMhz(ModelContext context) =>
        context.Link.FrequencyMhz ?? Calibrator.NominalFrequencyMhz;
}
