namespace PathLoss.PlaneGeometry;

/// <summary>
/// Where walls are drawn over one another, as between two rooms that are each a rectangle, keeps only the heaviest.
/// </summary>
internal static class WallOverlaps
{
    /// <summary>
    /// Walls this close, in lattice units, are one wall: coordinates are often rounded to a centimetre.
    /// </summary>
    private const double SameLine = 150;

    /// <summary>The walls less the parts that a heavier one covers. Among equals the first is kept.</summary>
    public static List<Segment> Remove(Segment[] walls, Func<int, double> weightOfKind)
    {
        Segment[] ranked =
        [
            .. walls
                .Distinct()
                .OrderByDescending(wall => weightOfKind(wall.Kind))
                .ThenByDescending(wall => wall.Along.Dot(wall.Along)),
        ];
        var grid = new SegmentGrid(ranked);
        var kept = new List<Segment>(ranked.Length);
        for (var i = 0; i < ranked.Length; i++)
        {
            List<Segment> pieces = [ranked[i]];
            var (firstRow, lastRow) = grid.RowsNear(ranked[i].A, ranked[i].B, SameLine);
            for (var row = firstRow; row <= lastRow; row++)
            {
                foreach (var heavier in grid.Near(ranked[i].A, ranked[i].B, row, SameLine))
                {
                    if (heavier < i && pieces.Count > 0 && AreParallel(ranked[i], ranked[heavier]))
                    {
                        pieces = Less(pieces, ranked[heavier]);
                    }
                }
            }

            kept.AddRange(pieces);
        }

        return kept;
    }

    private static bool AreParallel(in Segment one, in Segment other) =>
        10 * Math.Abs((double)one.Along.Cross(other.Along)) < Math.Abs(one.Along.Dot(other.Along));

    private static List<Segment> Less(List<Segment> pieces, Segment cover) =>
        pieces.Exists(piece => SharedPart(piece, cover) is not null)
            ? [.. pieces.SelectMany(piece => Less(piece, cover))]
            : pieces;

    private static IEnumerable<Segment> Less(Segment wall, Segment cover)
    {
        if (SharedPart(wall, cover) is not var (from, to))
        {
            return [wall];
        }

        Segment[] rest =
        [
            wall with
            {
                B = from,
            },
            wall with
            {
                A = to,
            },
            wall with
            {
                A = from,
                B = to,
                Top = cover.Bottom,
            },
            wall with
            {
                A = from,
                B = to,
                Bottom = cover.Top,
            },
        ];
        return rest.Where(piece => piece.A != piece.B && piece.Bottom < piece.Top);
    }

    /// <summary>
    /// The stretch of a wall that another covers. Its ends are the other's own, so that no slit opens.
    /// </summary>
    private static (Vertex From, Vertex To)? SharedPart(Segment wall, Segment cover)
    {
        var along = wall.Along;
        var (start, end) = along.Dot(cover.Along) > 0 ? (cover.A, cover.B) : (cover.B, cover.A);
        var from = along.Dot(start - wall.A) > 0 ? start : wall.A;
        var to = along.Dot(end - wall.B) < 0 ? end : wall.B;
        bool IsOnBoth(Vertex point) => wall.DistanceTo(point) <= SameLine && cover.DistanceTo(point) <= SameLine;

        var sharesHeight = wall.Bottom < cover.Top && cover.Bottom < wall.Top;
        return sharesHeight && along.Dot(to - from) > 0 && IsOnBoth(from) && IsOnBoth(to) ? (from, to) : null;
    }
}
