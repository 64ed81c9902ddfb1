using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Sweeps;

/// <summary>
/// The cells whose line to a viewpoint crosses one segment. They lie inside four half-planes, so they make one
/// interval of each row. Its ends are found in floating point, and settled by the exact test where a cell is close.
/// </summary>
internal struct Shadow
{
    // Up to three lines bound an interval on each side: the column at which each crosses a row is offset + slope × y.
    private Lines west;
    private Lines east;
    private int wests;
    private int easts;

    public Segment Segment { get; private set; }

    public int FirstRow { get; private set; }

    public int LastRow { get; private set; }

    /// <summary>Rows outside these two lie on a level edge of the shadow, where each cell is tested.</summary>
    private int firstSureRow;
    private int lastSureRow;

    /// <summary>
    /// Casts the shadow; false where it misses the grid. A view with no heights sees every segment as full height.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Cast(in Segment segment, in View view)
    {
        this = default;
        Segment = segment;
        var a = segment.A - view.From.At;
        var b = segment.B - view.From.At;
        var (first, last) = view.HasHeights
            ? Segment.Between(segment.Bottom, segment.Top, view.From.Z, view.ToZ)
            : (0, 1);
        var area = a.Cross(b);
        var touchesAtAnEnd = view.HasHeights && (Inside(segment, view.From.Z) || Inside(segment, view.ToZ));
        if (first >= last && !touchesAtAnEnd)
        {
            return false;
        }

        var rows = new RowRange(view);
        if (area == 0)
        {
            // In line with the viewpoint: the shadow is a half-plane if the viewpoint is on the segment, else nothing.
            if (a.Dot(b) > 0)
            {
                return false;
            }

            var along = segment.Along;
            var sign = segment.HasOnLeft(view.From.At) ? -1 : 1;
            Bound(-sign * along.Y, sign * along.X, 0, view, ref rows);
            rows.DoubtAll(a == default || b == default || first > 0 || first >= last);
        }
        else
        {
            (a, b, area) = area > 0 ? (a, b, area) : (b, a, -area);
            var along = b - a;
            Bound(-a.Y, a.X, 0, view, ref rows);
            Bound(b.Y, -b.X, 0, view, ref rows);

            // A crossing a share t of the way to the cell has cross(cell, along) = area / t.
            if (last <= 0)
            {
                return false;
            }

            Bound(along.Y, -along.X, -area / last, view, ref rows);
            if (first > 0)
            {
                Bound(-along.Y, along.X, area / first, view, ref rows);
            }

            rows.ClipToWedge(a, b);
        }

        FirstRow = rows.First;
        LastRow = rows.Last;
        firstSureRow = rows.FirstSure;
        lastSureRow = rows.LastSure;
        return FirstRow <= LastRow;

        static bool Inside(in Segment wall, long z) => z >= wall.Bottom && z < wall.Top;
    }

    /// <summary>The shadow's columns in each row of a band, from Start up to but not including End.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (Vector<int> Start, Vector<int> End) Columns(in BandRows rows, in View view)
    {
        var edgeColumn = view.Xs.Length - 0.5;
        var (lowerFrom, upperFrom) = (Vector.Create(-0.5), Vector.Create(-0.5));
        var (lowerTo, upperTo) = (Vector.Create(edgeColumn), Vector.Create(edgeColumn));
        for (var i = 0; i < wests; i++)
        {
            lowerFrom = Vector.MaxNative(lowerFrom, west[i].ColumnsAt(rows.LowerNorth));
            upperFrom = Vector.MaxNative(upperFrom, west[i].ColumnsAt(rows.UpperNorth));
        }

        for (var i = 0; i < easts; i++)
        {
            lowerTo = Vector.MinNative(lowerTo, east[i].ColumnsAt(rows.LowerNorth));
            upperTo = Vector.MinNative(upperTo, east[i].ColumnsAt(rows.UpperNorth));
        }

        var from = Vector.Narrow(lowerFrom, upperFrom);
        var to = Vector.Narrow(lowerTo, upperTo);
        var doubt = Vector.Create(view.SingleDoubtColumns);
        var first = Vector.Ceiling(from - doubt);
        var last = Vector.Floor(to + doubt);
        var isReached = Vector.LessThanOrEqual(first, last) & AreBetween(rows.Rows, FirstRow, LastRow);
        var start = isReached & Vector.ConvertToInt32Native(first);
        var end = isReached & (Vector.ConvertToInt32Native(last) + Vector<int>.One);
        var isSure =
            Vector.GreaterThan(first, from + doubt)
            & Vector.LessThan(last, to - doubt)
            & AreBetween(rows.Rows, firstSureRow, lastSureRow);
        var isInDoubt = Vector.AndNot(isReached, isSure);
        return isInDoubt == Vector<int>.Zero ? (start, end) : Settle((start, end), isInDoubt, rows.Rows, view);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> AreBetween(Vector<int> rows, int first, int last) =>
        ~(Vector.LessThan(rows, Vector.Create(first)) | Vector.GreaterThan(rows, Vector.Create(last)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (Vector<int> Start, Vector<int> End) Settle(
        (Vector<int> Start, Vector<int> End) columns,
        Vector<int> isInDoubt,
        Vector<int> rows,
        in View view
    )
    {
        for (var lane = 0; lane < Vector<int>.Count; lane++)
        {
            if (isInDoubt[lane] != 0)
            {
                var (start, end) = Settle(columns.Start[lane], columns.End[lane], rows[lane], view);
                columns = (columns.Start.WithElement(lane, start), columns.End.WithElement(lane, end));
            }
        }

        return columns;
    }

    private readonly (int Start, int End) Settle(int start, int end, int row, in View view)
    {
        start = Math.Max(start, 0);
        end = Math.Min(end, view.Xs.Length);
        while (start < end && !view.IsHidden(Segment, start, row))
        {
            start++;
        }

        while (end > start && !view.IsHidden(Segment, end - 1, row))
        {
            end--;
        }

        return (start, end);
    }

    /// <summary>Keeps the cells at which px x + py y + constant is positive, measured from the viewpoint.</summary>
    private void Bound(double px, double py, double constant, in View view, ref RowRange rows)
    {
        if (px == 0)
        {
            rows.Keep(-constant / py, keepsNorth: py > 0);
            return;
        }

        var line = new Line(((-constant / px) - (view.Xs[0] - view.From.At.X)) / view.Step, -py / px / view.Step);
        if (px > 0)
        {
            west[wests++] = line;
        }
        else
        {
            east[easts++] = line;
        }
    }

    private readonly record struct Line(double Offset, double Slope)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> ColumnsAt(Vector<double> north) => Vector.Create(Offset) + (north * Slope);
    }

    [InlineArray(3)]
    private struct Lines
    {
        private Line first;
    }

    /// <summary>The rows that a shadow may reach, and those of them that no level edge touches.</summary>
    private ref struct RowRange(View view)
    {
        public int First { get; private set; }

        public int Last { get; private set; } = view.Ys.Length - 1;

        public int FirstSure { get; private set; }

        public int LastSure { get; private set; } = view.Ys.Length - 1;

        public void DoubtAll(bool isInDoubt) => LastSure = isInDoubt ? -1 : LastSure;

        public void Keep(double y, bool keepsNorth)
        {
            var row = RowAt(y);
            if (keepsNorth)
            {
                First = Math.Max(First, (int)Math.Ceiling(row - view.DoubtColumns));
                FirstSure = Math.Max(FirstSure, (int)Math.Ceiling(row + view.DoubtColumns));
            }
            else
            {
                Last = Math.Min(Last, (int)Math.Floor(row + view.DoubtColumns));
                LastSure = Math.Min(LastSure, (int)Math.Floor(row - view.DoubtColumns));
            }
        }

        /// <summary>
        /// Drops the rows that lie beyond the segment's ends and the points where its rays leave the grid's sides.
        /// </summary>
        public void ClipToWedge(Vertex a, Vertex b)
        {
            double south = Math.Min(a.Y, b.Y);
            double north = Math.Max(a.Y, b.Y);
            foreach (var end in (ReadOnlySpan<Vertex>)[a, b])
            {
                var side = (end.X > 0 ? view.Xs[^1] : view.Xs[0]) - view.From.At.X;
                var y = end.X == 0 ? end.Y * 1e18 : end.Y * Math.Max((double)side / end.X, 1);
                south = Math.Min(south, y);
                north = Math.Max(north, y);
            }

            // A wedge that holds due north or south is open that way.
            if (a.X >= 0 && b.X <= 0)
            {
                north = double.MaxValue;
            }

            if (a.X <= 0 && b.X >= 0)
            {
                south = double.MinValue;
            }

            First = Math.Max(First, (int)Math.Ceiling(RowAt(south) - view.DoubtColumns));
            Last = Math.Min(Last, (int)Math.Floor(RowAt(north) + view.DoubtColumns));
        }

        private readonly double RowAt(double y) =>
            Math.Clamp((y - (view.Ys[0] - view.From.At.Y)) / view.Step, -2, view.Ys.Length + 1);
    }
}
