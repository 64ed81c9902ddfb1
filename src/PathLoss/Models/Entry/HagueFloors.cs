namespace PathLoss.Models.Entry;

/// <summary>How the entry loss of a building in The Hague changes with the floor (Martijn and Herben 2003).</summary>
/// <param name="GainDbPerFloor">Table II, up to floor 6. It carries the first floor's figure downwards.</param>
/// <param name="Measured">Table I: the street's level less each floor's, and that floor's σ.</param>
internal sealed record HagueFloors(double GainDbPerFloor, HagueFloors.Row[] Measured)
{
    public static readonly Dictionary<string, HagueFloors> ByPreset = new()
    {
        ["hague-b1"] = new(1.7, [new(1, 13, 2), new(3, 12, 3), new(5, 5, 4), new(7, 4, 6)]),
        ["hague-b2"] = new(2.2, [new(1, 5, 4), new(4, -5, 8), new(7, -8, 6)]),
        ["hague-b3"] = new(
            1.4,
            [
                new(1, 4, 7),
                new(2, 3, 5),
                new(5, -1, 9),
                new(6, -3, 5),
                new(7, -2, 5),
                new(8, -1, 6),
                new(9, -1, 9),
                new(10, 0, 4),
                new(12, 4, 6),
            ]
        )
        {
            LossAboveDbPerFloor = 1.1,
        },
    };

    /// <summary>Table II's slope above floor 6, where the paper gives one.</summary>
    public double LossAboveDbPerFloor { get; init; }

    public Row At(int level)
    {
        var (lowest, highest) = (Measured[0], Measured[^1]);
        if (level <= lowest.Level)
        {
            return new(level, lowest.LossDb + (GainDbPerFloor * (lowest.Level - level)), lowest.SigmaDb);
        }

        if (level >= highest.Level)
        {
            return new(level, highest.LossDb + (LossAboveDbPerFloor * (level - highest.Level)), highest.SigmaDb);
        }

        var next = 1;
        while (Measured[next].Level < level)
        {
            next++;
        }

        var (below, above) = (Measured[next - 1], Measured[next]);
        var share = (double)(level - below.Level) / (above.Level - below.Level);
        return new(
            level,
            double.Lerp(below.LossDb, above.LossDb, share),
            double.Lerp(below.SigmaDb, above.SigmaDb, share)
        );
    }

    public readonly record struct Row(int Level, double LossDb, double SigmaDb);
}
