using PathLoss.PlaneGeometry;
using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>Puts a plan's floors on a scene's lattice, and works out how far each slab reaches.</summary>
internal sealed class StoreyBuilder(Scene scene)
{
    public List<AttenuatingArea> Areas { get; } = [];

    public Storey[] Build(PlanFloor[] floors)
    {
        var known = new Dictionary<WallLayout, WallLayout>();
        var layouts = floors.Select(LayoutOf).Select(one => known.TryAdd(one, one) ? one : known[one]).ToArray();
        var areaEdges = Array.ConvertAll(floors, AreaEdgesOf);
        var storeys = new Storey[floors.Length];
        Parallelism.For(floors.Length, i => storeys[i] = Build(floors[i], layouts[i], areaEdges[i]), default);

        // A level that the plan leaves out is taken to stand under the one above it.
        for (var i = floors.Length - 2; i >= 0; i--)
        {
            if (!scene.Plan.Floors.Any(floor => floor.Level == floors[i].Level))
            {
                storeys[i] = storeys[i] with { Outline = storeys[i + 1].Outline };
            }
        }

        return storeys;
    }

    /// <summary>
    /// The slab beneath a level covers its outline and that of the storey below, whose roof it is. At and below ground
    /// level there is earth where there is no slab.
    /// </summary>
    public FloorSlab[] SlabsOf(Storey[] storeys)
    {
        var slabs = storeys.Select(
            (storey, i) =>
                SlabAt(storey.Level, storey.Floor.Slab) with
                {
                    Extent = storey.Level <= 0 ? null : Union(storey.Outline, storeys[i - 1].Outline),
                    Holes = storey.Holes,
                }
        );
        var top = storeys[^1];
        return [.. slabs, SlabAt(top.Level + 1, top.Floor.Roof) with { Extent = top.Level < 0 ? null : top.Outline }];
    }

    private static Region? Union(Region? own, Region? below) =>
        own is null || below is null || own == below ? own : new Region([.. own.Rings, .. below.Rings]);

    private FloorSlab SlabAt(int level, string? material) =>
        new(level, Vertex.Snap(scene.ElevationM(level)), scene.WallMaterials.Resolve(material));

    private Storey Build(PlanFloor floor, WallLayout layout, Segment[] areaEdges)
    {
        var walls = Array.ConvertAll(layout.Walls, wall => Raised(wall, floor));
        return new Storey(floor, new Obstacles(new SegmentGrid(walls), new SegmentGrid(areaEdges)))
        {
            Outline = RegionOf(floor.Outline) ?? layout.Outline,
            Holes = RegionOf(floor.Holes),
        };
    }

    private Region? RegionOf(IReadOnlyList<PlanPolygon>? polygons) =>
        new Region(polygons?.Select(polygon => scene.Snap(polygon.Points)) ?? []) is { Edges.Length: > 0 } region
            ? region
            : null;

    private WallLayout LayoutOf(PlanFloor floor)
    {
        var walls = (floor.Walls ?? []).Select(wall =>
        {
            var (bottom, top) = Heights(floor, wall.BottomM, wall.TopM);
            var from = scene.Snap(wall.From[0], wall.From[1]);
            return new Segment(from, scene.Snap(wall.To[0], wall.To[1]), bottom, top, scene.WallMaterials.KindOf(wall));
        });
        return new WallLayout(
            [.. walls.Where(wall => wall.A != wall.B)],
            Vertex.Snap(floor.HeightM),
            scene.WallMaterials.WeightOf
        );
    }

    private Segment[] AreaEdgesOf(PlanFloor floor)
    {
        var edges = new List<Segment>();
        foreach (var area in (floor.Areas ?? []).Where(area => area.LossDbPerM > 0))
        {
            var (bottom, top) = Heights(floor, area.BottomM, area.TopM);
            var upright = Raised(new Segment(default, default, bottom, top, Areas.Count), floor);
            Areas.Add(new AttenuatingArea(area.LossDbPerM, upright.Bottom, upright.Top));
            var outline = new Region([scene.Snap(area.Points)]);
            edges.AddRange(outline.Edges.Select(edge => upright with { A = edge.A, B = edge.B }));
        }

        return [.. edges];
    }

    private static (long Bottom, long Top) Heights(PlanFloor floor, double? bottomM, double? topM) =>
        (Vertex.Snap(bottomM ?? 0), Vertex.Snap(Math.Min(topM ?? floor.HeightM, floor.HeightM)));

    /// <summary>
    /// From heights above its floor to heights above level 0. What reaches the ceiling meets it exactly.
    /// </summary>
    private Segment Raised(Segment wall, PlanFloor floor)
    {
        var floorZ = Vertex.Snap(scene.ElevationM(floor.Level));
        var ceilingZ = Vertex.Snap(scene.ElevationM(floor.Level + 1));
        var top = wall.Top >= Vertex.Snap(floor.HeightM) ? ceilingZ : floorZ + wall.Top;
        return wall with { Bottom = floorZ + wall.Bottom, Top = top };
    }
}
