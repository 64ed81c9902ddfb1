using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Text;

namespace PathLoss.Models;

/// <summary>Walls of one kind on a link, with their material looked up.</summary>
internal readonly record struct CrossedWall(WallCrossing Given, Material? Material)
{
    // Midway between COST 231's light wall (3.4 dB) and heavy wall (6.9 dB).
    private const double HeavyFromDb = 5.15;

    public int Count => Given.Count;

    public double? StatedLossDb => Given.LossDb;

    public bool IsExterior => Given.Exterior == true;

    public string Name => Material?.Id ?? Given.Material ?? "other";

    /// <summary>The name of its term: "2 brick walls", or "2 × Dry wall" for a name of the caller's own.</summary>
    public string Label =>
        Material is null && Given.Material is { } own
            ? $"{Count} × {Names.Shorten(own)}"
            : Names.Count(Count, $"{Name} wall");

    public bool IsHeavy => Material is null ? StatedLossDb >= HeavyFromDb : Material.Weight == WallWeight.Heavy;
}
