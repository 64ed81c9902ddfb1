namespace PathLoss.PlaneGeometry;

/// <summary>How much of a box a region covers.</summary>
internal enum Cover : byte
{
    None,

    /// <summary>Some of it, or the test cannot tell: ask point by point.</summary>
    Part,
    All,
}

/// <summary>The union of some polygons, which may be concave. Coordinates are in lattice units.</summary>
internal sealed class Region
{
    private RegionIndex? index;

    public Region(IEnumerable<Vertex[]> polygons)
    {
        Rings = [.. polygons.Select(ring => SignedArea(ring) >= 0 ? ring : [.. Enumerable.Reverse(ring)])];
        Edges = [.. Rings.SelectMany(EdgesOf).Where(edge => edge.A != edge.B)];
    }

    /// <summary>Each runs anticlockwise, so that overlapping polygons add up and never cancel.</summary>
    public Vertex[][] Rings { get; }

    public Segment[] Edges { get; }

    private RegionIndex Index => index ??= new RegionIndex(this);

    /// <summary>Positive for a ring that runs anticlockwise.</summary>
    public static double SignedArea(Vertex[] ring) =>
        EdgesOf(ring).Sum(edge => (double)(edge.A - ring[0]).Cross(edge.B - ring[0])) / 2;

    /// <summary>Whether a point is inside it or on its edge.</summary>
    public bool Contains(double x, double y) => Index.Contains(x, y);

    public Cover CoverOf(in Box box) => Index.CoverOf(box);

    /// <summary>The parts of an east-west line that are inside it, from west to east.</summary>
    public List<(double From, double To)> SpansAt(double y)
    {
        var crossings = new List<(double X, int Winding)>();
        foreach (ref readonly var edge in Edges.AsSpan())
        {
            if (edge.A.Y > y != edge.B.Y > y)
            {
                crossings.Add((edge.XAt(y), edge.B.Y < edge.A.Y ? 1 : -1));
            }
        }

        crossings.Sort(static (one, other) => one.X.CompareTo(other.X));
        var spans = new List<(double From, double To)>();
        var winding = 0;
        for (var i = 0; i + 1 < crossings.Count; i++)
        {
            winding += crossings[i].Winding;
            if (winding != 0)
            {
                spans.Add((crossings[i].X, crossings[i + 1].X));
            }
        }

        return spans;
    }

    private static IEnumerable<Segment> EdgesOf(Vertex[] ring) =>
        ring.Select((corner, i) => new Segment(corner, ring[(i + 1) % ring.Length], 0, 0, 0));
}
