using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>The checks on a building, floor and link that involve more than one member, or a catalogue.</summary>
internal static class SiteRules
{
    private const double ShareTolerance = 0.011;

    public static void CheckBuilding(Building building, List<InputFault> faults)
    {
        if (building.Facade is not { } facade)
        {
            return;
        }

        for (var i = 0; i < facade.Count; i++)
        {
            if (facade[i]?.Material is { } material && MaterialCatalogue.Find(material) is null)
            {
                faults.Add(new InputFault($"building.facade[{i}].material", MaterialCatalogue.Unknown(material)));
            }
        }

        var total = facade.Sum(part => part?.Share ?? 0);
        if (Math.Abs(total - 1) > ShareTolerance)
        {
            faults.Add(new InputFault("building.facade", $"The shares must add up to 1, not {total:G4}."));
        }
    }

    /// <summary>Checks a link; <paramref name="card"/> may know materials that the catalogue does not.</summary>
    public static void CheckLink(in Site site, ModelCard? card, List<InputFault> faults)
    {
        var link = site.Link;
        CheckWalls(link.Walls ?? [], card, faults);
        if (
            link is { FloorMaterial: { } slab, FloorLossDb: null }
            && MaterialCatalogue.Find(slab) is null
            && card?.OwnSlabs.Contains(slab) != true
        )
        {
            faults.Add(new InputFault("link.floorMaterial", MaterialCatalogue.Unknown(slab)));
        }

        if (link.FloorsCrossed is null && (link.FloorLossDb is not null || link.FloorMaterial is not null))
        {
            faults.Add(new InputFault("link.floorsCrossed", "Is required with floorLossDb or floorMaterial."));
        }

        if (link.DistanceM > 0 && link.IndoorDistanceM > link.DistanceM)
        {
            faults.Add(new InputFault("link.indoorDistanceM", "Is a part of distanceM, so cannot be greater."));
        }

        if (link.DistanceM > 0 && link.FirstWallM > link.DistanceM)
        {
            faults.Add(new InputFault("link.firstWallM", "Lies between the antennas, so cannot exceed distanceM."));
        }

        if (site.Floor.Level >= site.Building.FloorCount)
        {
            var message =
                $"A building of {site.Building.FloorCount} floors ends at level "
                + $"{site.Building.FloorCount - 1}: the ground floor is level 0.";
            faults.Add(new InputFault("floor.level", message));
        }
    }

    private static void CheckWalls(IReadOnlyList<WallCrossing?> walls, ModelCard? card, List<InputFault> faults)
    {
        for (var i = 0; i < walls.Count; i++)
        {
            if (walls[i] is not { LossDb: null } wall)
            {
                continue;
            }

            if (wall.Material is null)
            {
                faults.Add(new InputFault($"link.walls[{i}].material", "A wall needs a material or a lossDb."));
            }
            else if (
                MaterialCatalogue.Find(wall.Material) is null
                && card?.OwnMaterials.Contains(wall.Material, StringComparer.OrdinalIgnoreCase) != true
            )
            {
                var message = MaterialCatalogue.Unknown(wall.Material) + " A material of your own needs a lossDb.";
                faults.Add(new InputFault($"link.walls[{i}].material", message));
            }
        }
    }
}
