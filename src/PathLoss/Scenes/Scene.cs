using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Scenes;

/// <summary>The floor beneath a level, or the roof; its material is null where the plan names none.</summary>
internal sealed record FloorSlab(int Level, long Z, SceneMaterial? Material);

/// <summary>An attenuating area, whose edges run anticlockwise.</summary>
internal sealed record AttenuatingArea(double LossDbPerM, long Bottom, long Top);

/// <summary>A checked plan, made ready for geometry: on the lattice, stacked in height, and indexed.</summary>
internal sealed class Scene
{
    private readonly Vertex origin;
    private readonly int lowestLevel;
    private readonly double[] elevationsM;
    private readonly Bounds? extent;
    private readonly Dictionary<string, PlanMaterial> own;
    private readonly Dictionary<(string?, double?), int> kindsByName = [];
    private readonly List<SceneMaterial> wallMaterials = [];
    private readonly List<AttenuatingArea> areas = [];

    public Scene(Plan plan)
    {
        Plan = plan;
        own = new(plan.Materials ?? new Dictionary<string, PlanMaterial>(), StringComparer.OrdinalIgnoreCase);
        extent = Bounds.Around(plan.Floors.SelectMany(Bounds.PointsOf));
        if (extent is not null && Math.Max(extent.WidthM, extent.DepthM) > PlanRules.MaxSpanM)
        {
            throw new InputException(
                "plan",
                $"Spans over the limit of {PlanRules.MaxSpanM} m. Are its coordinates in metres?"
            );
        }

        origin = new Vertex(Vertex.Snap(extent?.MinX ?? 0), Vertex.Snap(extent?.MinY ?? 0));
        var floors = plan.Floors.ToDictionary(floor => floor.Level);
        lowestLevel = Math.Min(floors.Keys.Min(), 0);
        var topLevel = floors.Keys.Max();
        elevationsM = new double[Math.Max(topLevel, 0) - lowestLevel + 2];
        for (var i = 1; i < elevationsM.Length; i++)
        {
            elevationsM[i] =
                elevationsM[i - 1]
                + (floors.GetValueOrDefault(lowestLevel + i - 1)?.HeightM ?? CommonTerms.DefaultStoreyM);
        }

        var groundM = ElevationM(0);
        elevationsM = Array.ConvertAll(elevationsM, elevationM => elevationM - groundM);
        Slabs =
        [
            .. Enumerable
                .Range(lowestLevel, topLevel - lowestLevel + 2)
                .Select(level =>
                {
                    var name = level > topLevel ? floors[topLevel].Roof : floors.GetValueOrDefault(level)?.Slab;
                    return new FloorSlab(
                        level,
                        Vertex.Snap(ElevationM(level)),
                        name is null ? null : SceneMaterial.Of(name, null, own)
                    );
                }),
        ];
        Walls = new SegmentGrid(WallJoiner.Join([.. plan.Floors.SelectMany(WallsOf).Where(wall => wall.A != wall.B)]));
        AreaEdges = new SegmentGrid([.. plan.Floors.SelectMany(EdgesOf).Where(edge => edge.A != edge.B)]);
        Outline = Outline.Of(Walls);
    }

    public Plan Plan { get; }

    /// <summary>The walls of every floor; a wall's kind indexes <see cref="WallMaterials"/>.</summary>
    public SegmentGrid Walls { get; }

    /// <summary>The edges of every area; an edge's kind indexes <see cref="Areas"/>.</summary>
    public SegmentGrid AreaEdges { get; }

    public IReadOnlyList<SceneMaterial> WallMaterials => wallMaterials;

    public IReadOnlyList<AttenuatingArea> Areas => areas;

    /// <summary>From the lowest floor's slab up to the roof.</summary>
    public FloorSlab[] Slabs { get; }

    public Outline? Outline { get; }

    public double ElevationM(int level) => elevationsM[level - lowestLevel];

    /// <summary>The level whose storey holds a height; heights beyond the plan go to its nearest floor.</summary>
    public int LevelAt(long z)
    {
        var floorSlab = 0;
        while (floorSlab < Slabs.Length - 2 && z >= Slabs[floorSlab + 1].Z)
        {
            floorSlab++;
        }

        return Slabs[floorSlab].Level;
    }

    public Vertex Snap(double x, double y) => new Vertex(Vertex.Snap(x), Vertex.Snap(y)) - origin;

    /// <summary>Plan coordinates from metres on the lattice.</summary>
    public Position ToPlan(double x, double y, double z) =>
        new()
        {
            X = x + origin.XM,
            Y = y + origin.YM,
            Z = z,
        };

    /// <summary>Whether a point is near enough to the plan for exact arithmetic.</summary>
    public bool Reaches(double x, double y) =>
        extent is null || Math.Max(Math.Abs(x - extent.MinX), Math.Abs(y - extent.MinY)) <= 2 * PlanRules.MaxSpanM;

    /// <summary>
    /// Indoors an antenna belongs to its level, however high it is said to be; outdoors it may be on a mast.
    /// </summary>
    public Location Locate(double x, double y, int level, double heightM)
    {
        var at = Snap(x, y);
        var z = Vertex.Snap(ElevationM(level) + heightM);
        var ceiling = Vertex.Snap(ElevationM(level + 1));
        var isOutdoors = Outline is not null
            ? !Outline.Contains(at.X, at.Y)
            : z > ceiling
                && extent is not null
                && (x < extent.MinX || x > extent.MaxX || y < extent.MinY || y > extent.MaxY);
        return new Location(
            x,
            y,
            ElevationM(level) + heightM,
            new Point3(at, isOutdoors && z > ceiling ? z : Math.Min(z, ceiling - 1))
        )
        {
            Level = level,
            HeightM = heightM,
            IsOutdoors = isOutdoors,
        };
    }

    /// <summary>Whether a link passes the height of a slab.</summary>
    public static bool Spans(FloorSlab floorSlab, long fromZ, long toZ) =>
        floorSlab.Z > Math.Min(fromZ, toZ) && floorSlab.Z <= Math.Max(fromZ, toZ);

    /// <summary>Whether a straight link passes through a slab, and not beside the building.</summary>
    public bool Pierces(FloorSlab floorSlab, in Point3 from, in Point3 to)
    {
        if (!Spans(floorSlab, from.Z, to.Z))
        {
            return false;
        }

        // Below ground there is earth where there is no slab.
        double near = Math.Abs(floorSlab.Z - from.Z),
            far = Math.Abs(to.Z - floorSlab.Z);
        return Outline is null
            || floorSlab.Level <= 0
            || Outline.Contains(
                ((from.At.X * far) + (to.At.X * near)) / (near + far),
                ((from.At.Y * far) + (to.At.Y * near)) / (near + far)
            );
    }

    private IEnumerable<Segment> WallsOf(PlanFloor floor) =>
        (floor.Walls ?? []).Select(wall =>
        {
            var (bottom, top) = Heights(floor, wall.BottomM, wall.TopM);
            return new Segment(
                Snap(wall.From[0], wall.From[1]),
                Snap(wall.To[0], wall.To[1]),
                bottom,
                top,
                KindOf(wall)
            );
        });

    private int KindOf(PlanWall wall)
    {
        if (!kindsByName.TryGetValue((wall.Material, wall.LossDb), out var kind))
        {
            const int MaxKinds = 2000;
            var wallMaterial = SceneMaterial.Of(wall.Material, wall.LossDb, own);
            kind = wallMaterials.FindIndex(known =>
                known.Name.Equals(wallMaterial.Name, StringComparison.OrdinalIgnoreCase)
                && ReferenceEquals(known.Base, wallMaterial.Base)
                && known.Stated with { Base = null } == wallMaterial.Stated with { Base = null }
            );
            if (kind < 0)
            {
                kind =
                    wallMaterials.Count < MaxKinds
                        ? wallMaterials.Count
                        : throw new InputException("plan", $"Has over the limit of {MaxKinds} kinds of wall.");
                wallMaterials.Add(wallMaterial);
            }

            kindsByName[(wall.Material, wall.LossDb)] = kind;
        }

        return kind;
    }

    private IEnumerable<Segment> EdgesOf(PlanFloor floor) =>
        (floor.Areas ?? [])
            .Where(area => area.LossDbPerM > 0)
            .SelectMany(area =>
            {
                var (bottom, top) = Heights(floor, area.BottomM, area.TopM);
                var kind = areas.Count;
                areas.Add(new AttenuatingArea(area.LossDbPerM, bottom, top));
                var corners = area.Points.Select(point => Snap(point[0], point[1])).ToList();
                var edges = corners
                    .Select((corner, i) => new Segment(corner, corners[(i + 1) % corners.Count], bottom, top, kind))
                    .ToList();
                return edges.Sum(edge => (double)edge.A.Cross(edge.B)) >= 0
                    ? edges
                    : edges.Select(edge => edge with { A = edge.B, B = edge.A });
            });

    private (long Bottom, long Top) Heights(PlanFloor floor, double? bottomM, double? topM) =>
        (
            Vertex.Snap(ElevationM(floor.Level) + (bottomM ?? 0)),
            Math.Min(Vertex.Snap(ElevationM(floor.Level) + (topM ?? 1000)), Vertex.Snap(ElevationM(floor.Level + 1)))
        );
}
