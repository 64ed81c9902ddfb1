using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Simplify;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>
/// Finds a wall's centre line from its body. The model's own axis is not used for it, because many programs put that
/// on a face.
/// </summary>
internal sealed class CentreLines(Overlay overlay, WorkBudget budget)
{
    private const double AlwaysStraightM = 0.15;
    private const double WidestCavityM = 0.2;
    private const double ToleranceM = 0.004;

    // Of its convex hull, the share that a straight wall fills. Of two faces, the cosine that counts as parallel.
    private const double StraightFill = 0.85;
    private const double ParallelCosine = 0.9;

    /// <summary>The line along the middle of the narrowest rectangle around some points.</summary>
    public static WallLine Through(IReadOnlyCollection<Vec3> points, Vec3 direction = default)
    {
        if (points.Count == 0)
        {
            throw new UnreadableException("no shape");
        }

        if (direction == default)
        {
            var side = new MinimumDiameter(Overlay.Hull(points), isConvex: true).SupportingSegment.Coordinates;
            direction = (Vec3.From(side[^1]) - Vec3.From(side[0])).Unit;
        }

        var guide = new WallLine(points.First(), points.First() + direction, 0);
        var along = Extent.Around(points.Select(guide.DistanceAlong));
        var across = Extent.Around(points.Select(guide.DistanceLeft));
        return new WallLine(guide.At(along.From, across.Middle), guide.At(along.To, across.Middle), across.Length);
    }

    /// <summary>A straight axis settles the direction of a wall that is shorter than it is thick.</summary>
    public List<WallLine> Of(Solid body, Vec3[] axis)
    {
        var corners = body.Corners.Select(corner => corner.Flat).Distinct().ToList();
        var straight = Through(corners);
        if (axis is [var from, var to] && straight.Along.Length < 3 * straight.ThicknessM)
        {
            return [Through(corners, (to - from).Flat.Unit)];
        }

        if (straight.ThicknessM <= AlwaysStraightM || Fills(body.Uncut, straight))
        {
            return [straight];
        }

        var footprint = body.Uncut.Footprint(overlay);
        if (footprint.IsEmpty || IsStraight(footprint))
        {
            return [footprint.IsEmpty ? straight : Through(Array.ConvertAll(footprint.Coordinates, Vec3.From))];
        }

        var parts = Overlay.Polygons(footprint.NumGeometries > 1 ? overlay.Close(footprint, WidestCavityM) : footprint);
        return [.. parts.Where(part => part.Area > 1e-4).SelectMany(Of)];
    }

    /// <summary>Whether a body is found all over a line's rectangle, which is far cheaper than its footprint.</summary>
    private static bool Fills(Solid body, WallLine line)
    {
        double[] depths = [-0.4, 0.001, 0.4];
        var steps = (int)Math.Clamp(line.Along.Length, 5, 20);
        return Enumerable
            .Range(0, steps)
            .Select(i => line.Along.At((i + 0.5) / steps))
            .All(alongM => depths.All(depth => body.HeightsAt(line.At(alongM, depth * line.ThicknessM)).Count > 0));
    }

    private static bool IsStraight(Geometry area) => area.Area >= StraightFill * area.ConvexHull().Area;

    private List<WallLine> Of(Polygon area)
    {
        // The short side of the rectangle that has this area and perimeter.
        var half = area.Length / 2;
        var thicknessM = (half - Math.Sqrt(Math.Max((half * half) - (4 * area.Area), 0))) / 2;
        var pieces = IsStraight(area) ? [] : BetweenFaces(area, thicknessM);
        return pieces.Count > 0
            ? Chained(pieces, thicknessM)
            : [Through(Array.ConvertAll(area.Shell.Coordinates, Vec3.From))];
    }

    /// <summary>The lines midway between edges that face each other across the wall.</summary>
    private List<Vec3[]> BetweenFaces(Polygon area, double thicknessM)
    {
        // Normalised rings have the wall on their right.
        var edges = Overlay
            .Polygons(TopologyPreservingSimplifier.Simplify(area, ToleranceM).Normalized())
            .SelectMany(Overlay.Rings)
            .SelectMany(ring => ring.Zip(ring.Skip(1), (a, b) => new WallLine(Vec3.From(b), Vec3.From(a), 0)))
            .ToList();
        budget.Spend(20L * edges.Count * edges.Count);
        var pieces = new List<Vec3[]>();
        foreach (var (i, face) in edges.Index())
        {
            foreach (var other in edges.Skip(i + 1).Where(edge => edge.Direction.Dot(face.Direction) < -ParallelCosine))
            {
                var start = other.At(0);
                var slope = other.Direction.Dot(face.Direction.Left) / other.Direction.Dot(face.Direction);
                double Width(double alongM) =>
                    face.DistanceLeft(start) + (slope * (alongM - face.DistanceAlong(start)));
                var shared = face.Beside(other).Overlap(face.Along);
                if (shared.Length > 0.02 && Width(shared.Middle) is > 0 and var widthM && widthM < 2.5 * thicknessM)
                {
                    budget.SpendPoints(100);
                    pieces.Add([
                        face.At(shared.From, Width(shared.From) / 2),
                        face.At(shared.To, Width(shared.To) / 2),
                    ]);
                }
            }
        }

        return pieces;
    }

    /// <summary>Joins the pieces that continue one another, as round a curve or past a junction.</summary>
    private List<WallLine> Chained(List<Vec3[]> pieces, double thicknessM)
    {
        var ends = pieces
            .SelectMany(piece => new[] { (Point: piece[0], Back: piece[1]), (Point: piece[1], Back: piece[0]) })
            .Select(end => (end.Point, Outward: (end.Point - end.Back).Unit))
            .ToList();
        budget.Spend(20L * ends.Count * ends.Count);
        double Gap(int i, int j) => (ends[j].Point - ends[i].Point).Length;
        bool Continues(int i, int j) =>
            i / 2 != j / 2
            && ends[i].Outward.Dot(ends[j].Outward) < -0.7
            && Gap(i, j) < 2.5 * thicknessM
            && Math.Abs((ends[j].Point - ends[i].Point).Dot(ends[i].Outward.Left)) < thicknessM / 2;
        var partners = ends.Select(
                (_, i) =>
                    Enumerable.Range(0, ends.Count).Where(j => Continues(i, j)).DefaultIfEmpty(i).MinBy(j => Gap(i, j))
            )
            .ToList();
        Coordinate Joined(int i) =>
            ((ends[i].Point + ends[partners[partners[i]] == i ? partners[i] : i].Point) * 0.5).ToCoordinate();
        var merger = new LineMerger();
        merger.Add(pieces.Select((_, i) => new LineString([Joined(2 * i), Joined((2 * i) + 1)])));
        return
        [
            .. merger
                .GetMergedLineStrings()
                .Select(line => DouglasPeuckerSimplifier.Simplify(line, 3 * ToleranceM).Coordinates)
                .SelectMany(line =>
                    line.Zip(line.Skip(1), (a, b) => new WallLine(Vec3.From(a), Vec3.From(b), thicknessM))
                ),
        ];
    }
}
