namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>A range of heights, or of distances along a wall, in metres.</summary>
internal readonly record struct Extent(double From, double To)
{
    public static readonly Extent Everywhere = new(-1e9, 1e9);

    private const double ToleranceM = 0.001;

    public double Length => To - From;

    public double Middle => (From + To) / 2;

    public bool IsEmpty => Length < ToleranceM;

    public static Extent Around(IEnumerable<double> values) => Around(values.Select(value => new Extent(value, value)));

    /// <summary>The least interval that holds them all; empty if there are none.</summary>
    public static Extent Around(IEnumerable<Extent> parts) =>
        parts.Aggregate(new Extent(Everywhere.To, Everywhere.From), (all, part) =>
            new Extent(Math.Min(all.From, part.From), Math.Max(all.To, part.To))
        );

    /// <summary>The intervals in order, with those that are at most a gap apart made one.</summary>
    public static List<Extent> Union(IEnumerable<Extent> parts, double gap = ToleranceM)
    {
        var sorted = parts.ToList();
        sorted.RemoveAll(part => part.IsEmpty);
        if (sorted.Count < 2)
        {
            return sorted;
        }

        sorted.Sort((a, b) => a.From.CompareTo(b.From));
        var union = new List<Extent>();
        foreach (var part in sorted)
        {
            if (union.Count > 0 && part.From <= union[^1].To + gap)
            {
                union[^1] = union[^1] with { To = Math.Max(union[^1].To, part.To) };
            }
            else
            {
                union.Add(part);
            }
        }

        return union;
    }

    /// <summary>The intervals between the given values, in order.</summary>
    public static List<Extent> Between(IEnumerable<double> values, double shortest)
    {
        var parts = new List<Extent>();
        double? from = null;
        foreach (var value in values.Order())
        {
            from ??= value;
            if (value - from >= shortest)
            {
                parts.Add(new Extent(from.Value, value));
                from = value;
            }
        }

        return parts;
    }

    public double At(double share) => From + (Length * share);

    public bool Holds(double value) => From <= value && value <= To;

    public Extent Grown(double margin) => new(From - margin, To + margin);

    public Extent Overlap(Extent other) => new(Math.Max(From, other.From), Math.Min(To, other.To));

    public IEnumerable<Extent> Without(Extent cut) =>
        new[] { this with { To = Math.Min(To, cut.From) }, this with { From = Math.Max(From, cut.To) } }.Where(part =>
            !part.IsEmpty
        );
}
