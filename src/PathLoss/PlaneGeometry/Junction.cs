namespace PathLoss.PlaneGeometry;

/// <summary>A wall as it leaves a junction.</summary>
internal readonly record struct Arm(int Wall, double AngleRad);

/// <summary>A place where walls end or meet, with its arms anticlockwise from east.</summary>
internal sealed record Junction(Vertex At, Arm[] Arms)
{
    /// <summary>Drawn walls miss one another by centimetres; ends as near as this, in lattice units, meet.</summary>
    public const double Reach = 500;

    private const int MaxArms = 8;

    /// <summary>The junctions of the chosen walls; those of different floors are kept apart.</summary>
    public static List<Junction> Find(SegmentGrid grid, Func<Segment, bool> isChosen, Func<Segment, int> storeyOf)
    {
        var junctions = new List<Junction>();
        var taken = new HashSet<(int Wall, Vertex End)>();
        var walls = grid.Segments;
        var ends = Enumerable
            .Range(0, walls.Length)
            .Where(i => isChosen(walls[i]))
            .SelectMany(i => new[] { (Wall: i, End: walls[i].A), (Wall: i, End: walls[i].B) })
            .OrderBy(pair => (pair.End.X, pair.End.Y));
        foreach (var (wall, end) in ends.Where(pair => !taken.Contains(pair)))
        {
            var arms = new List<Arm>();
            foreach (
                var index in grid.Within(end, Reach)
                    .Where(i => isChosen(walls[i]) && storeyOf(walls[i]) == storeyOf(walls[wall]))
            )
            {
                foreach (
                    var (tip, other) in new[] { (walls[index].A, walls[index].B), (walls[index].B, walls[index].A) }
                )
                {
                    if ((tip - end).Length() <= Reach)
                    {
                        taken.Add((index, tip));
                    }
                    else
                    {
                        arms.Add(new Arm(index, Turn(Math.Atan2(tip.Y - other.Y, tip.X - other.X))));
                    }
                }
            }

            if (arms.Count is > 0 and <= MaxArms)
            {
                junctions.Add(new Junction(end, [.. arms.OrderBy(arm => arm.AngleRad)]));
            }
        }

        return junctions;
    }

    /// <summary>An angle brought into [0, 2π).</summary>
    public static double Turn(double angleRad) => angleRad - (Math.Tau * Math.Floor(angleRad / Math.Tau));

    /// <summary>The open angle from an arm anticlockwise to the next.</summary>
    public double GapAfter(int arm) =>
        arm + 1 < Arms.Length
            ? Arms[arm + 1].AngleRad - Arms[arm].AngleRad
            : Arms[0].AngleRad + Math.Tau - Arms[arm].AngleRad;
}
