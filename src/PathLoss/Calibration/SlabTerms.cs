using PathLoss.Descriptors;
using PathLoss.Materials;

namespace PathLoss.Calibration;

/// <summary>A kind of floor slab: its material, and the loss that was stated for it.</summary>
internal readonly record struct SlabKind(string? Material, double? StatedLossDb)
{
    public static SlabKind Of(FittedTerm term) => new(term.Of, term.StatedLossDb);

    public static SlabKind Of(WallCrossing slab) => Named(slab.Material, slab.LossDb);

    public static SlabKind Of(Link link) => Named(link.FloorMaterial, link.FloorLossDb);

    /// <summary>The kinds that a link crosses.</summary>
    public static IEnumerable<SlabKind> AllOf(Link link) =>
        link.MixedSlabs?.Select(Of).Distinct() ?? (link.FloorsCrossed > 0 ? [Of(link)] : []);

    private static SlabKind Named(string? material, double? lossDb) =>
        new(MaterialCatalogue.Find(material)?.Id ?? material ?? MaterialCatalogue.Concrete.Id, lossDb);
}

/// <summary>Which of a model's floor terms stand for the slabs of a link.</summary>
internal sealed class SlabTerms(IEnumerable<FittedTerm> terms)
{
    private readonly SlabKind[] kinds = [.. terms.Where(IsFloorTerm).Select(SlabKind.Of).Distinct()];

    public static bool IsFloorTerm(FittedTerm term) =>
        term.Kind is TermKind.FirstFloor or TermKind.FurtherFloors or TermKind.Floors or TermKind.FloorCount;

    public static bool AreOfOneSlab(FittedTerm one, FittedTerm other) =>
        IsFloorTerm(one) && IsFloorTerm(other) && SlabKind.Of(one) == SlabKind.Of(other);

    public bool Covers(Link link) => CoversEachSlab(link) || KindFor(link) is not null;

    /// <summary>The share of the link's slabs that a floor term stands for.</summary>
    public double ShareOf(FittedTerm term, Link link)
    {
        var kind = SlabKind.Of(term);
        if (!CoversEachSlab(link))
        {
            return KindFor(link) == kind ? 1 : 0;
        }

        var count = 0.0;
        foreach (var slab in link.MixedSlabs!)
        {
            count += SlabKind.Of(slab) == kind ? 1 : 0;
        }

        return count / link.MixedSlabs.Count;
    }

    private bool CoversEachSlab(Link link) => link.MixedSlabs?.All(slab => kinds.Contains(SlabKind.Of(slab))) == true;

    /// <summary>The link's own kind; else the first that agrees with as much as the link says.</summary>
    private SlabKind? KindFor(Link link)
    {
        var own = SlabKind.Of(link);
        if (kinds.Contains(own))
        {
            return own;
        }

        foreach (var kind in kinds)
        {
            var isSameMaterial = link.FloorMaterial is null || kind.Material is null || own.Material == kind.Material;
            if (isSameMaterial && (link.FloorLossDb is null || link.FloorLossDb == kind.StatedLossDb))
            {
                return kind;
            }
        }

        return null;
    }
}
