using System.Collections.Concurrent;
using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Scenes;

/// <summary>
/// A checked plan, made ready once: materials resolved, storeys stacked and indexed, and each with its outline.
/// It alone says what is inside. Threads share it.
/// </summary>
internal sealed class Scene
{
    private const int MaxCached = 8;
    private const double UsualFrequencyMhz = 3500;

    private readonly Vertex origin;
    private readonly int lowestLevel;
    private readonly double[] elevationsM;
    private readonly Bounds? extent;
    private readonly ConcurrentDictionary<object, Lazy<object>> cache = new();

    /// <param name="plan">The building.</param>
    /// <param name="frequencyMhz">The frequency at which the heavier of two overlapping walls is chosen.</param>
    public Scene(Plan plan, double? frequencyMhz = null)
    {
        Plan = plan;
        extent = Bounds.Around(plan.Floors.SelectMany(Bounds.PointsOf));
        if (extent is not null && Math.Max(extent.WidthM, extent.DepthM) > PlanRules.MaxSpanM)
        {
            throw new InputException(
                "plan",
                $"Spans over the limit of {PlanRules.MaxSpanM} m. Are its coordinates in metres?"
            );
        }

        origin = new Vertex(Vertex.Snap(extent?.MinX ?? 0), Vertex.Snap(extent?.MinY ?? 0));
        var drawn = plan.Floors.ToDictionary(floor => floor.Level);
        PlanFloor FloorAt(int level) => drawn.GetValueOrDefault(level) ?? new PlanFloor { Level = level };

        lowestLevel = Math.Min(drawn.Keys.Min(), 0);
        var topLevel = drawn.Keys.Max();
        elevationsM = new double[Math.Max(topLevel, 0) - lowestLevel + 2];
        for (var i = 1; i < elevationsM.Length; i++)
        {
            elevationsM[i] = elevationsM[i - 1] + FloorAt(lowestLevel + i - 1).HeightM;
        }

        var groundM = ElevationM(0);
        elevationsM = Array.ConvertAll(elevationsM, elevationM => elevationM - groundM);
        WallMaterials = new WallMaterials(plan, frequencyMhz ?? UsualFrequencyMhz);
        var builder = new StoreyBuilder(this);
        Storeys = builder.Build([.. Enumerable.Range(lowestLevel, topLevel - lowestLevel + 1).Select(FloorAt)]);
        Areas = builder.Areas;
        Slabs = builder.SlabsOf(Storeys);
    }

    public Plan Plan { get; }

    public WallMaterials WallMaterials { get; }

    public IReadOnlyList<AttenuatingArea> Areas { get; }

    /// <summary>From the lowest level up.</summary>
    public Storey[] Storeys { get; }

    /// <summary>From the lowest floor's slab up to the roof.</summary>
    public FloorSlab[] Slabs { get; }

    public double ElevationM(int level) => elevationsM[level - lowestLevel];

    public Storey StoreyAt(int level) => Storeys[level - lowestLevel];

    /// <summary>The level whose storey holds a height; heights beyond the plan go to its nearest floor.</summary>
    public int LevelAt(long z)
    {
        var index = 0;
        while (index < Slabs.Length - 2 && z >= Slabs[index + 1].Z)
        {
            index++;
        }

        return Slabs[index].Level;
    }

    /// <summary>The storeys that a link between two heights passes through.</summary>
    public ReadOnlySpan<Storey> StoreysBetween(long oneZ, long otherZ)
    {
        var lowest = LevelAt(Math.Min(oneZ, otherZ));
        return Storeys.AsSpan(lowest - lowestLevel, LevelAt(Math.Max(oneZ, otherZ)) - lowest + 1);
    }

    /// <summary>What a solver derives from the scene, kept for the other transmitters that need the same.</summary>
    public T Cached<T>(object key, Func<T> make)
        where T : class
    {
        if (!cache.ContainsKey(key) && cache.Count >= MaxCached)
        {
            cache.Clear();
        }

        return (T)cache.GetOrAdd(key, _ => new Lazy<object>(make)).Value;
    }

    public Vertex Snap(double x, double y) => new Vertex(Vertex.Snap(x), Vertex.Snap(y)) - origin;

    public Vertex[] Snap(IEnumerable<double[]> points) => [.. points.Select(point => Snap(point[0], point[1]))];

    /// <summary>Plan coordinates from metres on the lattice.</summary>
    public Position ToPlan(double x, double y, double z) =>
        new()
        {
            X = x + origin.XM,
            Y = y + origin.YM,
            Z = z,
        };

    /// <summary>A region as polygons in plan coordinates.</summary>
    public PlanPolygon[] ToPlan(Region? region)
    {
        double[] Point(Vertex corner) =>
            [(corner.X + origin.X) / Vertex.UnitsPerM, (corner.Y + origin.Y) / Vertex.UnitsPerM];

        return Array.ConvertAll(region?.Rings ?? [], ring => new PlanPolygon
        {
            Points = Array.ConvertAll(ring, Point),
        });
    }

    /// <summary>Whether a point is outside the rectangle round all that is drawn.</summary>
    public bool IsBeyondPlan(double x, double y) =>
        x < extent?.MinX || x > extent?.MaxX || y < extent?.MinY || y > extent?.MaxY;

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
        var isOutdoors = StoreyAt(level).Outline is { } outline
            ? !outline.Contains(at.X, at.Y)
            : z > ceiling && IsBeyondPlan(x, y);
        var isOnMast = isOutdoors && z > ceiling;
        return new Location(x, y, ElevationM(level) + heightM, new Point3(at, isOnMast ? z : Math.Min(z, ceiling - 1)))
        {
            Level = level,
            HeightM = heightM,
            IsOutdoors = isOutdoors,
            IsOnMast = isOnMast,
        };
    }

    /// <summary>
    /// How far an outdoor point is from the nearest building above ground, huts apart. With no outline to go by, how
    /// far it is from all that is drawn.
    /// </summary>
    public double DistanceToBuildingM(in Location location)
    {
        const double HutShare = 0.1;
        if (!location.IsOutdoors)
        {
            return 0;
        }

        var at = location.Point.At;
        var rings = Storeys
            .Where(storey => storey.Level >= 0)
            .SelectMany(storey => storey.Outline?.Rings ?? [])
            .Distinct()
            .ToList();
        if (rings.Count == 0)
        {
            var drawn = extent is null
                ? Box.Around(at, at)
                : Box.Around(Snap(extent.MinX, extent.MinY), Snap(extent.MaxX, extent.MaxY));
            return Math.Sqrt(drawn.SquaredDistanceM2(at));
        }

        var leastArea = HutShare * rings.Max(Region.SignedArea);
        var buildings = new Region(rings.Where(ring => Region.SignedArea(ring) >= leastArea));
        var isUnder = buildings.SpansAt(at.Y).Exists(span => at.X >= span.From && at.X <= span.To);
        return isUnder ? 0 : buildings.Edges.Min(edge => edge.DistanceTo(at)) / Vertex.UnitsPerM;
    }
}
