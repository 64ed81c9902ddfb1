using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// Turns drawn lines into walls. Lines that run side by side (a wall's two faces, or an edge that two rooms share)
/// become one centre line; the stubs that leaves at corners and jambs go; and centre lines are extended to meet.
/// </summary>
/// <param name="usualM">Lines no further apart than this are always one wall.</param>
/// <param name="job">The import.</param>
internal sealed class FaceMerger(double usualM, ImportJob job)
{
    // Up to this far apart, lines may be a thick wall's faces, or two walls with a passage between.
    private const double DoubtfulM = 1.2;

    // Faces run together for longer than they are apart, which a doorway's two jambs do not.
    private const double UsualOverlap = 0.9;
    private const double ThickOverlap = 1.5;

    private readonly double certainM = Math.Min(usualM, job.Options.MaxThicknessM ?? usualM);

    /// <summary>False where lines are edges of rooms, which are seldom the two faces of a thick wall.</summary>
    public bool SeeksThickWalls { get; init; }

    /// <summary>Where the drawing says what is a wall's body: whether a point is in one.</summary>
    public Func<Point2, bool>? IsSolid { get; init; }

    public List<PlanWall> Merge(IEnumerable<Stroke> drawn)
    {
        var pieces = FacePairs.Merge(
            Curves.Paired(drawn, job.Options.MaxThicknessM ?? certainM, job),
            certainM,
            (_, _, beside) => beside.Length > UsualOverlap * beside.Widest,
            job
        );
        pieces = WallEnds.WithoutStubs(pieces, certainM, job);
        if (IsSolid is { } isSolid)
        {
            pieces = MergeThick(pieces, DoubtfulM, (first, second, beside) =>
                CouldBeThick(first, second, beside)
                && isSolid(first.At((beside.Start + beside.End) / 2, beside.Offset / 2))
            );
        }

        if (job.Options.MaxThicknessM > certainM)
        {
            pieces = MergeThick(pieces, job.Options.MaxThicknessM.Value, CouldBeThick);
        }
        else if (SeeksThickWalls && job.Options.MaxThicknessM is null)
        {
            pieces = GuessThick(pieces);
        }

        return
        [
            .. WallEnds
                .Joined(WallRuns.Straighten(pieces, job), certainM, job)
                .Where(wall => wall.Length > Stroke.HairM)
                .Select(wall => new PlanWall
                {
                    From = ImportJob.Point(wall.From.X, wall.From.Y),
                    To = ImportJob.Point(wall.To.X, wall.To.Y),
                    Material = wall.Material,
                }),
        ];
    }

    private static bool CouldBeThick(Stroke first, Stroke second, Stretch beside) =>
        !(first.IsCentre && second.IsCentre) && beside.Length > ThickOverlap * beside.Widest;

    private static bool AreBothLone(Stroke first, Stroke second, Stretch beside) =>
        !first.IsCentre && !second.IsCentre && CouldBeThick(first, second, beside);

    private static double LengthM(IEnumerable<Stroke> strokes) => strokes.Sum(stroke => stroke.Length);

    private List<Stroke> MergeThick(List<Stroke> pieces, double reachM, FacePairs.Rule rule) =>
        WallEnds.WithoutStubs(FacePairs.Merge(pieces, reachM + Stroke.HairM, rule, job), certainM, job);

    /// <summary>
    /// Where the other walls have two faces, so have the thick ones. Any doubt that remains is a warning.
    /// </summary>
    private List<Stroke> GuessThick(List<Stroke> pieces)
    {
        var merged = MergeThick(pieces, DoubtfulM, AreBothLone);
        var usualLengthM = LengthM(pieces.Where(piece => piece.IsCentre));
        if (usualLengthM > LengthM(merged.Where(piece => !piece.IsCentre)))
        {
            Warn(WarningCodes.InputAssumed, pieces, merged, _ =>
                $"count as one thick wall. If they are two walls, set maxThicknessM={certainM}."
            );
            pieces = merged;
        }

        Warn(WarningCodes.LooksWrong, pieces, MergeThick(pieces, DoubtfulM, CouldBeThick), thickestM =>
            $"count as two walls. If they are the faces of one, set maxThicknessM={thickestM}."
        );
        return pieces;
    }

    private void Warn(string code, List<Stroke> before, List<Stroke> after, Func<double, string> outcome)
    {
        bool IsThick(Stroke stroke) => stroke.ThicknessM > certainM + Stroke.HairM;
        var lengthM = LengthM(after.Where(IsThick)) - LengthM(before.Where(IsThick));
        if (lengthM > certainM)
        {
            var thickestM = Math.Ceiling((after.Max(stroke => stroke.ThicknessM) * 100) - 0.01) / 100;
            job.Warn(
                code,
                $"Along {lengthM:0.#} m, lines run side by side up to {thickestM} m apart, and {outcome(thickestM)}"
            );
        }
    }
}
