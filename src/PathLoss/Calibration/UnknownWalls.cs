using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration;

/// <summary>Walls in a survey whose material neither the catalogue nor the model knows.</summary>
internal static class UnknownWalls
{
    /// <summary>Charges them as a calibration would before any reading, so that models can still be scored.</summary>
    public static (Survey Survey, Warning[] Warnings) Assume(Survey survey, ModelCard? card)
    {
        bool IsUnknown(WallCrossing wall) =>
            wall.LossDb is null
            && MaterialCatalogue.Find(wall.Material) is null
            && card?.OwnMaterials.Contains(wall.Material, StringComparer.OrdinalIgnoreCase) != true;

        var walls = survey.Readings.SelectMany(reading => reading.Link.Walls ?? []);
        var names = walls.Where(IsUnknown).Select(wall => wall.Material ?? "other").Distinct().ToList();
        if (names.Count == 0)
        {
            return (survey, []);
        }

        WallCrossing Charged(WallCrossing wall) =>
            IsUnknown(wall) ? wall with { LossDb = Priors.UnknownWall.Mean } : wall;
        var readings = survey.Readings.Select(reading =>
            reading with
            {
                Link = reading.Link with { Walls = reading.Link.Walls?.Select(Charged).ToList() },
            }
        );
        var message =
            $"The catalogue has no material {Names.Some(names)}: each such wall is charged {Priors.UnknownWall.Mean} "
            + "dB. Name a material with the columns option.";
        return (survey with { Readings = [.. readings] }, [new Warning(WarningCodes.InputAssumed, message)]);
    }
}
