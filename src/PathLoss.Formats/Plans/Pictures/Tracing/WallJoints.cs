namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Makes one wall of pieces in line, and closes corners, so that no ray slips through a joint.</summary>
internal static class WallJoints
{
    public static List<Ribbon> Close(List<Ribbon> walls, TraceSettings settings, double grainM)
    {
        var slackM = Math.Max(0.2, 3 * grainM);
        var reachM = settings.MaxThicknessM + slackM;
        var straight = IndexOf(Straightened(IndexOf(walls, reachM), slackM, grainM), reachM);
        return straight.All.ConvertAll(wall =>
            wall.Part(
                -Extension(wall.Reversed(), wall, straight, slackM),
                wall.LengthM + Extension(wall, wall, straight, slackM)
            )
        );
    }

    private static RibbonIndex IndexOf(List<Ribbon> walls, double reachM)
    {
        var index = new RibbonIndex(reachM);
        walls.ForEach(index.Add);
        return index;
    }

    private static List<Ribbon> Straightened(RibbonIndex pieces, double slackM, double grainM)
    {
        var used = new HashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        var walls = new List<Ribbon>();
        foreach (var piece in pieces.All.OrderByDescending(piece => piece.LengthM).Where(used.Add))
        {
            var wall = piece;
            bool Continues(Ribbon next) =>
                !used.Contains(next)
                && Math.Max(Math.Abs(wall.Across(next.From)), Math.Abs(wall.Across(next.To)))
                    < Math.Max(0.05, 1.5 * grainM)
                && Math.Abs(next.ThicknessM - wall.ThicknessM) < Math.Max(0.05, 2 * grainM)
                && Math.Max(wall.SpanOf(next).StartM - wall.LengthM, -wall.SpanOf(next).EndM) < slackM;

            while ((pieces.Near(wall.From).Find(Continues) ?? pieces.Near(wall.To).Find(Continues)) is { } next)
            {
                used.Add(next);
                var (startM, endM) = wall.SpanOf(next);
                wall = wall.Part(Math.Min(startM, 0), Math.Max(endM, wall.LengthM));
            }

            walls.Add(wall);
        }

        return walls;
    }

    /// <summary>How far a wall's end must move on to meet another: back, where it overshoots inside that one.</summary>
    private static double Extension(Ribbon wall, Ribbon own, RibbonIndex walls, double slackM)
    {
        double? To(Ribbon other)
        {
            var reachM = ((wall.ThicknessM + other.ThicknessM) / 2) + slackM;
            if (wall.IsParallelTo(other))
            {
                // Each of the two goes half way.
                var gapM = wall.SpanOf(other).StartM - wall.LengthM;
                return gapM > -slackM && gapM < reachM && Math.Abs(other.Across(wall.To)) < reachM - slackM
                    ? gapM / 2
                    : null;
            }

            var aheadM = (other.From - wall.To).Cross(other.Direction) / wall.Direction.Cross(other.Direction);
            return Math.Abs(aheadM) < reachM && other.DistanceTo(wall.At(wall.LengthM + aheadM)) < reachM
                ? aheadM
                : null;
        }

        var moves = walls.Near(wall.To).Where(other => !ReferenceEquals(other, own)).Select(To);
        return Math.Max(moves.Max() ?? 0, -wall.LengthM / 3);
    }
}
