using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Ifc.Shapes;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>A rectangle of a wall's elevation, in one material.</summary>
internal sealed record Patch(Extent Along, Extent Heights, string Material);

/// <summary>
/// A straight stretch of a wall's centre line, and the patches that stand on it. Later ones lie on top.
/// </summary>
internal sealed class WallLine(Vec3 from, Vec3 to, double thicknessM)
{
    public Vec3 Direction { get; } = (to - from).Flat.Unit;

    public double ThicknessM => thicknessM;

    /// <summary>Where it runs, in metres from its first point. Joining it to another wall lengthens it.</summary>
    public Extent Along { get; set; } = new(0, (to - from).Flat.Length);

    public List<Patch> Patches { get; } = [];

    public Extent Heights => Extent.Around(Patches.Select(patch => patch.Heights));

    public Vec3 At(double alongM, double leftM = 0) => from.Flat + (Direction * alongM) + (Direction.Left * leftM);

    public double DistanceAlong(Vec3 point) => (point - from).Dot(Direction);

    public double DistanceLeft(Vec3 point) => (point - from).Dot(Direction.Left);

    /// <summary>The stretch of this line that another runs beside.</summary>
    public Extent Beside(WallLine other) =>
        Extent.Around([DistanceAlong(other.At(other.Along.From)), DistanceAlong(other.At(other.Along.To))]);

    public bool IsParallelTo(WallLine other) => Math.Abs(Direction.Left.Dot(other.Direction)) < 0.1;

    public Envelope Box()
    {
        var box = new Envelope(At(Along.From).ToCoordinate(), At(Along.To).ToCoordinate());
        box.ExpandBy((thicknessM / 2) + 0.2);
        return box;
    }
}
