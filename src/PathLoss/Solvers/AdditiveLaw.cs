using PathLoss.Descriptors;
using PathLoss.Prediction;

namespace PathLoss.Solvers;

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
}
