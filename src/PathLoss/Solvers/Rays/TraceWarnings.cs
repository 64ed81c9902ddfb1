using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>What to know of a traced answer.</summary>
internal static class TraceWarnings
{
    private const double UnlikeDb = 6;

    public static void Add(PlacedTransmitter source, Trace trace, Explanation explanation)
    {
        var mhz = source.Transmitter.FrequencyMhz;
        var rows = source
            .Scene.WallMaterials.Concat(source.Scene.Slabs.Select(floorSlab => floorSlab.Material))
            .Where(wallMaterial => wallMaterial is { HasOwnConstants: true } && wallMaterial.StatedLossDb(mhz) is null)
            .Select(wallMaterial => wallMaterial!.Base!.Electrical)
            .Distinct();
        foreach (var row in rows.Where(row => !row.Covers(mhz)))
        {
            var message =
                $"frequencyMhz is {mhz:G6}, and ITU-R P.2040 gives {row.Row} for {row.RowAt(mhz).FrequencyMhz} MHz: "
                + $"it is extrapolated.";
            explanation.OutsideValidity("transmitter.frequencyMhz", message, 1);
        }

        var plain = source.Scene.WallMaterials.Where(wallMaterial =>
            wallMaterial.HasOwnConstants && wallMaterial.LinkLossDb(mhz) is null
        );
        foreach (var material in plain.Select(wallMaterial => wallMaterial.Base!))
        {
            var slabDb = new Slab(material.Electrical, material.ThicknessM, mhz).HeadOnLossDb;
            if (Math.Abs(slabDb - material.WallLossDb(mhz)) > UnlikeDb)
            {
                explanation.Warn(
                    WarningCodes.InputAssumed,
                    $"{material.Id} is traced as a whole slab {material.ThicknessM} m thick, "
                        + $"which loses {slabDb:0} dB where the catalogue has {material.WallLossDb(mhz):0}. "
                        + "Give it a thicknessM or lossDb in the plan's materials."
                );
            }
        }

        if (source.OutsideM > 0)
        {
            explanation.Warn(
                WarningCodes.InputAssumed,
                "method",
                "The transmitter is outside, and rays take the ground there as empty. Other buildings and trees "
                    + "can add tens of decibels: draw them, or use the method direct with an outdoor model."
            );
        }

        if (trace.IsSilent)
        {
            explanation.Warn(
                WarningCodes.InputAssumed,
                $"Where no ray arrives, the loss is set at {Slab.MaxLossDb} dB over free space."
            );
        }
    }
}
