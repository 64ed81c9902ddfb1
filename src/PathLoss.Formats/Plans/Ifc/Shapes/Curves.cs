using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>Turns IFC's curves into polylines, in the curve's own coordinates.</summary>
internal sealed class Curves(ModelUnits units, WorkBudget budget)
{
    private const double MaxSagM = 0.005;
    private const int MaxDepth = 8;
    private const int MaxRecentPoints = 4096;

    private readonly Dictionary<long, Vec3> recentPoints = [];

    public List<Vec3> Read(StepEntity curve, int depth = 0)
    {
        List<Vec3> points = curve.Type switch
        {
            _ when depth > MaxDepth => throw new UnreadableException("curves that are nested too deeply"),
            "IFCPOLYLINE" or "IFCPOLYLOOP" => Points(curve[0]),
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" =>
            [
                .. curve[0].Entities.SelectMany(part => Directed(Read(part[2].Entity, depth + 1), part[1].IsTrue)),
            ],
            "IFCEDGELOOP" => [.. curve[0].Entities.SelectMany(edge => Directed(Edge(edge[2].Entity), edge[3].IsTrue))],
            "IFCTRIMMEDCURVE" => Trimmed(curve, depth),
            "IFCCIRCLE" or "IFCELLIPSE" => Arc(Conic(curve), 0, Math.Tau),
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => BSpline.Sample(curve, budget),
            _ => throw curve.Unsupported(),
        };
        budget.SpendPoints(points.Count);
        return points;
    }

    /// <summary>An arc of the unit circle of a frame, whose axes are therefore the radii.</summary>
    public List<Vec3> Arc(Frame ellipse, double startRad, double sweepRad)
    {
        var steps = Steps(Math.Max(ellipse.X.Length, ellipse.Y.Length), sweepRad);
        budget.SpendPoints(steps);
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => Math.SinCos(startRad + (sweepRad * i / steps)))
                .Select(angle => ellipse.Point(new Vec3(angle.Cos, angle.Sin))),
        ];
    }

    /// <summary>How many chords keep close to an arc.</summary>
    public int Steps(double radius, double sweepRad)
    {
        var stepRad = Math.Sqrt(8 * MaxSagM / Math.Max(radius * units.Metres, MaxSagM));
        return (int)Math.Clamp(Math.Ceiling(Math.Abs(sweepRad) / Math.Min(stepRad, Math.PI / 6)), 1, 720);
    }

    /// <summary>The member of a list at an index that counts from 1.</summary>
    public static T Pick<T>(List<T> list, double index) =>
        index >= 1 && index <= list.Count
            ? list[(int)index - 1]
            : throw new UnreadableException("an index out of range");

    public List<Vec3> PointList(StepValue reference)
    {
        var points = new List<Vec3>();
        foreach (var point in reference.Entity[0].Items)
        {
            budget.SpendPoints(1);
            points.Add(Placements.Coordinates(point));
        }

        return points;
    }

    public static List<Vec3> Directed(List<Vec3> points, bool isForward)
    {
        if (!isForward)
        {
            points.Reverse();
        }

        return points;
    }

    private static Frame Conic(StepEntity conic)
    {
        var axes = Placements.Axes(conic[0]);
        return axes with { X = axes.X * conic[1].Number, Y = axes.Y * conic[2].NumberOr(conic[1].Number) };
    }

    private static double AngleOf(Frame ellipse, Vec3 point) =>
        Math.Atan2(
            (point - ellipse.Origin).Dot(ellipse.Y) * ellipse.X.Dot(ellipse.X),
            (point - ellipse.Origin).Dot(ellipse.X) * ellipse.Y.Dot(ellipse.Y)
        );

    /// <summary>Several faces of a mesh share each point, so the latest are remembered.</summary>
    private List<Vec3> Points(StepValue references)
    {
        if (recentPoints.Count > MaxRecentPoints)
        {
            recentPoints.Clear();
        }

        var points = new List<Vec3>();
        for (var reference = references[0]; reference.IsGiven; reference = reference.Next())
        {
            var id = reference.Id;
            points.Add(
                recentPoints.TryGetValue(id, out var known) ? known : recentPoints[id] = Placements.Vector(reference)
            );
        }

        return points;
    }

    private List<Vec3> ArcBetween(Frame ellipse, double startRad, double endRad, bool isAnticlockwise)
    {
        var sense = isAnticlockwise ? 1 : -1;
        var sweepRad = (((endRad - startRad) * sense % Math.Tau) + Math.Tau) % Math.Tau;
        return Arc(ellipse, startRad, sense * (sweepRad < 1e-9 ? Math.Tau : sweepRad));
    }

    private List<Vec3> Trimmed(StepEntity curve, int depth)
    {
        var basis = curve[0].Entity;

        // A point is preferred to a parameter, whose unit of angle some programs state wrongly.
        T End<T>(StepValue trims, Func<Vec3, T> ofPoint, Func<double, T> ofParameter) =>
            trims.Items.FirstOrDefault(trim => trim.IsReference) is { IsGiven: true } point
                ? ofPoint(Placements.Vector(point))
                : ofParameter(trims[0].Number);
        if (basis.Type is "IFCCIRCLE" or "IFCELLIPSE")
        {
            var conic = Conic(basis);
            double Angle(StepValue trims) => End(trims, point => AngleOf(conic, point), angle => angle * units.Radians);
            return ArcBetween(conic, Angle(curve[1]), Angle(curve[2]), curve[3].IsTrue);
        }

        if (basis.Type == "IFCLINE")
        {
            var step = Placements.Vector(basis[1].Entity[0]).Unit * basis[1].Entity[1].Number;
            Vec3 Point(StepValue trims) => End(trims, point => point, at => Placements.Vector(basis[0]) + (step * at));
            return [Point(curve[1]), Point(curve[2])];
        }

        return Directed(Read(basis, depth + 1), curve[3].IsTrue);
    }

    private List<Vec3> Edge(StepEntity edge)
    {
        var from = Placements.Vector(edge[0].Entity[0]);
        var to = Placements.Vector(edge[1].Entity[0]);
        var curve = edge.Type == "IFCEDGECURVE" ? edge[2].Entity : edge;
        curve = curve.Type == "IFCTRIMMEDCURVE" ? curve[0].Entity : curve;
        if (curve.Type is "IFCCIRCLE" or "IFCELLIPSE")
        {
            var conic = Conic(curve);
            var isForward = edge[3].IsTrue == (edge[2].Entity == curve || edge[2].Entity[3].IsTrue);
            return [from, .. ArcBetween(conic, AngleOf(conic, from), AngleOf(conic, to), isForward)[1..^1], to];
        }

        return curve.Type.Contains("SPLINE", StringComparison.Ordinal)
            ? Directed(BSpline.Sample(curve, budget), edge[3].IsTrue)
            : [from, to];
    }

    private List<Vec3> Indexed(StepEntity curve)
    {
        var points = PointList(curve[0]);
        if (!curve[1].IsGiven)
        {
            return points;
        }

        var line = new List<Vec3>();
        foreach (var segment in curve[1].Items)
        {
            var corners = segment.Untyped.Items.Select(index => Pick(points, index.Number)).ToList();
            line.AddRange(
                segment.Word == "IFCARCINDEX" && corners is [var a, var b, var c] ? Through(a, b, c) : corners
            );
        }

        return line;
    }

    private List<Vec3> Through(Vec3 from, Vec3 via, Vec3 to)
    {
        var u = via - from;
        var v = to - from;
        var normal = u.Cross(v);
        if (normal.Length <= 1e-9 * u.Length * v.Length)
        {
            return [from, via, to];
        }

        var toCentre = ((v * u.Dot(u)) - (u * v.Dot(v))).Cross(normal) * (0.5 / normal.Dot(normal));
        var circle = new Frame(from + toCentre, toCentre * -1, toCentre.Cross(normal.Unit), normal.Unit);
        return ArcBetween(circle, 0, AngleOf(circle, to), isAnticlockwise: true);
    }
}
