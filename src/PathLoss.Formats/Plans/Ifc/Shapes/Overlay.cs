using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Noding;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>Operations on areas seen from above, each paid for from the budget before it starts.</summary>
internal sealed class Overlay(WorkBudget budget)
{
    private const int StepsPerPoint = 2000;
    private const int MaxPoints = 200_000;

    public static List<Polygon> Polygons(Geometry area) =>
        [.. PolygonExtracter.GetPolygons(area).Cast<Polygon>().Where(polygon => !polygon.IsEmpty)];

    public static IEnumerable<Coordinate[]> Rings(Polygon polygon) =>
        polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates);

    public static Geometry Hull(IEnumerable<Vec3> points) =>
        new ConvexHull(
            points.Select(point => point.Flat).Distinct().Select(point => point.ToCoordinate()).ToArray(),
            GeometryFactory.Default
        ).GetConvexHull();

    /// <summary>The area inside the first ring and outside the others, however badly they are drawn.</summary>
    public Geometry Area(IEnumerable<Vec3[]> rings)
    {
        // Rounded, so that faces which share an edge share it exactly.
        static Coordinate Rounded(Vec3 point) => new(Math.Round(point.X, 5), Math.Round(point.Y, 5));
        var closed = rings
            .Where(ring => ring.Length >= 3)
            .Select(ring => new LinearRing([.. ring.Select(Rounded), Rounded(ring[0])]))
            .ToArray();
        var area = closed.Length == 0 ? Polygon.Empty : new Polygon(closed[0], closed[1..]);
        Pay([area]);
        return area.IsValid ? area : AreasOf(GeometryFixer.Fix(area));
    }

    public Geometry Union(IEnumerable<Geometry> areas)
    {
        var all = areas.Where(area => !area.IsEmpty).ToList();
        Pay(all);
        return all.Count switch
        {
            0 => Polygon.Empty,
            1 => all[0],
            _ => AreasOf(OverlayNGRobust.Union(all)),
        };
    }

    public Geometry Intersection(Geometry a, Geometry b) => Combine(a, b, SpatialFunction.Intersection);

    public Geometry Difference(Geometry a, Geometry b) => Combine(a, b, SpatialFunction.Difference);

    public Geometry Grow(Geometry shape, double distance, EndCapStyle ends = EndCapStyle.Square)
    {
        Pay([shape]);
        return shape.Buffer(distance, new BufferParameters { JoinStyle = JoinStyle.Mitre, EndCapStyle = ends });
    }

    /// <summary>Fills the gaps that are narrower than a width.</summary>
    public Geometry Close(Geometry area, double widthM) => Grow(Grow(area, widthM / 2), -widthM / 2);

    /// <summary>Drops the parts that are narrower than a width.</summary>
    public Geometry Open(Geometry area, double widthM) => Close(area, -widthM);

    /// <summary>The area with its holes filled.</summary>
    public Geometry Filled(Geometry area) => Union(Polygons(area).Select(part => new Polygon(part.Shell)));

    private static Geometry AreasOf(Geometry mixed) =>
        mixed is IPolygonal ? mixed : new MultiPolygon([.. Polygons(mixed)]);

    private Geometry Combine(Geometry a, Geometry b, SpatialFunction operation)
    {
        Pay([a, b]);
        return AreasOf(OverlayNGRobust.Overlay(a, b, operation));
    }

    /// <summary>Edges may cross as the square of their number, so their crossings are counted first.</summary>
    private void Pay(List<Geometry> shapes)
    {
        const int FewPoints = 50;
        var points = shapes.Sum(shape => (long)shape.NumPoints);
        var crossings = new CrossingCounter(budget, points);
        budget.Spend(points * StepsPerPoint);
        if (points > FewPoints)
        {
            var edges = shapes.SelectMany(SegmentStringUtil.ExtractSegmentStrings).Where(line => line.Count > 1);
            new MCIndexNoder(crossings).ComputeNodes([.. edges]);
        }
    }

    private sealed class CrossingCounter(WorkBudget budget, long points) : ISegmentIntersector
    {
        private const int StepsPerPair = 100;

        private readonly RobustLineIntersector lines = new();

        public bool IsDone => false;

        public void ProcessIntersections(ISegmentString e0, int segIndex0, ISegmentString e1, int segIndex1)
        {
            var (a, b) = (e0.Coordinates, e1.Coordinates);
            lines.ComputeIntersection(a[segIndex0], a[segIndex0 + 1], b[segIndex1], b[segIndex1 + 1]);
            budget.Spend(lines.IsProper ? StepsPerPoint : StepsPerPair);
            points += lines.IsProper ? 1 : 0;
            if (points > MaxPoints)
            {
                throw new UnreadableException($"an outline of over {MaxPoints} corners");
            }
        }
    }
}
