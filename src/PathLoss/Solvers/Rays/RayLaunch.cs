using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Validation;

namespace PathLoss.Solvers.Rays;

/// <summary>All that rays from one source to one level have in common. Threads share it.</summary>
internal sealed class RayLaunch
{
    // The cost of following a ray to an edge, and to an image, in tests of one image.
    private const double WorkPerEdge = 100;
    private const double WorkPerImage = 3;

    private readonly Surface?[] wallSurfaces;
    private readonly Dictionary<FloorSlab, Surface> slabSurfaces = new(ReferenceEqualityComparer.Instance);

    private Beams? beams;

    private RayLaunch(PlacedTransmitter source, int level, RayOptions options)
    {
        Source = source;
        Options = options;
        Scene = source.Scene;

        WaveNumber = Math.Tau / Physics.WavelengthM(source.Transmitter.FrequencyMhz);
        Transmitter = Point2.OfAntenna(source.Location.Point.At);
        wallSurfaces = new Surface?[Scene.WallMaterials.Count];
        var sourceLevel = Scene.LevelAt(source.Location.Point.Z);
        Lower = Scene.Slabs.First(floorSlab => floorSlab.Level == Math.Min(level, sourceLevel));
        Upper = Scene.Slabs.First(floorSlab => floorSlab.Level == Math.Max(level, sourceLevel) + 1);
        Geometry = RayGeometry.Of(Scene, Lower.Level, Upper.Level - 1, options.Diffraction);
        Walls = Geometry.Walls.Segments;
        foreach (var floorSlab in Scene.Slabs.Where(floorSlab => floorSlab.Z >= Lower.Z && floorSlab.Z <= Upper.Z))
        {
            var wallMaterial = floorSlab.Material
                ?? new SceneMaterial(MaterialCatalogue.Concrete.Id, MaterialCatalogue.Concrete, new PlanMaterial());
            slabSurfaces[floorSlab] = slabSurfaces
                .FirstOrDefault(known => known.Key.Material == floorSlab.Material)
                .Value
                ?? new Surface(wallMaterial, source.Transmitter.FrequencyMhz, Polarisation.TransverseMagnetic);
        }

        bool IsAlwaysInTheWay(Segment wall) => wall.Bottom <= Lower.Z && wall.Top >= Upper.Z;
        Tree = new ImageTree(Walls, [.. Enumerable.Range(0, Walls.Length)], Transmitter);
        PeakPower = Array.ConvertAll(Walls, wall => IsAlwaysInTheWay(wall) ? SurfaceOf(wall).PeakPower : 1);
    }

    public PlacedTransmitter Source { get; }

    public RayOptions Options { get; }

    public Scene Scene { get; }

    public Segment[] Walls { get; }

    public double WaveNumber { get; }

    public Point2 Transmitter { get; }

    /// <summary>The floor under the lower antenna and the ceiling over the upper one.</summary>
    public FloorSlab Lower { get; }

    public FloorSlab Upper { get; }

    public ImageTree Tree { get; }

    /// <summary>Made on first use, once the tree has grown.</summary>
    public Beams Beams => LazyInitializer.EnsureInitialized(ref beams, () => new Beams(Tree.Images));

    public RayGeometry Geometry { get; }

    public Junction[] Edges => Geometry.Edges;

    /// <summary>
    /// For each wall, the most of the power that it passes at any angle; 1 if a ray may miss it in height.
    /// </summary>
    public double[] PeakPower { get; }

    /// <summary>Builds the launch, or refuses, with the settings that would fit, before any ray is traced.</summary>
    public static RayLaunch Within(LinkSetUp setUp, RayOptions options)
    {
        var (source, level, budget, cancellation) = setUp;
        var launch = new RayLaunch(source, level, options);
        var perSetUp = 0.0;
        var perPoint = 200 + (WorkPerEdge * launch.Edges.Length);
        var fitting = budget.Allows(perSetUp, perPoint) ? 0 : -1;
        for (var order = 1; order <= options.MaxReflections; order++)
        {
            perSetUp += launch.Tree.NextWork;
            if (perSetUp > budget.MaxWork / 10.0 || !launch.Tree.Grow(cancellation))
            {
                var most =
                    fitting < 0 ? "a coarser resolutionM and fewer reflections" : $"a maxReflections of {fitting}";
                throw new InputException(
                    "rays.maxReflections",
                    $"{order} reflections among these walls pass the limit of {ImageTree.MaxImages} images, "
                        + $"or of work (TracedWork). This would fit: {most}."
                );
            }

            perPoint = 200 + (WorkPerEdge * launch.Edges.Length) + (WorkPerImage * launch.Tree.Images.Count);
            fitting = budget.Allows(perSetUp, perPoint) ? order : fitting;
        }

        return budget.Allows(perSetUp, perPoint)
            ? launch
            : throw budget.Refuse("rays", perSetUp, perPoint, fitting < 0 ? null : $"a maxReflections of {fitting}");
    }

    /// <summary>A vertical antenna meets a wall as TE, and a floor as TM.</summary>
    public Surface SurfaceOf(in Segment wall) =>
        wallSurfaces[wall.Kind] ??= new Surface(
            Scene.WallMaterials[wall.Kind],
            Source.Transmitter.FrequencyMhz,
            Polarisation.TransverseElectric
        );

    public Surface SurfaceOf(FloorSlab floorSlab) =>
        slabSurfaces.TryGetValue(floorSlab, out var surface) ? surface : slabSurfaces[Upper];
}
