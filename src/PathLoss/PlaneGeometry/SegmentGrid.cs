namespace PathLoss.PlaneGeometry;

/// <summary>A uniform grid that finds the segments near a line.</summary>
internal sealed class SegmentGrid
{
    private const long MaxEntries = 8_000_000;

    private readonly long minX;
    private readonly long minY;
    private readonly double cellSize;
    private readonly int columns = 1;
    private readonly int rows = 1;

    // The segments of each cell lie together, and the cells of a row in order, so a run of cells is one span.
    private readonly int[] starts;
    private readonly int[] entries;

    public SegmentGrid(Segment[] segments)
    {
        Segments = segments;
        cellSize = 1;
        if (segments.Length > 0)
        {
            minX = segments.Min(segment => Math.Min(segment.A.X, segment.B.X));
            minY = segments.Min(segment => Math.Min(segment.A.Y, segment.B.Y));
            double width = segments.Max(segment => Math.Max(segment.A.X, segment.B.X)) - minX + 1;
            double depth = segments.Max(segment => Math.Max(segment.A.Y, segment.B.Y)) - minY + 1;
            var length = segments.Sum(segment => (double)Math.Abs(segment.Along.X) + Math.Abs(segment.Along.Y));
            cellSize = Math.Max(Math.Sqrt(width * depth / segments.Length), Math.Max(width, depth) / 1024);
            cellSize = Math.Max(cellSize, Math.Max(length / MaxEntries, 100));
            columns = (int)(width / cellSize) + 1;
            rows = (int)(depth / cellSize) + 1;
        }

        starts = new int[(columns * rows) + 1];
        ForEachCell((cell, _) => starts[cell + 1]++);
        for (var cell = 1; cell < starts.Length; cell++)
        {
            starts[cell] += starts[cell - 1];
        }

        entries = new int[starts[^1]];
        var filled = (int[])starts.Clone();
        ForEachCell((cell, segment) => entries[filled[cell]++] = segment);
    }

    public Segment[] Segments { get; }

    /// <summary>The rows that lie within <paramref name="margin"/> of a line.</summary>
    public (int First, int Last) RowsNear(Vertex from, Vertex to, double margin) =>
        (
            (int)Math.Max(Math.Floor((Math.Min(from.Y, to.Y) - margin - minY) / cellSize), 0),
            (int)Math.Min(Math.Floor((Math.Max(from.Y, to.Y) + margin - minY) / cellSize), rows - 1)
        );

    /// <summary>The segments in the cells of one row that are near a line. A segment may come more than once.</summary>
    public ReadOnlySpan<int> Near(Vertex from, Vertex to, int row, double margin)
    {
        var (first, last) = CellsNear(from, to, row, margin);
        return first > last ? [] : entries.AsSpan(starts[first], starts[last + 1] - starts[first]);
    }

    /// <summary>The segments that pass within a distance of a point, each once.</summary>
    public IEnumerable<int> Within(Vertex point, double distance)
    {
        var found = new SortedSet<int>();
        var (first, last) = RowsNear(point, point, distance);
        for (var row = first; row <= last; row++)
        {
            foreach (var index in Near(point, point, row, distance))
            {
                if (Segments[index].DistanceTo(point) <= distance)
                {
                    found.Add(index);
                }
            }
        }

        return found;
    }

    private (int First, int Last) CellsNear(Vertex from, Vertex to, int row, double margin)
    {
        double west = Math.Min(from.X, to.X),
            east = Math.Max(from.X, to.X);
        if (from.Y != to.Y)
        {
            var slope = (double)(to.X - from.X) / (to.Y - from.Y);
            var atSouth = from.X + (slope * (minY + (row * cellSize) - margin - from.Y));
            var atNorth = atSouth + (slope * (cellSize + (2 * margin)));
            west = double.MaxNative(west, double.MinNative(atSouth, atNorth));
            east = double.MinNative(east, double.MaxNative(atSouth, atNorth));
        }

        var first = (int)double.MaxNative(Math.Floor((west - margin - minX) / cellSize), 0);
        var last = (int)double.MinNative(Math.Floor((east + margin - minX) / cellSize), columns - 1);
        return first > last ? (0, -1) : ((row * columns) + first, (row * columns) + last);
    }

    private void ForEachCell(Action<int, int> visit)
    {
        for (var i = 0; i < Segments.Length; i++)
        {
            var (firstRow, lastRow) = RowsNear(Segments[i].A, Segments[i].B, 1);
            for (var row = firstRow; row <= lastRow; row++)
            {
                var (first, last) = CellsNear(Segments[i].A, Segments[i].B, row, 1);
                for (var cell = first; cell <= last; cell++)
                {
                    visit(cell, i);
                }
            }
        }
    }
}
