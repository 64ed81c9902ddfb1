namespace PathLoss.Formats.Plans.Drawings;

/// <summary>A polygon that hides whatever is drawn outside it.</summary>
internal sealed class Boundary(List<Point2> corners)
{
    private readonly List<(Point2 From, Point2 To)> edges = [.. corners.Zip(corners.Skip(1).Append(corners[0]))];

    /// <summary>The parts of a stroke that are inside, or along the edge.</summary>
    public IEnumerable<Stroke> Clip(Stroke stroke, ImportJob job)
    {
        var step = stroke.To - stroke.From;
        var cuts = new SortedSet<double> { 0, 1 };
        foreach (var (from, to) in edges)
        {
            var across = step.Cross(to - from);
            var along = (from - stroke.From).Cross(to - from) / across;
            if (along is > 0 and < 1 && (from - stroke.From).Cross(step) / across is >= -1e-9 and <= 1 + 1e-9)
            {
                cuts.Add(along);
            }
        }

        job.SpendComparisons((int)Math.Min(3L * cuts.Count * edges.Count, int.MaxValue));
        var aside = new Point2(-step.Y, step.X) * 1e-7;
        return cuts.Zip(cuts.Skip(1))
            .Select(part =>
                stroke with
                {
                    From = stroke.From + (step * part.First),
                    To = stroke.From + (step * part.Second),
                }
            )
            .Where(part => Holds(part.Middle + aside) || Holds(part.Middle - aside));
    }

    /// <summary>By the even-odd rule.</summary>
    private bool Holds(Point2 point) =>
        edges.Count(edge =>
            edge.From.Y > point.Y != edge.To.Y > point.Y
            && (edge.To - edge.From).Cross(point - edge.From) > 0 == edge.To.Y > edge.From.Y
        ) % 2
        == 1;
}
