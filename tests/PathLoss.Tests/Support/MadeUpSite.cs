using PathLoss.Calibration;
using PathLoss.Paths;
using PathLoss.Plans;

namespace PathLoss.Tests;

/// <summary>Made-up surveys with positions, and the questions that tests ask of their models.</summary>
internal static class MadeUpSite
{
    public static Position Point(double x, double y, double z = 1.5) =>
        new()
        {
            X = x,
            Y = y,
            Z = z,
        };

    public static double Apart(Position a, Position b) => double.Hypot(double.Hypot(a.X - b.X, a.Y - b.Y), a.Z - b.Z);

    /// <summary>Free space at 1 m, and an exponent of 2.5.</summary>
    public static double LawDb(Position tx, Position rx, double mhz = Surveys.Mhz) =>
        Given.FreeSpace(mhz, 1) + (25 * Math.Log10(Apart(tx, rx)));

    public static Link Between(Position tx, Position rx, string? id = null) =>
        new()
        {
            FrequencyMhz = Surveys.Mhz,
            DistanceM = Apart(tx, rx),
            TxId = id,
            TxPosition = tx,
            RxPosition = rx,
        };

    /// <summary>Seeded places on a floor of 30 × 20 m.</summary>
    public static Position[] Places(int count, int seed)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Point(Math.Round(30 * random.NextDouble(), 2), Math.Round(20 * random.NextDouble(), 2))),
        ];
    }

    /// <summary>Every transmitter at every place: the law, a further loss, and normal scatter.</summary>
    public static Survey Walk(
        Position[] transmitters,
        int places,
        Func<Position, Position, double> furtherDb,
        double sigmaDb
    )
    {
        var random = new Random(7);
        var at = Places(places, seed: 3);
        return Surveys.Of(transmitters.Length * places, i =>
        {
            var tx = transmitters[i / places];
            var rx = at[i % places];
            return new(
                Between(tx, rx, $"ap-{i / places}"),
                LawDb(tx, rx) + furtherDb(tx, rx) + (sigmaDb * random.Gaussian())
            );
        });
    }

    public static Survey With(this Survey survey, Func<Reading, Reading> change) =>
        survey with
        {
            Readings = [.. survey.Readings.Select(change)],
        };

    public static Survey Reversed(this Survey survey) => survey with { Readings = [.. survey.Readings.Reverse()] };

    public static LossPrediction Predict(this CalibrationResult fit, Link link) =>
        Predictor.Default.Predict(new PredictionRequest { CustomModel = fit.Model, Link = link });

    public static PathResult Predict(
        this CalibrationResult fit,
        Project project,
        Transmitter radio,
        Receiver receiver
    ) => Planner.Default.PredictPaths(new PathsRequest(project with { CustomModel = fit.Model }, radio, [receiver]))[0];
}
