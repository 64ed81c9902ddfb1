using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>Makes one level's walls, outline and holes from its features, which are in metres.</summary>
internal sealed class GeoJsonFloor(List<GeoJsonShape> shapes, Func<GeoJsonShape, string?> wallMaterial, ImportJob job)
{
    private const double UsualThicknessM = 0.35;
    private const double ThickestSolidM = 1.2;
    private const double LeastHoleM2 = 4;

    public PlanFloor Make(int level, GeoJsonSlabs slabs)
    {
        var walled = shapes.FindAll(shape => wallMaterial(shape) is not null);
        var solids = walled.Where(shape => shape.IsSolid).SelectMany(shape => Polygons.Pieces(shape.Geometry)).ToList();
        var merger = new FaceMerger(UsualThicknessM, job)
        {
            SeeksThickWalls = solids.Count > 0,
            IsSolid = Within(solids),
        };
        var walls = new List<PlanWall>();
        var columns = new List<PlanArea>();
        foreach (var ofOneHeight in walled.GroupBy(shape => shape.Heights))
        {
            var (bottomM, topM) = ofOneHeight.Key;
            var (lines, pillars) = Pillars.Take(
                [.. ofOneHeight.SelectMany(shape => shape.Edges(wallMaterial(shape)!))],
                job
            );
            walls.AddRange(merger.Merge(lines).Select(wall => wall with { BottomM = bottomM, TopM = topM }));
            columns.AddRange(pillars.Select(area => area with { BottomM = bottomM, TopM = topM }));
        }

        // Without any open floor, the walls say as much as the rooms do, and the outline is left to be inferred.
        var slab = shapes.Exists(shape => shape.IsOpenFloor && shape.Geometry.Area > 0)
            ? slabs.Of(
                shapes.Where(shape => shape.IsOpenFloor || shape.IsVoid || wallMaterial(shape) is not null),
                walls
            )
            : [];
        var voids = shapes.Where(shape => shape.IsVoid).SelectMany(shape => Polygons.Pieces(shape.Geometry));
        var holes = voids.Select(piece => piece.Shell).Concat(slab.SelectMany(part => part.Holes).Where(IsCourtyard));
        var storey = shapes.Find(shape => shape.Layer == "level")?.Tags;
        if (slab.Count > 0 && storey is null)
        {
            job.Assume("A level with no polygon of its own has a floor only where rooms and corridors are mapped.");
        }

        var floor = new PlanFloor
        {
            Level = level,
            Walls = walls,
            Areas = columns,
            Outline = AsPolygons(slab.Select(part => part.Shell)),
            Holes = AsPolygons(holes),
        };
        return job.Fitted(
            storey?.Metres("height") is >= 2 and <= 30 and var heightM ? floor with { HeightM = heightM } : floor,
            []
        );
    }

    private static bool IsCourtyard(LinearRing ring) => new Polygon(ring).Area >= LeastHoleM2;

    private static List<PlanPolygon>? AsPolygons(IEnumerable<LinearRing> rings) =>
        rings.Select(ring => new PlanPolygon { Points = Polygons.PointsOf(ring) }).ToList() is { Count: > 0 } all
            ? all
            : null;

    /// <summary>
    /// A test for a point inside a wall's body. A polygon too wide to be one is the line of a wall round a room.
    /// </summary>
    private Func<Point2, bool>? Within(List<Polygon> solids)
    {
        var index = new STRtree<IndexedPointInAreaLocator>();
        foreach (var solid in solids.Where(solid => 2 * solid.Area / solid.Length <= ThickestSolidM))
        {
            index.Insert(solid.EnvelopeInternal, new IndexedPointInAreaLocator(solid));
        }

        return index.IsEmpty
            ? null
            : point =>
            {
                var at = new Coordinate(point.X, point.Y);
                var near = index.Query(new Envelope(at));
                job.SpendComparisons(10 * near.Count);
                return near.Any(solid => solid.Locate(at) == Location.Interior);
            };
    }
}
