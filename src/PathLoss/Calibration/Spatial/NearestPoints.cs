namespace PathLoss.Calibration.Spatial;

/// <summary>A value at a point whose height is already weighted.</summary>
internal readonly record struct Sample(double X, double Y, double Z, double Value)
{
    public double Along(int axis) =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    public double SquaredDistance(in Sample other) =>
        ((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)) + ((Z - other.Z) * (Z - other.Z));
}

/// <summary>A k-d tree, stored as a sorted array: the middle of each span splits it.</summary>
internal sealed class NearestPoints
{
    private readonly Sample[] samples;
    private readonly byte[] axes;

    public NearestPoints(IEnumerable<Sample> points)
    {
        samples = [.. points];
        axes = new byte[samples.Length];
        Build(0, samples.Length);
    }

    public IReadOnlyList<Sample> Samples => samples;

    /// <summary>
    /// Fills <paramref name="nearest"/>, leaving out the sample at <paramref name="except"/>; returns how many.
    /// </summary>
    public int Find(in Sample point, Span<Sample> nearest, int except = -1)
    {
        var search = new Search(point, nearest, stackalloc double[nearest.Length], except);
        Visit(ref search, 0, samples.Length);
        return search.Count;
    }

    private void Build(int from, int to)
    {
        if (to - from < 2)
        {
            return;
        }

        var part = new ArraySegment<Sample>(samples, from, to - from);
        var axis = Enumerable
            .Range(0, 3)
            .MaxBy(a => part.Max(sample => sample.Along(a)) - part.Min(sample => sample.Along(a)));
        part.AsSpan().Sort((a, b) => a.Along(axis).CompareTo(b.Along(axis)));
        var middle = (from + to) / 2;
        axes[middle] = (byte)axis;
        Build(from, middle);
        Build(middle + 1, to);
    }

    private void Visit(ref Search search, int from, int to)
    {
        if (from >= to)
        {
            return;
        }

        var middle = (from + to) / 2;
        search.Offer(samples[middle], middle);
        var gap = search.Point.Along(axes[middle]) - samples[middle].Along(axes[middle]);
        Visit(ref search, gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
        if (gap * gap < search.Worst)
        {
            Visit(ref search, gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
        }
    }

    private ref struct Search(Sample point, Span<Sample> found, Span<double> squares, int except)
    {
        private readonly Span<Sample> found = found;
        private readonly Span<double> squares = squares;

        public Sample Point { get; } = point;

        public int Count { get; private set; }

        public readonly double Worst => Count < found.Length ? double.PositiveInfinity : squares[^1];

        public void Offer(in Sample sample, int index)
        {
            var square = sample.SquaredDistance(Point);
            if (index == except || square >= Worst)
            {
                return;
            }

            Count = Math.Min(Count + 1, found.Length);
            var slot = Count - 1;
            for (; slot > 0 && squares[slot - 1] > square; slot--)
            {
                found[slot] = found[slot - 1];
                squares[slot] = squares[slot - 1];
            }

            found[slot] = sample;
            squares[slot] = square;
        }
    }
}
