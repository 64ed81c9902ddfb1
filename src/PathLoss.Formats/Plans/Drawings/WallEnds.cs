namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Tidies what pairing faces leaves at corners and jambs.</summary>
internal static class WallEnds
{
    /// <summary>Drops the short lone lines at a wall's body: its end, or the outer face round a corner.</summary>
    public static List<Stroke> WithoutStubs(List<Stroke> pieces, double usualM, ImportJob job)
    {
        var centres = pieces.FindAll(piece => piece.IsCentre);
        var index = new StrokeIndex(centres, job);
        bool IsStubOf(Stroke centre, Stroke line) =>
            Math.Max(line.Length, centre.DistanceTo(line.Middle)) <= Math.Max(usualM, centre.ThicknessM) + Stroke.HairM;

        return pieces.FindAll(piece =>
            piece.IsCentre || !index.Near(piece, usualM).Any(i => IsStubOf(centres[i], piece))
        );
    }

    /// <summary>Moves the ends of centre lines to the walls that they meet.</summary>
    public static List<Stroke> Joined(List<Stroke> lines, double usualM, ImportJob job)
    {
        var index = new StrokeIndex(lines, job);
        Point2 End(int own, Stroke line)
        {
            var near = index.Near(line with { From = line.To }, Math.Max(usualM, line.ThicknessM));
            var moves = near.Where(i => i != own).Select(i => MoveToMeet(line, lines[i], usualM));
            return line.At(line.Length + (moves.Min() ?? 0));
        }

        return
        [
            .. lines.Select(
                (line, i) =>
                    line.IsCentre
                        ? line with
                        {
                            From = End(i, line with { From = line.To, To = line.From }),
                            To = End(i, line),
                        }
                        : line
            ),
        ];
    }

    /// <summary>
    /// How far on a line's end must go to meet another; back, where it overshoots inside that one's body.
    /// </summary>
    private static double? MoveToMeet(Stroke line, Stroke other, double usualM)
    {
        var reachM = Math.Max(usualM, Math.Max(line.ThicknessM, other.ThicknessM));
        if (line.IsParallelTo(other))
        {
            // Each of the two goes half way, where both are free to move.
            var gapM = Math.Min(line.Along(other.From), line.Along(other.To)) - line.Length;
            var isInLine = Math.Abs(line.Across(other.From)) <= usualM / 2 && gapM >= -Stroke.HairM && gapM <= usualM;
            return isInLine ? Math.Max(other.IsCentre ? gapM / 2 : gapM, 0) : null;
        }

        var aheadM = (other.From - line.To).Cross(other.Direction) / line.Direction.Cross(other.Direction);
        var backM = Math.Min(other.ThicknessM / 2, line.Length / 2) + Stroke.HairM;
        return aheadM >= -backM && aheadM <= reachM && other.DistanceTo(line.At(line.Length + aheadM)) <= reachM
            ? aheadM
            : null;
    }
}
