using PathLoss.Formats.Plans.Drawings;
using PathLoss.Formats.Plans.Pictures.Tracing;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>
/// Finds the layers that draw the walls. A style's name says nothing of that, so each layer is compared with the walls
/// that were traced on the rendered page.
/// </summary>
internal sealed class LayerMatch
{
    private const double StepM = 0.2;
    private const int MostStepsOfALine = 500;
    private const double SlackM = 0.08;

    /// <summary>A layer with this share of its length on traced walls holds nothing but walls.</summary>
    private const double PureFrom = 0.8;

    private readonly RibbonIndex traced;
    private readonly Dictionary<string, Overlap> overlaps;
    private readonly double allSteps;

    /// <param name="layers">Each layer's lines, in metres.</param>
    /// <param name="walls">The traced walls.</param>
    /// <param name="job">The import.</param>
    public LayerMatch(Dictionary<string, List<Segment>> layers, List<Ribbon> walls, ImportJob job)
    {
        traced = new RibbonIndex(Math.Max(walls.Select(wall => wall.ThicknessM).DefaultIfEmpty().Max(), 0.5));
        walls.ForEach(traced.Add);
        allSteps = walls.Sum(wall => Math.Ceiling(wall.LengthM / StepM));
        overlaps = layers.ToDictionary(layer => layer.Key, layer => Compare(layer.Value, job));
    }

    /// <summary>The few layers that together draw most of the traced walls; none where the plan is a picture.</summary>
    public HashSet<string> WallLayers()
    {
        var chosen = new HashSet<string>();
        var covered = new HashSet<(Ribbon, int)>();
        double Gain(Overlap overlap) => overlap.Steps.Count(step => !covered.Contains(step)) / allSteps;
        while (
            overlaps
                .Where(layer => layer.Value.Share > (chosen.Count == 0 ? 0 : 0.5) && Gain(layer.Value) > 0.04)
                .ToList()
                is { Count: > 0 } useful
        )
        {
            var (name, best) = useful.MaxBy(layer => Gain(layer.Value) * layer.Value.Share);
            chosen.Add(name);
            covered.UnionWith(best.Steps);
        }

        return covered.Count > 0.5 * allSteps ? chosen : [];
    }

    /// <summary>Whether a layer also draws much that is no wall, such as furniture.</summary>
    public bool IsShared(string layer) => overlaps[layer].Share < PureFrom;

    /// <summary>A layer's lines without the hatching inside walls; of a shared layer, only those along walls.</summary>
    public IEnumerable<Segment> WallLines(string layer, List<Segment> lines) =>
        lines.Where(line => IsShared(layer) ? 2 * StepsOn(line).Count() >= CountSteps(line) : !IsHatching(line));

    private static int CountSteps(Segment line) =>
        (int)Math.Clamp(Math.Ceiling(line.Length / StepM), 1, MostStepsOfALine);

    private static bool IsIn(Ribbon wall, Point2 point) => wall.DistanceTo(point) < (0.71 * wall.ThicknessM) + SlackM;

    private static double Sine(Ribbon wall, Segment line) =>
        Math.Abs(wall.Direction.Cross(line.To - line.From)) / line.Length;

    private Overlap Compare(List<Segment> lines, ImportJob job)
    {
        var steps = new HashSet<(Ribbon, int)>();
        var (onWallsM, allM) = (0.0, 0.0);
        foreach (var line in lines.Where(line => job.Crop?.Covers(line.At(0.5).X, line.At(0.5).Y) != false))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var on = StepsOn(line).ToList();
            steps.UnionWith(on);
            onWallsM += line.Length * on.Count / CountSteps(line);
            allM += on.Count == 0 && Around(line) is not null ? 0 : line.Length;
        }

        return new Overlap(steps, allM > 0 ? onWallsM / allM : 0);
    }

    /// <summary>The steps of traced walls that a line runs along.</summary>
    private IEnumerable<(Ribbon, int)> StepsOn(Segment line)
    {
        var count = CountSteps(line);
        for (var i = 0; i < count; i++)
        {
            var point = line.At((i + 0.5) / count);
            if (traced.Near(point).Find(wall => Sine(wall, line) < 0.2 && IsIn(wall, point)) is { } along)
            {
                yield return (along, (int)(Math.Clamp(along.Along(point), 0, along.LengthM) / StepM));
            }
        }
    }

    /// <summary>The wall that a whole line lies in, as its end or its hatching does.</summary>
    private Ribbon? Around(Segment line) =>
        traced.Near(line.From).Find(wall => IsIn(wall, line.From) && IsIn(wall, line.To));

    private bool IsHatching(Segment line) =>
        Around(line) is { } wall && Sine(wall, line) is > 0.4 and < 0.95 && !StepsOn(line).Any();

    /// <summary>The steps of walls that a layer draws, and the share of its length that does so.</summary>
    private sealed record Overlap(HashSet<(Ribbon Wall, int Step)> Steps, double Share);
}
