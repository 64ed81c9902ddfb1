using PathLoss.Coverage;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Solvers;

namespace PathLoss.Tests;

/// <summary>Small plans, and the questions that tests ask of them.</summary>
internal static class Drawn
{
    public static readonly Transmitter Radio = new()
    {
        X = 0,
        Y = 0,
        HeightM = 1.5,
        FrequencyMhz = 2400,
    };

    public static PlanWall Wall(double x1, double y1, double x2, double y2, string material = "brick") =>
        new()
        {
            From = [x1, y1],
            To = [x2, y2],
            Material = material,
        };

    public static PlanWall[] Loop(params double[] xy) =>
        [.. xy.Chunk(2).Zip([.. xy.Chunk(2).Skip(1), xy[..2]], (a, b) => Wall(a[0], a[1], b[0], b[1]))];

    public static PlanWall[] Box(double width, double depth) => Loop(0, 0, width, 0, width, depth, 0, depth);

    public static Plan Floor(params PlanWall[] walls) => Storeys(1, walls);

    public static Plan Storeys(int count, params PlanWall[] walls) =>
        new()
        {
            Floors = [.. Enumerable.Range(0, count).Select(level => new PlanFloor { Level = level, Walls = walls })],
        };

    public static Plan Cut(this Plan plan, int pieces)
    {
        double[] Along(PlanWall wall, int i) =>
            [.. wall.From.Zip(wall.To, (a, b) => double.Lerp(a, b, (double)i / pieces))];
        IEnumerable<PlanWall> Pieces(PlanWall wall) =>
            Enumerable.Range(0, pieces).Select(i => wall with { From = Along(wall, i), To = Along(wall, i + 1) });
        return plan with
        {
            Floors = [.. plan.Floors.Select(floor => floor with { Walls = [.. floor.Walls!.SelectMany(Pieces)] })],
        };
    }

    /// <summary>Walls with their ends on a half-metre grid of 10 × 8 m, so that ties are common.</summary>
    public static PlanWall[] RandomWalls(Random random, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    var x = random.Next(21) / 2.0;
                    var y = random.Next(17) / 2.0;
                    var way = random.Next(3);
                    var material = ((string[])["brick", "drywall", "concrete", "glass"])[random.Next(4)];
                    return Wall(
                        x,
                        y,
                        way == 0 ? x : random.Next(21) / 2.0,
                        way == 1 ? y : random.Next(17) / 2.0,
                        material
                    );
                }),
        ];

    public static PathsRequest Link(this Plan plan, double x1, double y1, double x2, double y2) =>
        new()
        {
            Plan = plan,
            Transmitter = Radio with { X = x1, Y = y1 },
            Receivers = [new() { X = x2, Y = y2 }],
        };

    public static PathsRequest Reversed(this PathsRequest request) =>
        request.Plan.Link(
            request.Receivers[0].X,
            request.Receivers[0].Y,
            request.Transmitter.X,
            request.Transmitter.Y
        ) with
        {
            Method = request.Method,
            Rays = request.Rays,
        };

    public static PathsRequest ToLevel(this PathsRequest request, int level) =>
        request with
        {
            Receivers = [request.Receivers[0] with { Level = level }],
        };

    public static PathPrediction[] AnswerAll(this PathsRequest request) =>
        PathPlanner.Predict(Predictor.Default, request, WorkLimits.Default, CancellationToken.None);

    public static PathPrediction Answer(this PathsRequest request) => request.AnswerAll().Single();

    public static double LossDb(this PathsRequest request) => request.Answer().Prediction.PathLossDb;

    public static int WallCount(this PathsRequest request) => request.Answer().Link.Walls!.Sum(wall => wall.Count);

    public static CoverageMap Draw(this CoverageRequest request, CancellationToken cancellation = default) =>
        Planner.Default.Map(request, cancellation);
}
