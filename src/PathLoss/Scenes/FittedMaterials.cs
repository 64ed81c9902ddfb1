using PathLoss.Materials;
using PathLoss.Models;

namespace PathLoss.Scenes;

/// <summary>The names of the wall and slab materials that a calibration has figures for.</summary>
internal sealed record FittedMaterials(IReadOnlyList<string> Walls, IReadOnlyList<string> Slabs)
{
    /// <summary>Null for a model that is not a calibration.</summary>
    public static FittedMaterials? Of(ModelCard? card) =>
        card?.Calibration is null ? null : new(card.OwnMaterials, card.OwnSlabs);

    /// <summary>
    /// What a fit on a plan tells apart. A slab goes by what it is made of, unless others are made of that.
    /// </summary>
    public static FittedMaterials ToFit(Scene scene)
    {
        var alike = scene
            .Slabs.Select(slab => slab.Material)
            .DistinctBy(material => material?.Name ?? MaterialCatalogue.Concrete.Id)
            .GroupBy(material => material?.Base ?? MaterialCatalogue.Concrete)
            .Where(group => group.Count() > 1);
        return new(
            [.. scene.WallMaterials.Select(material => material.Name)],
            [.. alike.SelectMany(group => group).OfType<SceneMaterial>().Select(material => material.Name)]
        );
    }
}
