using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>All that rays from one source to one level have in common. Threads share it.</summary>
internal sealed class RayScene
{
    // The cost of following a ray to an edge, and to an image, in tests of one image.
    private const double WorkPerEdge = 100;
    private const double WorkPerImage = 3;

    private readonly Surface?[] wallSurfaces;
    private readonly Dictionary<Deck, Surface> deckSurfaces = new(ReferenceEqualityComparer.Instance);

    private Beams? beams;

    private RayScene(Source source, int level, RayOptions options)
    {
        Source = source;
        Options = options;
        Structure = source.Structure;
        Walls = Structure.Walls.Segments;
        WaveNumber = Math.Tau / Physics.WavelengthM(source.Transmitter.FrequencyMhz);
        Transmitter = Point2.OfAntenna(source.Spot.Point.At);
        wallSurfaces = new Surface?[Structure.Fabrics.Count];
        var sourceLevel = Structure.LevelAt(source.Spot.Point.Z);
        Lower = Structure.Decks.First(deck => deck.Level == Math.Min(level, sourceLevel));
        Upper = Structure.Decks.First(deck => deck.Level == Math.Max(level, sourceLevel) + 1);
        foreach (var deck in Structure.Decks.Where(deck => deck.Z >= Lower.Z && deck.Z <= Upper.Z))
        {
            var fabric = deck.Fabric
                ?? new Fabric(MaterialCatalogue.Concrete.Id, MaterialCatalogue.Concrete, new PlanMaterial());
            deckSurfaces[deck] = deckSurfaces.FirstOrDefault(known => known.Key.Fabric == deck.Fabric).Value
                ?? new Surface(fabric, source.Transmitter.FrequencyMhz, Polarisation.TransverseMagnetic);
        }

        bool IsBetween(Segment wall) => wall.Top > Lower.Z && wall.Bottom < Upper.Z;
        bool IsAlwaysInTheWay(Segment wall) => wall.Bottom <= Lower.Z && wall.Top >= Upper.Z;
        Tree = new ImageTree(
            Walls,
            [.. Enumerable.Range(0, Walls.Length).Where(i => IsBetween(Walls[i]))],
            Transmitter
        );
        PeakPower = Array.ConvertAll(Walls, wall => IsAlwaysInTheWay(wall) ? SurfaceOf(wall).PeakPower : 1);
        FreeEdges = Array.ConvertAll(Walls, wall => options.Diffraction ? Rays.FreeEdges.Of(Structure, wall) : default);
        Edges = options.Diffraction
            ? [.. Junction.Find(Structure.Walls, IsBetween, wall => Structure.LevelAt(wall.Bottom))]
            : [];
    }

    public Source Source { get; }

    public RayOptions Options { get; }

    public Structure Structure { get; }

    public Segment[] Walls { get; }

    public double WaveNumber { get; }

    public Point2 Transmitter { get; }

    /// <summary>The floor under the lower antenna and the ceiling over the upper one.</summary>
    public Deck Lower { get; }

    public Deck Upper { get; }

    public ImageTree Tree { get; }

    /// <summary>Made on first use, once the tree has grown.</summary>
    public Beams Beams => LazyInitializer.EnsureInitialized(ref beams, () => new Beams(Tree.Images));

    public Junction[] Edges { get; }

    /// <summary>
    /// For each wall, the most of the power that it passes at any angle; 1 if a ray may miss it in height.
    /// </summary>
    public double[] PeakPower { get; }

    /// <summary>For each wall, the level edges that rays bend round.</summary>
    public FreeEdges[] FreeEdges { get; }

    /// <summary>Builds the scene, or refuses, with the settings that would fit, before any ray is traced.</summary>
    public static RayScene Within(
        Demand demand,
        Source source,
        int level,
        RayOptions options,
        CancellationToken cancellation
    )
    {
        var scene = new RayScene(source, level, options);
        var perSetUp = 0.0;
        var perPoint = 200 + (WorkPerEdge * scene.Edges.Length);
        var fitting = demand.Allows(perSetUp, perPoint) ? 0 : -1;
        for (var order = 1; order <= options.MaxReflections; order++)
        {
            perSetUp += scene.Tree.NextWork;
            if (perSetUp > demand.MaxWork / 10.0 || !scene.Tree.Grow(cancellation))
            {
                var most =
                    fitting < 0 ? "a coarser resolutionM and fewer reflections" : $"a maxReflections of {fitting}";
                throw new InputException(
                    "rays.maxReflections",
                    $"{order} reflections among these walls pass the limit of {ImageTree.MaxImages} images, "
                        + $"or of work (TracedWork). This would fit: {most}."
                );
            }

            perPoint = 200 + (WorkPerEdge * scene.Edges.Length) + (WorkPerImage * scene.Tree.Images.Count);
            fitting = demand.Allows(perSetUp, perPoint) ? order : fitting;
        }

        return demand.Allows(perSetUp, perPoint)
            ? scene
            : throw demand.Refuse("rays", perSetUp, perPoint, fitting < 0 ? null : $"a maxReflections of {fitting}");
    }

    /// <summary>A vertical antenna meets a wall as TE, and a floor as TM.</summary>
    public Surface SurfaceOf(in Segment wall) =>
        wallSurfaces[wall.Kind] ??= new Surface(
            Structure.Fabrics[wall.Kind],
            Source.Transmitter.FrequencyMhz,
            Polarisation.TransverseElectric
        );

    /// <summary>Whether a deck reaches a point: the ground is everywhere, the other decks end at the outline.</summary>
    public bool HasDeckAt(Deck deck, Point2 point) =>
        deck.Level <= 0 || Structure.Outline?.Contains(point.X * Vertex.UnitsPerM, point.Y * Vertex.UnitsPerM) != false;

    public Surface SurfaceOf(Deck deck) =>
        deckSurfaces.TryGetValue(deck, out var surface) ? surface : deckSurfaces[Upper];
}
