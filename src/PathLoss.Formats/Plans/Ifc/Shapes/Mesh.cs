using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>A body bounded by flat faces. A face is an outer ring followed by its holes.</summary>
internal sealed class Mesh : Solid
{
    public const double MaxCoordinateM = 4e7;

    private const int StepsPerEdge = 10;

    private readonly List<Vec3[][]> faces = [];
    private readonly List<(Vec3[][] Rings, Vec3 Normal)> lying = [];
    private readonly WorkBudget budget;
    private readonly int lyingEdges;

    public Mesh(IEnumerable<Vec3[][]> faces, WorkBudget budget)
    {
        this.budget = budget;
        foreach (var face in faces.Where(face => face is [{ Length: >= 3 }, ..]))
        {
            var edges = 0;
            foreach (var ring in face)
            {
                edges += ring.Length;
                if (!Array.TrueForAll(ring, corner => corner.Length < MaxCoordinateM))
                {
                    throw new UnreadableException("coordinates too large to be a building's");
                }
            }

            budget.SpendPoints(edges);
            this.faces.Add(face);
            if (Normal(face[0]) is var normal && Math.Abs(normal.Z) > 1e-3)
            {
                lying.Add((face, normal));
                lyingEdges += edges;
            }
        }
    }

    public override IEnumerable<Vec3> Corners => faces.SelectMany(face => face[0]);

    public override IEnumerable<(Vec3 From, Vec3 To)> Edges
    {
        get
        {
            budget.Spend(lyingEdges * StepsPerEdge * 4L);
            return lying
                .SelectMany(face => face.Rings)
                .SelectMany(ring => ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Length])));
        }
    }

    /// <summary>The body that a profile sweeps out as it passes through the given frames.</summary>
    public static Solid Swept(List<Vec3[][]> profile, IReadOnlyList<Frame> frames, WorkBudget budget)
    {
        IEnumerable<Vec3[][]> Faces(Vec3[][] rings)
        {
            yield return Array.ConvertAll(rings, frames[0].Points);
            yield return Array.ConvertAll(rings, frames[^1].Points);
            foreach (var (near, far) in frames.Zip(frames.Skip(1)))
            {
                foreach (var (a, b) in rings.SelectMany(ring => ring.Zip(ring.Skip(1).Concat(ring.Take(1)))))
                {
                    yield return
                    [
                        [near.Point(a), near.Point(b), far.Point(b), far.Point(a)],
                    ];
                }
            }
        }

        return new SolidUnion(profile.ConvertAll(part => new Mesh(Faces(part), budget)));
    }

    public override List<Extent> HeightsAt(Vec3 point)
    {
        budget.Spend(200 + (lyingEdges * StepsPerEdge));
        var hits = new List<double>();
        foreach (var (rings, normal) in lying)
        {
            if (Holds(rings, point))
            {
                hits.Add(rings[0][0].Z - ((point - rings[0][0]).Flat.Dot(normal) / normal.Z));
            }
        }

        // An odd count means that the surface is not closed.
        hits.Sort();
        return hits.Count == 2 || hits.Count % 2 == 1
            ? Extent.Union([new(hits[0], hits[^1])])
            : Extent.Union(hits.Chunk(2).Select(pair => new Extent(pair[0], pair[1])));
    }

    public override Geometry Footprint(Overlay overlay)
    {
        // The top and bottom of a prism are one area.
        var areas = lying.Select(face => overlay.Area(face.Rings));
        return overlay.Union(areas.DistinctBy(area => (area.EnvelopeInternal, Math.Round(area.Area, 6), Middle(area))));

        static Vec3 Middle(Geometry area) =>
            area.IsEmpty ? default : new(Math.Round(area.Centroid.X, 4), Math.Round(area.Centroid.Y, 4));
    }

    /// <summary>Newell's normal, which holds for concave rings too.</summary>
    private static Vec3 Normal(Vec3[] ring)
    {
        Vec3 sum = default;
        for (var i = 2; i < ring.Length; i++)
        {
            sum += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return sum.Unit;
    }

    private static bool Holds(Vec3[][] rings, Vec3 point)
    {
        var isInside = false;
        foreach (var ring in rings)
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                // Ordered, so that two faces agree about the edge that they share.
                var (low, high) = ring[i].Y < ring[j].Y ? (ring[i], ring[j]) : (ring[j], ring[i]);
                isInside ^= low.Y <= point.Y && point.Y < high.Y && (high - low).Left.Dot(point - low) > 0;
            }
        }

        return isInside;
    }
}
