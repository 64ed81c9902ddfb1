namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Puts one centre line in place of lines that run side by side.</summary>
internal static class FacePairs
{
    private const int MaxNeighbours = 200;
    private const double ShortestM = 1e-3;

    /// <summary>Whether two lines are of one wall, given where the second runs beside the first.</summary>
    public delegate bool Rule(Stroke first, Stroke second, Stretch beside);

    public static List<Stroke> Merge(IEnumerable<Stroke> drawn, double reachM, Rule areOneWall, ImportJob job)
    {
        // The longest of the lines side by side speaks for them all.
        var strokes = drawn
            .Where(stroke => stroke.Length > ShortestM)
            .OrderByDescending(stroke => stroke.Length)
            .ToList();
        var index = new StrokeIndex(strokes, job);
        var pieces = new List<Stroke>();
        var runs = new List<Run>[strokes.Count];
        foreach (var (own, stroke) in strokes.Index())
        {
            var neighbours = new List<Neighbour>();
            foreach (var i in index.Near(stroke, reachM).Order().TakeWhile(_ => neighbours.Count < MaxNeighbours))
            {
                if (
                    i != own
                    && stroke.Beside(strokes[i]) is { Length: > ShortestM } beside
                    && beside.Widest <= reachM
                    && areOneWall(stroke, strokes[i], beside)
                )
                {
                    neighbours.Add(new Neighbour(strokes[i], beside, runs[i]));
                }
            }

            job.SpendComparisons(neighbours.Count * neighbours.Count / 4);
            runs[own] = RunsOf(stroke, neighbours);
            pieces.AddRange(runs[own].Select(run => run.Along(stroke)));
        }

        return pieces;
    }

    private static List<Run> RunsOf(Stroke stroke, List<Neighbour> neighbours)
    {
        neighbours.Insert(0, new Neighbour(stroke, new Stretch(0, stroke.Length, 0, 0), Spoken: null));
        var cuts = neighbours.SelectMany(other => new[] { other.Beside.Start, other.Beside.End }).Order().ToList();
        var runs = new List<Run>();
        foreach (var (start, end) in cuts.Zip(cuts.Skip(1)).Where(cut => cut.Second - cut.First > ShortestM))
        {
            var here = neighbours.FindAll(other => other.Beside.Holds((start + end) / 2));
            if (here.Exists(other => other.HasSpokenAt(stroke.At((start + end) / 2))))
            {
                continue;
            }

            // An earlier line that did not speak here is already part of a wall on its far side.
            here.RemoveAll(other => other.Spoken is not null);
            var right = here.Min(other => other.Beside.Offset - (other.Line.ThicknessM / 2));
            var left = here.Max(other => other.Beside.Offset + (other.Line.ThicknessM / 2));
            var run = new Run(start, end, right, left, Stroke.Heaviest(here.Select(other => other.Line.Material)));
            if (runs.Count > 0 && runs[^1].GoesOnAs(run))
            {
                runs[^1] = runs[^1] with { End = end };
            }
            else
            {
                runs.Add(run);
            }
        }

        return runs;
    }

    /// <summary>A line beside another, and the runs that it gave if it has had its turn.</summary>
    private sealed record Neighbour(Stroke Line, Stretch Beside, List<Run>? Spoken)
    {
        public bool HasSpokenAt(Point2 point) =>
            Spoken?.Exists(run =>
                run.Start - Stroke.HairM <= Line.Along(point) && Line.Along(point) <= run.End + Stroke.HairM
            ) == true;
    }

    private sealed record Run(double Start, double End, double Right, double Left, string Material)
    {
        public double Centre => (Right + Left) / 2;

        public Stroke Along(Stroke line) =>
            new(line.At(Start, Centre), line.At(End, Centre), Material) { ThicknessM = Left - Right };

        public bool GoesOnAs(Run next) =>
            next.Start - End < 2 * ShortestM
            && Math.Abs(next.Right - Right) < Stroke.HairM
            && Math.Abs(next.Left - Left) < Stroke.HairM
            && next.Material == Material;
    }
}
