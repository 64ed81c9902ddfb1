using PathLoss.Calibration;

namespace PathLoss.Tests;

/// <summary>Made-up surveys whose true law is known.</summary>
internal static class Surveys
{
    public const double Mhz = 2400;

    public static Reading At(double metres, double lossDb, Link? link = null) =>
        new((link ?? new Link()) with { FrequencyMhz = Mhz, DistanceM = metres }, lossDb);

    /// <summary>An exponent of 2.5, brick of 7 dB, board of 2 dB, and normal scatter.</summary>
    public static Survey WithWalls(int count, double sigmaDb, int seed)
    {
        var random = new Random(seed);
        return Of(count, _ =>
        {
            var metres = Math.Pow(10, 0.3 + (1.3 * random.NextDouble()));
            var brick = random.Next(3);
            var board = random.Next(4);
            var lossDb = Given.FreeSpace(Mhz, 1) + (25 * Math.Log10(metres)) + (7 * brick) + (2 * board);
            WallCrossing[] walls =
            [
                new() { Material = "brick", Count = brick },
                new() { Material = "drywall", Count = board },
            ];
            return At(metres, lossDb + (sigmaDb * random.Gaussian()), new() { Walls = walls });
        });
    }

    public static Survey Of(int count, Func<int, Reading> reading) =>
        new([.. Enumerable.Range(0, count).Select(i => reading(i) with { Row = i + 2 })]);

    public static CalibrationResult Fit(this Survey survey, string options = "") =>
        Calibrator.Fit(survey, Given.Parse<CalibrationOptions>(options));

    public static Coefficient Term(this CalibrationResult fit, string name) =>
        fit.Coefficients.Single(coefficient => coefficient.Name == name);

    public static LossPrediction Predict(this CalibrationResult fit, string link, string others = "") =>
        Predictor.Default.Predict(Given.Request<PredictionRequest>("", link, others) with { CustomModel = fit.Model });
}
