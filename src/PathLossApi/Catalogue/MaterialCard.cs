using PathLoss.Materials;
using PathLoss.Text;

namespace PathLossApi.Catalogue;

/// <summary>A material at one frequency.</summary>
internal sealed record MaterialCard
{
    /// <summary>The id that links and plans name.</summary>
    public required string Id { get; init; }

    /// <summary>Other names for it.</summary>
    public required IReadOnlyList<string> Aliases { get; init; }

    /// <summary>What it is.</summary>
    public required string Description { get; init; }

    /// <summary>Its class in models that know only `light` and `heavy` walls.</summary>
    public required WallWeight Weight { get; init; }

    /// <summary>The frequency of these figures, in MHz.</summary>
    public required double FrequencyMhz { get; init; }

    /// <summary>The loss of one wall in dB, as `multi-wall` charges it.</summary>
    public required double LossDb { get; init; }

    /// <summary>
    /// How that figure was obtained: `laboratory`, `fitted` to buildings, a `planning` value, or `computed`.
    /// </summary>
    public required FigureKind Kind { get; init; }

    /// <summary>Who published it.</summary>
    public required string Source { get; init; }

    /// <summary>What one wall costs in a real building in dB, as `typical-building` charges it.</summary>
    public required double InBuildingLossDb { get; init; }

    /// <summary>The loss of one floor of it.</summary>
    public required LossFigure Floor { get; init; }

    /// <summary>The published losses per wall, by frequency.</summary>
    public required IReadOnlyList<LossFigure> Figures { get; init; }

    /// <summary>Its ITU-R P.2040 constants, or those of the nearest material that has them.</summary>
    public required ElectricalConstants Electrical { get; init; }

    /// <summary>The thickness in metres that is computed with, where a plan states none.</summary>
    public required double ThicknessM { get; init; }

    public static MaterialCard Of(Material material, double frequencyMhz)
    {
        var wall = material.WallLoss(frequencyMhz);
        var floor = material.FloorLoss(frequencyMhz);
        return new MaterialCard
        {
            Id = material.Id,
            Aliases = material.Aliases,
            Description = material.Description,
            Weight = material.Weight,
            FrequencyMhz = frequencyMhz,
            LossDb = Rounding.Decibels(wall.LossDb),
            Kind = wall.Kind,
            Source = wall.Source,
            InBuildingLossDb = Rounding.Decibels(material.InBuildingWallLossDb(frequencyMhz)),
            Floor = floor with { LossDb = Rounding.Decibels(floor.LossDb) },
            Figures = material.WallFigures,
            Electrical = material.ElectricalAt(frequencyMhz),
            ThicknessM = material.ThicknessM,
        };
    }
}
