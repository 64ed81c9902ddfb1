namespace PathLoss.PlaneGeometry;

/// <summary>Joins like walls that continue one another, so that a wall cut into pieces is the wall itself.</summary>
internal static class WallJoiner
{
    // A joint may lie this far off the line, in lattice units: snapping moves each point by up to 0.71.
    private const double Tolerance = 2;

    public static Segment[] Join(IReadOnlyList<Segment> walls)
    {
        var byEnd = walls
            .SelectMany((wall, index) => new[] { (Key: KeyOf(wall, wall.A), index), (Key: KeyOf(wall, wall.B), index) })
            .ToLookup(pair => pair.Key, pair => pair.index);
        var isUsed = new bool[walls.Count];
        var joined = new List<Segment>();
        for (var i = 0; i < walls.Count; i++)
        {
            if (!isUsed[i])
            {
                isUsed[i] = true;
                var end = Extend(walls[i], walls[i].A, walls[i].B);
                joined.Add(walls[i] with { A = Extend(walls[i], end, walls[i].A), B = end });
            }
        }

        return [.. joined];

        Vertex Extend(Segment wall, Vertex start, Vertex end)
        {
            // The directions from the start that keep every joint so far within tolerance; a curve soon leaves none.
            var axis = end - start;
            var least = -Math.PI;
            var most = Math.PI;
            while (true)
            {
                var angle = AngleTo(end);
                var slack = Tolerance / (end - start).Length();
                least = Math.Max(least, angle - slack);
                most = Math.Min(most, angle + slack);
                var next = byEnd[KeyOf(wall, end)]
                    .Take(64)
                    .FirstOrDefault(index => !isUsed[index] && Continues(Other(index)), -1);
                if (next < 0)
                {
                    return end;
                }

                isUsed[next] = true;
                end = Other(next);
            }

            Vertex Other(int index) => walls[index].A == end ? walls[index].B : walls[index].A;
            double AngleTo(Vertex point) => Math.Atan2(axis.Cross(point - start), axis.Dot(point - start));
            bool Continues(Vertex point) =>
                axis.Dot(point - end) > 0 && AngleTo(point) >= least && AngleTo(point) <= most;
        }
    }

    private static Segment KeyOf(Segment wall, Vertex end) => wall with { A = end, B = end };
}
