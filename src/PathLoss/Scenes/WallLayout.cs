using PathLoss.PlaneGeometry;

namespace PathLoss.Scenes;

/// <summary>
/// A storey's walls, with heights above its own floor, tidied and with the outline that they enclose. Storeys with the
/// same walls are equal, so a tower's repeated floors are worked out once.
/// </summary>
internal sealed class WallLayout : IEquatable<WallLayout>
{
    // Walls end under the slab or at a false ceiling, so a full-height wall need not reach the next floor.
    private const double FullHeightM = 2.2;
    private const double FullHeightShare = 0.75;
    private const double HeadHeightM = 1.8;

    private readonly Segment[] drawn;
    private readonly long height;
    private readonly Lazy<Segment[]> walls;
    private readonly Lazy<Region?> outline;

    public WallLayout(Segment[] drawn, long height, Func<int, double> weightOfKind)
    {
        this.drawn = drawn;
        this.height = height;
        walls = new(() => Tidy(drawn, weightOfKind));
        outline = new(InferOutline);
    }

    public Segment[] Walls => walls.Value;

    public Region? Outline => outline.Value;

    public bool Equals(WallLayout? other) => height == other?.height && drawn.AsSpan().SequenceEqual(other.drawn);

    public override bool Equals(object? obj) => Equals(obj as WallLayout);

    public override int GetHashCode() => HashCode.Combine(drawn.Length, drawn.FirstOrDefault(), drawn.LastOrDefault());

    private static Segment[] Tidy(Segment[] drawn, Func<int, double> weightOfKind)
    {
        var joined = WallJoiner.Join(drawn);
        var single = WallOverlaps.Remove(joined, weightOfKind);
        return single.ToHashSet().SetEquals(joined) && single.Count == joined.Length ? joined : WallJoiner.Join(single);
    }

    /// <summary>From the full-height walls; where those enclose nothing, from all that reach head height.</summary>
    private Region? InferOutline()
    {
        var fullHeight = Math.Min(Vertex.Snap(FullHeightM), FullHeightShare * height);
        var tall = Array.FindAll(Walls, wall => wall.Top >= fullHeight);
        var overHead = Array.FindAll(Walls, wall => wall.Top >= Vertex.Snap(HeadHeightM));
        return OutlineTracer.Trace(tall) ?? (overHead.Length > tall.Length ? OutlineTracer.Trace(overHead) : null);
    }
}
