using PathLoss.PlaneGeometry;

namespace PathLoss.Scenes;

/// <summary>The floor beneath a level, or the roof. Its material is null where the plan names none.</summary>
internal sealed record FloorSlab(int Level, long Z, SceneMaterial? Material)
{
    /// <summary>How far it reaches; null for everywhere.</summary>
    public Region? Extent { get; init; }

    public Region? Holes { get; init; }

    /// <summary>Whether a link passes its height.</summary>
    public bool IsBetween(long fromZ, long toZ) => Z > Math.Min(fromZ, toZ) && Z <= Math.Max(fromZ, toZ);

    /// <summary>With no outline to go by, a link from a mast is taken to come in through the walls.</summary>
    public bool CanBeMet(bool isFromMast) => !isFromMast || Extent is not null || Level <= 0;

    public bool Covers(double x, double y) => Extent?.Contains(x, y) != false && Holes?.Contains(x, y) != true;

    public Cover CoverOf(in Box box) =>
        (Extent?.CoverOf(box) ?? Cover.All, Holes?.CoverOf(box) ?? Cover.None) switch
        {
            (Cover.All, Cover.None) => Cover.All,
            (Cover.None, _) or (_, Cover.All) => Cover.None,
            _ => Cover.Part,
        };

    /// <summary>How far along a link its height is, from 0 to 1.</summary>
    public double ShareOf(long fromZ, long toZ) => (double)(Z - fromZ) / (toZ - fromZ);

    /// <summary>Where a straight link passes its height.</summary>
    public (double X, double Y) CrossingOf(in Point3 from, in Point3 to)
    {
        double near = Math.Abs(Z - from.Z);
        double far = Math.Abs(to.Z - Z);
        return (
            ((from.At.X * far) + (to.At.X * near)) / (near + far),
            ((from.At.Y * far) + (to.At.Y * near)) / (near + far)
        );
    }

    /// <summary>Whether a straight link passes through it, and not beside it or through a hole.</summary>
    public bool IsPiercedBy(in Point3 from, in Point3 to) =>
        IsBetween(from.Z, to.Z) && CrossingOf(from, to) is var (x, y) && Covers(x, y);
}
