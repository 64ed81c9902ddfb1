using System.Runtime.InteropServices;

namespace PathLoss.PlaneGeometry;

/// <summary>
/// Square bins over a region. A bin that no edge touches is all inside or all outside, which answers most questions.
/// </summary>
internal sealed class RegionIndex
{
    private const int MaxBinsPerSide = 160;

    /// <summary>A point this near an edge, in lattice units, is on it.</summary>
    private const double OnEdge = 2;

    private readonly Box extent = Box.Empty;
    private readonly double binSize;
    private readonly int columns;
    private readonly int rows;
    private readonly Cover[] bins;
    private readonly List<RowEdge>[] edgesByRow;

    // Summed-area tables: the number of such bins to the south-west of each corner.
    private readonly int[] insideBins;
    private readonly int[] outsideBins;

    public RegionIndex(Region region)
    {
        extent = region.Edges.Aggregate(Box.Empty, (box, edge) => box.With(edge.A));
        extent = extent.IsEmpty ? default : extent;
        binSize = Math.Max(Math.Max(extent.East - extent.West, extent.North - extent.South) / MaxBinsPerSide, 100);

        // A margin of empty bins stands for everything further out.
        extent = extent with { West = extent.West - (1.5 * binSize), South = extent.South - (1.5 * binSize) };
        columns = (int)((extent.East - extent.West) / binSize) + 3;
        rows = (int)((extent.North - extent.South) / binSize) + 3;
        bins = new Cover[columns * rows];
        edgesByRow = [.. Enumerable.Range(0, rows).Select(_ => new List<RowEdge>())];
        for (var row = 0; row < rows; row++)
        {
            foreach (var (from, to) in region.SpansAt(extent.South + ((row + 0.5) * binSize)))
            {
                Mark(row, from, to, Cover.All);
            }
        }

        Array.ForEach(region.Edges, AddEdge);
        insideBins = SummedArea(Cover.All);
        outsideBins = SummedArea(Cover.None);
    }

    public bool Contains(double x, double y)
    {
        var row = RowOf(y);
        var cover = bins[(row * columns) + ColumnOf(x)];
        if (cover != Cover.Part)
        {
            return cover == Cover.All;
        }

        var winding = 0;
        foreach (ref readonly var crossing in CollectionsMarshal.AsSpan(edgesByRow[row]))
        {
            if (x < crossing.West)
            {
                continue;
            }

            // Only an edge whose part in this row spans the point needs any arithmetic.
            var edge = crossing.Edge;
            var isBeside = x <= crossing.East;
            if (isBeside && edge.DistanceTo(new Vertex((long)Math.Round(x), (long)Math.Round(y))) < OnEdge)
            {
                return true;
            }

            if (edge.A.Y > y != edge.B.Y > y && (!isBeside || edge.XAt(y) < x))
            {
                winding += edge.B.Y < edge.A.Y ? 1 : -1;
            }
        }

        return winding != 0;
    }

    public Cover CoverOf(in Box box)
    {
        var west = ColumnOf(box.West);
        var east = ColumnOf(box.East) + 1;
        var south = RowOf(box.South) * (columns + 1);
        var north = (RowOf(box.North) + 1) * (columns + 1);
        int Count(int[] table) => table[north + east] - table[north + west] - table[south + east] + table[south + west];

        var all = (east - west) * (north - south) / (columns + 1);
        return Count(insideBins) == all ? Cover.All
            : Count(outsideBins) == all ? Cover.None
            : Cover.Part;
    }

    private int ColumnOf(double x) => (int)Math.Clamp((x - extent.West) / binSize, 0, columns - 1);

    private int RowOf(double y) => (int)Math.Clamp((y - extent.South) / binSize, 0, rows - 1);

    private void Mark(int row, double fromX, double toX, Cover cover) =>
        bins.AsSpan((row * columns) + ColumnOf(fromX), ColumnOf(toX) - ColumnOf(fromX) + 1).Fill(cover);

    private void AddEdge(Segment edge)
    {
        const double Margin = 2 * OnEdge;
        double south = Math.Min(edge.A.Y, edge.B.Y);
        double north = Math.Max(edge.A.Y, edge.B.Y);
        for (var row = RowOf(south - Margin); row <= RowOf(north + Margin); row++)
        {
            var rowSouth = extent.South + (row * binSize);
            var oneX = south == north ? edge.A.X : edge.XAt(Math.Clamp(rowSouth - Margin, south, north));
            var otherX = south == north ? edge.B.X : edge.XAt(Math.Clamp(rowSouth + binSize + Margin, south, north));
            var part = new RowEdge(edge, Math.Min(oneX, otherX) - Margin, Math.Max(oneX, otherX) + Margin);
            Mark(row, part.West, part.East, Cover.Part);
            edgesByRow[row].Add(part);
        }
    }

    private int[] SummedArea(Cover cover)
    {
        var table = new int[(columns + 1) * (rows + 1)];
        for (var row = 0; row < rows; row++)
        {
            var inRow = 0;
            for (var column = 0; column < columns; column++)
            {
                inRow += bins[(row * columns) + column] == cover ? 1 : 0;
                table[((row + 1) * (columns + 1)) + column + 1] = table[(row * (columns + 1)) + column + 1] + inRow;
            }
        }

        return table;
    }

    /// <summary>An edge, and how far west and east it reaches within one row of bins.</summary>
    private readonly record struct RowEdge(Segment Edge, double West, double East);
}
