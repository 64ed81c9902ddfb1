using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Simplify;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Walls;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>Where a storey has a floor, the voids in it, and what it is made of.</summary>
internal sealed record FloorOutline(Geometry Outline, Geometry Holes, string? Material);

/// <summary>Joins the slabs of each storey into its outline and holes.</summary>
internal sealed class FloorOutlines(List<Slab> slabs, Overlay overlay, ImportJob job)
{
    /// <summary>Slabs that stop at the two faces of a wall are this far apart at most.</summary>
    public const double WidestJointM = 0.6;

    /// <summary>The share of a storey's walls that must stand on its slabs for these to be its whole floor.</summary>
    private const double LeastCarried = 0.7;

    private const int MostPartsTried = 200;

    public static List<double[]> Corners(Polygon polygon) =>
        [.. polygon.Shell.Coordinates.SkipLast(1).Select(corner => ImportJob.Point(corner.X, corner.Y))];

    public FloorOutline Of(Storey storey, Geometry below, List<WallLine> walls)
    {
        var own = slabs.FindAll(slab => slab.IsAt(storey));
        var floors = own.Exists(slab => !slab.IsRoof) ? own.FindAll(slab => !slab.IsRoof) : own;
        var floor = Indoors(Joined(floors), storey, walls);
        var outline = overlay.Filled(floor);
        var material = MainMaterial(floors);
        if (outline.IsEmpty || !Carries(outline, walls.FindAll(wall => storey.FloorZone.Holds(wall.Heights.From))))
        {
            return new FloorOutline(Polygon.Empty, overlay.Difference(outline, floor), material);
        }

        var standing = walls.Where(wall => wall.Heights.Holds(storey.ElevationM + Storey.CutHeightM));
        outline = ToWalls(outline, standing);

        // A plan's slab also covers the storey below. Where that storey is open to a higher ceiling, it must not.
        var higher = slabs.FindAll(slab =>
            slab.Heights.To > storey.ElevationM + Storey.LowestM && IsOver(slab, outline)
        );
        var lower = slabs.Except(higher).Where(slab => slab.Heights.To > storey.ElevationM - 1.5).Union(own);
        var doubleHeight = overlay.Difference(overlay.Intersection(below, Joined(higher)), Joined(lower));
        var holes = overlay.Difference(overlay.Union([outline, doubleHeight]), Joined(own));
        return new FloorOutline(outline, overlay.Open(holes, WidestJointM), material);
    }

    /// <summary>The material over the top storey.</summary>
    public string? RoofOver(Storey storey) =>
        MainMaterial(slabs.FindAll(slab => slab.Heights.To > storey.ElevationM + 2));

    /// <summary>
    /// The area as polygons with no holes, which a plan cannot hold: one with a hole is cut through it.
    /// </summary>
    public List<PlanPolygon>? ToPolygons(Geometry area)
    {
        var polygons = new List<PlanPolygon>();
        var waiting = new Stack<Polygon>(Overlay.Polygons(TopologyPreservingSimplifier.Simplify(area, 0.01)));
        while (waiting.TryPop(out var polygon))
        {
            if (polygon.Holes.FirstOrDefault(hole => new Polygon(hole).Area > 0.01) is { } hole)
            {
                var box = polygon.EnvelopeInternal;
                var left = polygon.Factory.ToGeometry(
                    new Envelope(box.MinX - 1, hole.EnvelopeInternal.Centre.X, box.MinY - 1, box.MaxY + 1)
                );
                Overlay.Polygons(overlay.Intersection(polygon, left)).ForEach(waiting.Push);
                Overlay.Polygons(overlay.Difference(polygon, left)).ForEach(waiting.Push);
            }
            else if (polygon.Area > 0.1)
            {
                polygons.Add(new PlanPolygon { Points = Corners(polygon) });
            }
        }

        return polygons.Count > 0 ? polygons : null;
    }

    /// <summary>
    /// The material of most of the slabs by volume, so that a parquet does not name a concrete floor.
    /// </summary>
    private static string? MainMaterial(List<Slab> among) =>
        among
            .GroupBy(slab => slab.Material)
            .MaxBy(group => group.Sum(slab => slab.Area.Area * Math.Min(slab.Heights.Length, 0.3)))
            ?.Key;

    private Geometry Joined(IEnumerable<Slab> parts) =>
        overlay.Close(overlay.Union(parts.Select(slab => slab.Area)), WidestJointM);

    /// <summary>
    /// Roads and paths are slabs too. They lie apart from the building, with no wall on them or slab above.
    /// </summary>
    private Geometry Indoors(Geometry floor, Storey storey, List<WallLine> walls)
    {
        var signs = walls
            .Where(wall => wall.Heights.Holds(storey.ElevationM + Storey.CutHeightM))
            .Select(wall => (Geometry)new Point(wall.At(wall.Along.Middle).ToCoordinate()))
            .Concat(slabs.Where(slab => slab.Heights.From > storey.ElevationM + 1.5).Select(slab => slab.Area))
            .ToList();
        var parts = Overlay.Polygons(floor);
        var built = parts.Count is > 1 and < MostPartsTried
            ? parts.FindAll(part =>
                signs.Exists(PreparedGeometryFactory.Prepare(overlay.Grow(part, WidestJointM)).Intersects)
            )
            : [];
        if (built.Count == 0)
        {
            return floor;
        }

        job.LeftOut(parts.Count - built.Count, "slab", $"in the open on level {storey.Level}, such as paving");
        return new MultiPolygon([.. built]);
    }

    /// <summary>
    /// A slab often stops at the outer walls' inner face. It must reach their centre lines, to leave no slit.
    /// </summary>
    private Geometry ToWalls(Geometry outline, IEnumerable<WallLine> walls)
    {
        const double HalfWidthM = 0.005;
        var inside = PreparedGeometryFactory.Prepare(outline);
        var strips = walls
            .Where(wall => !inside.Intersects(new Point(wall.At(wall.Along.Middle).ToCoordinate())))
            .Select(wall => new LineString([
                wall.At(wall.Along.From).ToCoordinate(),
                wall.At(wall.Along.To).ToCoordinate(),
            ]))
            .Select(line => overlay.Grow(line, HalfWidthM));
        var near = overlay.Intersection(overlay.Union(strips), overlay.Grow(outline, WidestJointM));
        var closed = overlay.Close(overlay.Filled(overlay.Union([outline, near])), WidestJointM);
        return near.IsEmpty
            ? outline
            : overlay.Open(overlay.Intersection(closed, overlay.Grow(outline, WidestJointM)), 0.1);
    }

    private bool IsOver(Slab slab, Geometry outline) =>
        slab.IsFlat || overlay.Intersection(slab.Area, outline).Area > 0.1 * slab.Area.Area;

    private bool Carries(Geometry outline, List<WallLine> walls)
    {
        var floor = PreparedGeometryFactory.Prepare(overlay.Grow(outline, WidestJointM));
        double[] places = [0.1, 0.3, 0.5, 0.7, 0.9];
        double Carried(WallLine wall) =>
            places.Average(place => floor.Intersects(new Point(wall.At(wall.Along.At(place)).ToCoordinate())) ? 1 : 0);
        return walls.Sum(wall => wall.Along.Length * (Carried(wall) - LeastCarried)) >= 0;
    }
}
