namespace PathLoss.PlaneGeometry;

/// <summary>
/// Segments sorted by their direction from a centre, which finds the crossings of the many lines that end there far
/// sooner than a grid does. It reuses its memory, so each thread needs its own.
/// </summary>
internal sealed class SegmentFan(Segment[] segments)
{
    private const int Sectors = 512;

    // Well above the rounding of a bearing, so that a line through a segment's end finds it.
    private const double SlackSectors = 1e-6;

    private readonly (int First, int Last)[] spans = new (int, int)[segments.Length];
    private readonly int[] starts = new int[Sectors + 2];
    private readonly (Vertex Right, Vertex Left)[] ends = new (Vertex, Vertex)[segments.Length];
    private readonly int[] met = new int[segments.Length + 1];
    private int[] entries = [];
    private Vertex centre;

    public void CentreOn(Vertex point)
    {
        centre = point;
        Array.Clear(starts);
        for (var i = 0; i < segments.Length; i++)
        {
            var a = segments[i].A - centre;
            var b = segments[i].B - centre;
            ends[i] = a.Cross(b) > 0 ? (a, b) : (b, a);
            spans[i] = SpanOf(ends[i].Right, ends[i].Left);
            for (var sector = spans[i].First; sector <= spans[i].Last; sector++)
            {
                starts[(sector & (Sectors - 1)) + 2]++;
            }
        }

        for (var sector = 2; sector < starts.Length; sector++)
        {
            starts[sector] += starts[sector - 1];
        }

        if (entries.Length < starts[^1])
        {
            entries = new int[starts[^1] + (starts[^1] / 4)];
        }

        // Filling moves each sector's start along to the next one's, which is why they were counted one place late.
        for (var i = 0; i < segments.Length; i++)
        {
            for (var sector = spans[i].First; sector <= spans[i].Last; sector++)
            {
                entries[starts[(sector & (Sectors - 1)) + 1]++] = i;
            }
        }
    }

    /// <summary>The segments between the centre and a point, in no order. Valid until the next call.</summary>
    public ReadOnlySpan<int> Met(Vertex point)
    {
        var count = 0;
        var way = point - centre;
        var sector = point == centre ? 0 : (int)Bearing(way) & (Sectors - 1);
        foreach (var index in entries.AsSpan(starts[sector], starts[sector + 1] - starts[sector]))
        {
            // Inside the wedge and beyond the segment, all three are negative. Only a tie needs the full rule.
            // Their sign bits are combined, because a branch here cannot be predicted.
            var (right, left) = ends[index];
            var first = way.Cross(right);
            var second = left.Cross(way);
            var third = (left - right).Cross(way - right);
            var isTie = first == 0 | second == 0 | third == 0 | right.Cross(left) == 0;
            met[count] = index;
            count += isTie ? (segments[index].Meets(centre, point) ? 1 : 0) : (int)((first & second & third) >>> 63);
        }

        return met.AsSpan(0, count);
    }

    /// <summary>Rises with the angle anticlockwise from east, from 0 to the number of sectors.</summary>
    private static double Bearing(Vertex way)
    {
        var east = (double)way.X / (Math.Abs(way.X) + Math.Abs(way.Y));
        return (way.Y < 0 ? 3 + east : 1 - east) * (Sectors / 4);
    }

    private static (int First, int Last) SpanOf(Vertex right, Vertex left)
    {
        if (right.Cross(left) == 0)
        {
            // Edge-on it hides nothing, unless the centre lies on it.
            return right.Dot(left) > 0 ? (0, -1) : (0, Sectors - 1);
        }

        var from = Bearing(right) - SlackSectors;
        var to = Bearing(left) + SlackSectors;
        return ((int)Math.Floor(from), (int)(to < from ? to + Sectors : to));
    }
}
