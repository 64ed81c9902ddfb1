using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>What a wall or slab of a plan is made of, with the plan's names resolved.</summary>
internal sealed record SceneMaterial(string Name, Material? Base, PlanMaterial Stated)
{
    public static SceneMaterial Of(string? name, double? lossDb, IReadOnlyDictionary<string, PlanMaterial> own)
    {
        var stated = own.GetValueOrDefault(name ?? "") ?? new PlanMaterial { Base = name };
        var material = MaterialCatalogue.Find(stated.Base);
        stated = lossDb is null ? stated : stated with { LossDb = lossDb, Bands = null };
        var isPlain = stated is { LossDb: null, Bands: null or [], ThicknessM: null };
        return new SceneMaterial(isPlain ? material!.Id : name ?? "other", material, stated);
    }

    /// <summary>Whether ITU-R P.2040 has constants for the material itself, not only for one like it.</summary>
    public bool HasOwnConstants => Base is not null && Base.Electrical.Row == Base.Id;

    /// <summary>Whether its loss is worked out from its thickness, and so differs from channel to channel.</summary>
    public bool IsComputed => Stated is { LossDb: null, Bands: null or [], ThicknessM: not null };

    public double? StatedLossDb(double frequencyMhz) =>
        Stated.Bands?.MinBy(band => Math.Abs(Math.Log(band.FrequencyMhz / frequencyMhz)))?.LossDb ?? Stated.LossDb;

    /// <summary>The loss that a link states for it; null leaves the catalogue material to the model.</summary>
    public double? LinkLossDb(double frequencyMhz)
    {
        if (StatedLossDb(frequencyMhz) is { } statedDb)
        {
            return statedDb;
        }

        if (Stated.ThicknessM is not { } thicknessM)
        {
            return null;
        }

        // A coating, or a hollow, is not in the constants of the nearest material, and is not lost by a change of
        // thickness.
        var slabDb = new Slab(Base!.Electrical, thicknessM, frequencyMhz).HeadOnLossDb;
        return Math.Round(HasOwnConstants ? slabDb : Math.Max(slabDb, Base.WallLossDb(frequencyMhz)), 4);
    }

    public WallCrossing Crossing(double frequencyMhz) => new() { Material = Name, LossDb = LinkLossDb(frequencyMhz) };
}
