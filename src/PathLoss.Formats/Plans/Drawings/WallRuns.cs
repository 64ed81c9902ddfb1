namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// Puts the pieces of one straight wall on one line. Linings, sills and piers shift its centre from piece to piece,
/// and a ray would slip between the pieces or cross two of them.
/// </summary>
internal static class WallRuns
{
    // A centre line says more of where a wall is than a lone line does, such as a window's at its face.
    private const double CentreWeight = 3;

    public static List<Stroke> Straighten(List<Stroke> pieces, ImportJob job)
    {
        pieces = [.. pieces.OrderByDescending(piece => piece.Length * (piece.IsCentre ? CentreWeight : 1))];
        var index = new StrokeIndex(pieces, job);
        var isTaken = new bool[pieces.Count];
        var walls = new List<Stroke>();
        for (var first = 0; first < pieces.Count; first++)
        {
            if (isTaken[first])
            {
                continue;
            }

            isTaken[first] = true;
            List<Stroke> run = [pieces[first]];
            for (var reached = 0; reached < run.Count; reached++)
            {
                foreach (var i in index.Near(run[reached], run[reached].ThicknessM + Stroke.HairM))
                {
                    if (!isTaken[i] && Continues(run[0], run[reached], pieces[i]))
                    {
                        isTaken[i] = true;
                        run.Add(pieces[i]);
                    }
                }
            }

            walls.AddRange(run.Count == 1 ? run : OnOneLine(run, job));
        }

        return walls;
    }

    /// <summary>Whether a piece touches a member of the run, and lies within the wall's body about its axis.</summary>
    private static bool Continues(Stroke axis, Stroke member, Stroke piece)
    {
        var thicknessM = Math.Max(member.ThicknessM, piece.ThicknessM);
        var offM = Math.Max(Math.Abs(axis.Across(piece.From)), Math.Abs(axis.Across(piece.To)));
        var a = SpanOf(axis, member);
        var b = SpanOf(axis, piece);
        return axis.IsParallelTo(piece)
            && offM <= (thicknessM / 2) + Stroke.HairM
            && Math.Max(a.Start, b.Start) - Math.Min(a.End, b.End) <= thicknessM + Stroke.HairM;
    }

    private static Stretch SpanOf(Stroke axis, Stroke piece)
    {
        var from = axis.Along(piece.From);
        var to = axis.Along(piece.To);
        return new Stretch(Math.Min(from, to), Math.Max(from, to), 0, 0);
    }

    /// <summary>One wall for each stretch of one material, with no gaps and no overlaps.</summary>
    private static List<Stroke> OnOneLine(List<Stroke> run, ImportJob job)
    {
        var axis = run[0];
        var ends = run.SelectMany(piece =>
                new[]
                {
                    (At: SpanOf(axis, piece).Start, Step: 1, piece),
                    (At: SpanOf(axis, piece).End, Step: -1, piece),
                }
            )
            .OrderBy(end => end.At)
            .ToList();
        var open = new List<Stroke>();
        var walls = new List<Stroke>();
        var reached = ends[0].At;
        foreach (var (at, step, piece) in ends)
        {
            job.SpendComparisons(open.Count);
            if (open.Count > 0 && at - reached > Stroke.HairM)
            {
                var material = Stroke.Heaviest(open.Select(other => other.Material));
                Extend(
                    walls,
                    new Stroke(axis.At(reached), axis.At(at), material)
                    {
                        ThicknessM = open.Max(other => other.ThicknessM),
                    }
                );
                reached = at;
            }

            if (step > 0)
            {
                open.Add(piece);
            }
            else
            {
                open.Remove(piece);
            }
        }

        return walls;
    }

    private static void Extend(List<Stroke> walls, Stroke next)
    {
        if (walls is [.., var last] && last.Material == next.Material)
        {
            walls[^1] = last with { To = next.To, ThicknessM = Math.Max(last.ThicknessM, next.ThicknessM) };
        }
        else
        {
            walls.Add(next);
        }
    }
}
