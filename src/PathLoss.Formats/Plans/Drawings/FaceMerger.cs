using NetTopologySuite.Index.Strtree;
using PathLoss.Plans;
using PathLoss.Rays;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// Turns drawn lines into walls. Lines that run side by side (a wall's two faces, or an edge that two rooms share)
/// become one centre line; the stubs that leaves at corners and jambs go; and centre lines are extended to meet.
/// </summary>
internal sealed class FaceMerger(double maxThicknessM, ImportJob job)
{
    private const double ParallelSine = 0.05;
    private const double SameLineM = 0.005;
    private const int MaxNeighbours = 200;
    private const long MaxComparisons = 40_000_000;

    private long comparisons;

    public List<PlanWall> Merge(IEnumerable<Stroke> drawn)
    {
        // The longest of the lines side by side speaks for them all.
        var strokes = drawn.Where(stroke => stroke.Length > 1e-3).OrderByDescending(stroke => stroke.Length).ToList();
        var index = Index(strokes);
        var pieces = strokes.SelectMany((_, i) => PiecesOf(i, strokes, index)).ToList();
        var centres = pieces.Where(piece => piece.IsCentre).Select(piece => piece.Line).ToList();
        var centreIndex = Index(centres);
        pieces.RemoveAll(piece => !piece.IsCentre && IsStub(piece.Line, centres, centreIndex));

        var lines = pieces.ConvertAll(piece => piece.Line);
        index = Index(lines);
        var walls = pieces.Select(
            (piece, i) =>
                piece.IsCentre
                    ? piece.Line with
                    {
                        From = Meet(i, piece.Line with { From = piece.Line.To, To = piece.Line.From }, lines, index),
                        To = Meet(i, piece.Line, lines, index),
                    }
                    : piece.Line
        );
        return
        [
            .. walls.Select(wall => new PlanWall
            {
                From = ImportJob.Point(wall.From.X, wall.From.Y),
                To = ImportJob.Point(wall.To.X, wall.To.Y),
                Material = wall.Tag,
            }),
        ];
    }

    private static STRtree<int> Index(List<Stroke> strokes)
    {
        var index = new STRtree<int>();
        for (var i = 0; i < strokes.Count; i++)
        {
            index.Insert(strokes[i].Envelope(0), i);
        }

        return index;
    }

    private IList<int> Near(STRtree<int> index, Stroke stroke)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        var found = index.Query(stroke.Envelope(maxThicknessM));
        comparisons += found.Count;
        return comparisons <= MaxComparisons
            ? found
            : throw UserFile.Fault(
                $"The wall lines lie too densely to pair within the limit of {MaxComparisons} comparisons. Are units and wallLayers right?"
            );
    }

    private IEnumerable<(Stroke Line, bool IsCentre)> PiecesOf(int own, List<Stroke> strokes, STRtree<int> index)
    {
        var stroke = strokes[own];
        var (along, length) = (stroke.Direction, stroke.Length);
        var beside = Near(index, stroke)
            .Where(i => i != own)
            .Order()
            .Select(i => Beside(stroke, strokes[i], speaksFirst: i < own))
            .OfType<Neighbour>()
            .Take(MaxNeighbours)
            .ToList();
        var cuts = beside
            .SelectMany(other => new[] { other.Start, other.End })
            .Append(0)
            .Append(length)
            .Order()
            .ToList();
        var runs = new List<(double Start, double End, double Offset, bool IsCentre)>();
        foreach (var (start, end) in cuts.Zip(cuts.Skip(1)).Where(cut => cut.Second - cut.First > 1e-3))
        {
            var here = beside.FindAll(other => other.Start < (start + end) / 2 && other.End > (start + end) / 2);
            if (here.Exists(other => other.SpeaksFirst))
            {
                continue;
            }

            var (least, most) = (
                here.Select(other => other.Offset).Append(0).Min(),
                here.Select(other => other.Offset).Append(0).Max()
            );
            var run = (Start: start, End: end, Offset: (least + most) / 2, IsCentre: most - least > SameLineM);
            if (
                runs.Count > 0
                && start - runs[^1].End < 2e-3
                && Math.Abs(runs[^1].Offset - run.Offset) < SameLineM
                && runs[^1].IsCentre == run.IsCentre
            )
            {
                runs[^1] = runs[^1] with { End = end };
            }
            else
            {
                runs.Add(run);
            }
        }

        Point2 At(double distance, double offset) =>
            stroke.From + (along * distance) + (new Point2(-along.Y, along.X) * offset);
        return runs.Select(run =>
            (new Stroke(At(run.Start, run.Offset), At(run.End, run.Offset), stroke.Tag), run.IsCentre)
        );
    }

    /// <summary>Where another line runs beside this one, for at least as long as they are apart.</summary>
    private Neighbour? Beside(Stroke stroke, Stroke other, bool speaksFirst)
    {
        var along = stroke.Direction;
        if (Math.Abs(along.Cross(other.Direction)) > ParallelSine)
        {
            return null;
        }

        var (a, b) = (other.From - stroke.From, other.To - stroke.From);
        var (start, end) = (
            Math.Max(Math.Min(a.Dot(along), b.Dot(along)), 0),
            Math.Min(Math.Max(a.Dot(along), b.Dot(along)), stroke.Length)
        );
        double OffsetAt(double distance) =>
            double.Lerp(along.Cross(a), along.Cross(b), (distance - a.Dot(along)) / (b - a).Dot(along));
        var widest = Math.Max(Math.Abs(OffsetAt(start)), Math.Abs(OffsetAt(end)));
        return widest <= maxThicknessM && end - start > Math.Max(0.9 * widest, 1e-3)
            ? new Neighbour(start, end, OffsetAt((start + end) / 2), speaksFirst)
            : null;
    }

    private bool IsStub(Stroke line, List<Stroke> centres, STRtree<int> index) =>
        line.Length <= maxThicknessM + SameLineM
        && Near(index, line).Any(i => centres[i].DistanceTo((line.From + line.To) * 0.5) <= maxThicknessM);

    /// <summary>A line's end, moved on to the nearest wall across its way or to the next piece in line.</summary>
    private Point2 Meet(int own, Stroke line, List<Stroke> lines, STRtree<int> index)
    {
        var (along, reach) = (line.Direction, double.PositiveInfinity);
        foreach (var other in Near(index, line with { From = line.To }).Where(i => i != own).Select(i => lines[i]))
        {
            var sine = along.Cross(other.Direction);
            if (Math.Abs(sine) > ParallelSine)
            {
                var ahead = (other.From - line.To).Cross(other.Direction) / sine;
                var meets =
                    ahead >= -SameLineM
                    && ahead <= maxThicknessM
                    && other.DistanceTo(line.To + (along * ahead)) <= maxThicknessM;
                reach = meets ? Math.Min(reach, ahead) : reach;
            }
            else if (Math.Abs(along.Cross(other.From - line.To)) <= maxThicknessM / 2)
            {
                // Each of the two goes half way, where both are free to move.
                var gap = Math.Min((other.From - line.To).Dot(along), (other.To - line.To).Dot(along));
                reach = gap >= -SameLineM && gap <= maxThicknessM ? Math.Min(reach, gap / 2) : reach;
            }
        }

        return double.IsFinite(reach) ? line.To + (along * Math.Max(reach, 0)) : line.To;
    }

    private sealed record Neighbour(double Start, double End, double Offset, bool SpeaksFirst);
}
