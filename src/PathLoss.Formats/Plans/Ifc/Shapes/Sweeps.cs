using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>The frames that a swept solid's profile passes through, within the solid's own position.</summary>
internal sealed class Sweeps(Curves curves, ModelUnits units)
{
    public static List<Frame> Extruded(Vec3 path) => [Frame.Identity, Frame.Identity.Moved(path)];

    public List<Frame> Revolved(StepEntity solid)
    {
        var pivot = Placements.Vector(solid[2].Entity[0]);
        var axis = Placements.Vector(solid[2].Entity[1], Vec3.UnitZ).Unit;
        var angleRad = Math.Clamp(solid[3].Number * units.Radians, -Math.Tau, Math.Tau);
        var steps = curves.Steps(pivot.Cross(axis).Length, angleRad);
        return [.. Enumerable.Range(0, steps + 1).Select(i => Turned(angleRad * i / steps))];

        Frame Turned(double turnRad)
        {
            // Rodrigues' rotation formula.
            var (sin, cos) = Math.SinCos(turnRad);
            Vec3 Turn(Vec3 v) => (v * cos) + (axis.Cross(v) * sin) + (axis * (axis.Dot(v) * (1 - cos)));
            return new Frame(pivot - Turn(pivot), Turn(Vec3.UnitX), Turn(Vec3.UnitY), Turn(Vec3.UnitZ));
        }
    }

    /// <summary>Along a directrix, with the profile's x axis on a fixed direction or a surface's normal.</summary>
    public List<Frame> AlongCurve(StepEntity solid)
    {
        var all = curves.Read(solid[2].Entity);
        var path = all.Where((point, i) => i == 0 || (point - all[i - 1]).Length * units.Metres > 1e-4).ToList();
        var reference = solid[5].Entity;
        Func<Vec3, Vec3> xAxis = reference.Type switch
        {
            "IFCDIRECTION" => _ => Placements.Vector(solid[5]),
            "IFCPLANE" => _ => Placements.Axes(reference[0]).Z,
            "IFCSURFACEOFLINEAREXTRUSION" => tangent =>
                tangent.Cross(Placements.Axes(reference[1]).Direction(Placements.Vector(reference[2]))),
            _ => throw reference.Unsupported(),
        };
        return path.Count > 1 ? [.. path.Select(At)] : throw new UnreadableException("a sweep along no path");

        Frame At(Vec3 point, int i)
        {
            var before = (point - path[Math.Max(i - 1, 0)]).Unit;
            var after = (path[Math.Min(i + 1, path.Count - 1)] - point).Unit;
            var tangent = (before + after).Unit;
            var frame = Frame.Upright(point, tangent, xAxis(tangent));

            // At a bend the profile lies on the mitre, which is wider than the profile.
            var outward = i == 0 || i == path.Count - 1 ? default : (after - before).Unit;
            var widening = (1 / Math.Max(tangent.Dot(after), 0.3)) - 1;
            Vec3 Widened(Vec3 axis) => axis + (outward * (axis.Dot(outward) * widening));
            return frame with { X = Widened(frame.X), Y = Widened(frame.Y) };
        }
    }
}
