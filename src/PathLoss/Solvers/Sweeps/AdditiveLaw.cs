using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>An additive model's median as plain numbers, read off the model itself by asking it a few links.</summary>
internal sealed record AdditiveLaw(double AtOneMetreDb, double NearDbPerDecade, double DbPerDecade, double[] WallsDb)
{
    // Keeps every probe clear of the rule that no loss is below zero.
    private const double BallastDb = 500;

    public static AdditiveLaw Of(PreparedModel model, WallCrossing[] kinds, Link link, Floor floor)
    {
        var ballast = new WallCrossing { LossDb = BallastDb };
        double Median(double distanceM, params WallCrossing[] walls)
        {
            model.Bind(link with { Walls = walls }, floor, explanation: null);
            return model.LocalMean(distanceM).MedianDb;
        }

        var ballastDb = Median(1000, ballast) - Median(1000);
        var atOneMetreDb = Median(1, ballast);
        return new AdditiveLaw(
            atOneMetreDb - ballastDb,
            atOneMetreDb - Median(0.1, ballast),
            Median(10, ballast) - atOneMetreDb,
            Array.ConvertAll(kinds, wall => Median(1, ballast, wall) - atOneMetreDb)
        );
    }

    /// <summary>The loss with no walls, at a distance given by its square.</summary>
    public double OpenLossDb(double squaredM2)
    {
        var decades = MathF.Log10((float)double.MaxNative(squaredM2, Location.NearestM * Location.NearestM)) / 2;
        return AtOneMetreDb + (decades * (decades < 0 ? NearDbPerDecade : DbPerDecade));
    }

    /// <summary>A law that is nowhere above this one or the other.</summary>
    public AdditiveLaw Under(AdditiveLaw other) =>
        new(
            Math.Min(AtOneMetreDb, other.AtOneMetreDb),
            Math.Max(NearDbPerDecade, other.NearDbPerDecade),
            Math.Min(DbPerDecade, other.DbPerDecade),
            WallsDb
        );
}
