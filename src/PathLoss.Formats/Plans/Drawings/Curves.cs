namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// Pairs the faces of curved walls that are drawn as many short lines. Two faces are seldom cut at the same places, so
/// their lines cannot be paired one by one: the longest face is moved to the wall's middle, and the others go.
/// </summary>
internal sealed class Curves
{
    private const double LongestChordM = 2.5;

    // The sines of 0.05° and 10°, between which a curve turns from one chord to the next.
    private const double LeastTurnSine = 0.0009;
    private const double MostTurnSine = 0.17;
    private const int FewestChords = 3;

    private readonly List<Stroke> chords = [];
    private readonly List<int> curveOf = [];
    private readonly Dictionary<(int Curve, Point2 At), Point2> centred = [];
    private readonly StrokeIndex index;
    private readonly double reachM;

    private Curves(List<List<Stroke>> curves, double reachM, ImportJob job)
    {
        this.reachM = reachM;
        foreach (var (number, curve) in curves.OrderByDescending(curve => curve.Sum(chord => chord.Length)).Index())
        {
            chords.AddRange(curve);
            curveOf.AddRange(curve.Select(_ => number));
        }

        index = new StrokeIndex(chords, job);
    }

    /// <summary>The same lines, but with one curve wherever several run side by side within reach.</summary>
    public static IEnumerable<Stroke> Paired(IEnumerable<Stroke> drawn, double reachM, ImportJob job)
    {
        var runs = new List<List<Stroke>>();
        foreach (var stroke in drawn.Where(stroke => stroke.Length > 0))
        {
            if (runs.Count == 0 || !BendsInto(runs[^1][^1], stroke))
            {
                runs.Add([]);
            }

            runs[^1].Add(stroke);
        }

        var isCurve = runs.ToLookup(run => run.Count >= FewestChords);
        return isCurve[false].SelectMany(run => run).Concat(new Curves([.. isCurve[true]], reachM, job).CentreLines());
    }

    private static bool BendsInto(Stroke before, Stroke after) =>
        (after.From - before.To).Length() < 1e-6
        && Math.Max(before.Length, after.Length) <= LongestChordM
        && before.Direction.Dot(after.Direction) > 0
        && Math.Abs(before.Direction.Cross(after.Direction)) is > LeastTurnSine and < MostTurnSine;

    private IEnumerable<Stroke> CentreLines()
    {
        var isKept = new bool[chords.Count];
        foreach (var (own, chord) in chords.Index())
        {
            var beside = Beside(own, chord.Middle);
            isKept[own] = !beside.Exists(other => isKept[other]);
            if (isKept[own])
            {
                var materials = beside.Where(other => other > own).Append(own).Select(other => chords[other].Material);
                yield return new Stroke(Centred(own, chord.From), Centred(own, chord.To), Stroke.Heaviest(materials));
            }
        }
    }

    /// <summary>The chords of other curves that run past a point of this one.</summary>
    private List<int> Beside(int own, Point2 point)
    {
        var slackM = reachM * MostTurnSine / 2;
        return
        [
            .. index
                .Near(new Stroke(point, point, ""), reachM)
                .Where(other =>
                    curveOf[other] != curveOf[own]
                    && chords[other] is var chord
                    && Math.Abs(chord.Direction.Cross(chords[own].Direction)) < 2 * MostTurnSine
                    && Math.Abs(chord.Across(point)) <= reachM
                    && Math.Abs(chord.Along(point) - (chord.Length / 2)) <= (chord.Length / 2) + slackM
                ),
        ];
    }

    /// <summary>
    /// Half way between the outermost faces at a point. A longer curve is already part of another wall.
    /// </summary>
    private Point2 Centred(int own, Point2 point)
    {
        // The two chords that meet at a point must move it alike.
        if (!centred.TryGetValue((curveOf[own], point), out var centre))
        {
            var others = Beside(own, point).Where(other => other > own).Select(other => chords[other]);
            var feet = others.Select(chord => chord.At(chord.Along(point))).Append(point).ToList();
            centre = (feet.MinBy(chords[own].Across) + feet.MaxBy(chords[own].Across)) * 0.5;
            centred[(curveOf[own], point)] = centre;
        }

        return centre;
    }
}
