using MathNet.Numerics.LinearRegression;
using PathLoss.Paths;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>The three methods on the Auckland tower, each with the same freedom to calibrate.</summary>
internal static class MethodContest
{
    private const int Folds = 5;
    private const double StoreyM = 3;

    public static string Write(string folder, Survey survey)
    {
        var plan = Tower(Path.Combine(folder, SurveySite.Tower, "walls.csv"));
        var rows = Enum.GetValues<PathMethod>().Select(method => Row(method, survey, Predict(plan, method, survey)));
        double Auto(PathMethod method) =>
            new SurveyAnalyser()
                .Calibrate(survey, null, new() { Plan = plan, Method = method })
                .CrossValidation!.RmseDb;
        var directDb = Auto(PathMethod.Direct);
        var routedDb = Auto(PathMethod.DominantPath);
        return $"""

            ## Direct line, dominant path and ray tracing

            The Auckland tower, with its one drawn floor repeated between concrete slabs, and default settings. Each
            cell is the RMSE in dB in five folds: all links (same floor, across floors). Each column fits the same terms
            to every method by least squares, on top of the last column's: an offset; then the method's own loss, log
            distance and a factor for each floor count; then each wall material on the route, which for rays is the
            straight line.

            {AccuracyReport.Table("method | offset | + slopes and floors | + walls", rows)}

            `/v1/calibrations` with the plan and the form `auto` gives {directDb:0.00} dB by the direct line, and
            {routedDb:0.00} dB by the dominant path, with the cost of a turn fitted.
            [Floor plans](floor-plans.md#which-method) has the advice that follows from this.

            """;
    }

    private static string Row(PathMethod method, Survey survey, PathPrediction[] paths)
    {
        static double Count(PathPrediction path, string material) =>
            path.Link.Walls!.Where(wall => wall.Material == material).Sum(wall => wall.Count);
        static double[] Terms(PathPrediction path) =>
            [
                1,
                path.Prediction.PathLossDb,
                Math.Log10(path.Link.DistanceM!.Value),
                path.Link.FloorsCrossed == 1 ? 1 : 0,
                path.Link.FloorsCrossed == 2 ? 1 : 0,
                Count(path, "concrete"),
                Count(path, "plasterboard"),
            ];

        var missesDb = paths.Select((path, i) => survey.Readings[i].LossDb - path.Prediction.PathLossDb).ToArray();
        string Cell(int terms)
        {
            var errorsDb = HeldOutErrors([.. paths.Select(path => Terms(path)[..terms])], missesDb);
            double Rms(Func<int?, bool> floors) =>
                Math.Sqrt(
                    errorsDb.Where((_, i) => floors(paths[i].Link.FloorsCrossed)).Average(error => error * error)
                );
            return $"{Rms(_ => true):0.00} ({Rms(floors => floors == 0):0.00}, {Rms(floors => floors > 0):0.00})";
        }

        return $"`{Kebab.Of(method)}` | {Cell(1)} | {Cell(5)} | {Cell(7)}";
    }

    private static double[] HeldOutErrors(double[][] terms, double[] valuesDb)
    {
        T[] Without<T>(T[] all, int fold) => [.. all.Where((_, i) => i % Folds != fold)];
        var fits = Enumerable
            .Range(0, Folds)
            .Select(fold => Solve(Without(terms, fold), Without(valuesDb, fold)))
            .ToList();
        return [.. terms.Select((row, i) => row.Zip(fits[i % Folds], (x, value) => x * value).Sum() - valuesDb[i])];
    }

    /// <summary>A faint ridge, since an additive method's own loss is a sum of the other terms.</summary>
    private static double[] Solve(double[][] terms, double[] valuesDb)
    {
        var count = terms[0].Length;
        var ridge = Enumerable
            .Range(0, count)
            .Select(i => Enumerable.Range(0, count).Select(j => i == j ? 1e-3 : 0).ToArray());
        return MultipleRegression.QR<double>([.. terms, .. ridge], [.. valuesDb, .. new double[count]]);
    }

    private static PathPrediction[] Predict(Plan plan, PathMethod method, Survey survey)
    {
        var places = new SurveyPlaces(new Scene(plan), survey, new SurveySetup());
        return
        [
            .. survey.Readings.Select(reading =>
            {
                var location = places.ReceiverOf(reading);
                var request = new PathsRequest
                {
                    Plan = plan,
                    Method = method,
                    Transmitter = places.TransmitterOf(reading),
                    Receivers =
                    [
                        new()
                        {
                            X = location.X,
                            Y = location.Y,
                            Level = location.Level,
                            HeightM = location.HeightM,
                        },
                    ],
                };
                return PathPlanner.Predict(Predictor.Default, request, WorkLimits.Default, default)[0];
            }),
        ];
    }

    public static Plan Tower(string wallsFile)
    {
        static PlanWall Wall(string[] cells)
        {
            var numbers = Array.ConvertAll(cells[..4], cell => double.Parse(cell, CultureInfo.InvariantCulture));
            return new PlanWall
            {
                From = numbers[..2],
                To = numbers[2..],
                Material = cells[4],
            };
        }

        var floor = new PlanFloor
        {
            HeightM = StoreyM,
            Slab = "concrete",
            Roof = "concrete",
            Walls = [.. File.ReadLines(wallsFile).Skip(1).Select(line => Wall(line.Split(',')))],
        };
        return new Plan { Floors = [.. Enumerable.Range(0, 5).Select(level => floor with { Level = level })] };
    }
}
