using System.Text.RegularExpressions;
using PathLoss.Coverage;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Solvers;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Coverage;

public partial class CoverageTests
{
    private static readonly Bounds OnRoundNumbers = new()
    {
        MinX = -0.25,
        MinY = -0.25,
        MaxX = 10.25,
        MaxY = 8.25,
    };

    [Theory]
    [InlineData(null, "direct", 60)]
    [InlineData("multi-wall", "direct", 30)]
    [InlineData("ieee-tgax", "direct", 10)]
    [InlineData("lafortune-lecours", "direct", 5)]
    [InlineData("multi-wall", "dominantPath", 15)]
    [InlineData(null, "rayTracing", 2)]
    public void EveryCell_EqualsThePointQuery_OnHalfMetreGrids(string? model, string method, int plans)
    {
        for (var seed = 0; seed < plans; seed++)
        {
            var request = RandomRequest(new Random(seed)) with
            {
                Model = model,
                Method = Enum.Parse<PathMethod>(method, true),
            };
            var map = request.Draw();
            var byServer = request.Transmitters!.Select(radio => PointQueries(request, map.Grid, radio)).ToList();
            for (var cell = 0; cell < (map.Grid.Columns * map.Grid.Rows); cell++)
            {
                var served = byServer[(int)map.ValuesOf("bestServer")[cell]][cell].Prediction;
                Assert.Equal(
                    byServer.Max(points => points[cell].Prediction.Budget!.ReceivedDbm),
                    map.ValuesOf("receivedDbm")[cell],
                    0.011
                );
                Assert.Equal(served.PathLossDb, map.ValuesOf("pathLossDb")[cell], 0.0051);
                Assert.Equal(served.SigmaDb ?? double.NaN, map.ValuesOf("sigmaDb")[cell], 0.0051);
                Assert.Equal(
                    served.Budget!.CoverageProbability ?? double.NaN,
                    map.ValuesOf("coverageProbability")[cell],
                    0.0001
                );
            }
        }
    }

    [Fact]
    public void FreeSpace_CoversADisc_AndItsContoursAreCircles()
    {
        var map = new CoverageRequest
        {
            Plan = Floor(),
            Model = "free-space",
            Transmitters = [Radio],
            ResolutionM = 0.1,
            SensitivityDbm = 20 - Given.FreeSpace(2400, 8),
        }.Draw();
        Assert.Equal(Math.PI * 64 / 400, map.Summary.CoveredShare, 0.002);

        var ring = Assert.Single(
            Contours.Of(map.Grid, map.ValuesOf("pathLossDb"), 10).Single(contour => contour.Value == 50).Lines
        );
        Assert.Equal(ring[0], ring[^1]);
        Assert.All(ring, point => Assert.Equal(50, Given.FreeSpace(2400, double.Hypot(point.X, point.Y)), 0.02));
    }

    [Fact]
    public void GridOverTheLimit_IsRefusedWithAResolutionThatFits()
    {
        var request = new CoverageRequest
        {
            Plan = Floor(Box(300, 200)),
            Transmitters = [Radio],
            ResolutionM = 0.01,
        };
        var advice = Advice().Match(Assert.Throws<InputException>(() => request.Draw()).Message).Groups[1].Value;
        var job = new PlanJob(Predictor.Default, request);
        var resolutionM = double.Parse(advice, CultureInfo.InvariantCulture);
        var grid = GridFitter.Fit(job, GridFitter.ExtentOf(request, 0), resolutionM, WorkLimits.Default);
        Assert.InRange((grid.Columns * grid.Rows), 3_000_000, 4_000_000);
    }

    [Theory]
    [InlineData("direct")]
    [InlineData("dominantPath")]
    [InlineData("rayTracing")]
    public void CancelledMap_Stops(string method)
    {
        var request = RandomRequest(new Random(1)) with { Method = Enum.Parse<PathMethod>(method, true) };
        Assert.ThrowsAny<OperationCanceledException>(() => request.Draw(new CancellationToken(canceled: true)));
    }

    [Fact]
    public void MapCancelledPartWay_AsksItsModelForLittleMore()
    {
        using var model = new CancellingModel();
        var request = new CoverageRequest
        {
            Plan = Floor(Box(100, 100)),
            Model = "cancels",
            Transmitters = [Radio],
            ResolutionM = 0.1,
        };
        var predictor = new Predictor(new ModelCatalogue([model]));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            CoverageEngine.Draw(predictor, request, WorkLimits.Default, model.Token)
        );

        // Each thread finishes the band of rows that it is in.
        Assert.InRange(model.Calls, 100, 100 + (Environment.ProcessorCount * CellLattice.BandRows * 1000));
    }

    private static PathPrediction[] PointQueries(CoverageRequest request, Grid grid, Transmitter radio)
    {
        var centres = Enumerable
            .Range(0, (grid.Columns * grid.Rows))
            .Select(cell => new Receiver
            {
                X = cell % grid.Columns / 2.0,
                Y = cell / grid.Columns / 2.0,
                Level = request.Level,
            });
        return new PathsRequest
        {
            Plan = request.Plan,
            Model = request.Model,
            Method = request.Method,
            SensitivityDbm = request.SensitivityDbm,
            Transmitter = radio,
            Receivers = [.. centres],
        }.AnswerAll();
    }

    private static CoverageRequest RandomRequest(Random random)
    {
        PlanFloor Storey(int level) =>
            new()
            {
                Level = level,
                Walls =
                [
                    .. random.Next(2) == 0 ? Box(8, 6) : [],
                    .. RandomWalls(random, 10)
                        .Select(wall => wall with { TopM = random.Next(4) == 0 ? random.Next(2, 5) / 2.0 : null }),
                ],
                Areas =
                [
                    new()
                    {
                        Points =
                        [
                            [1, 1],
                            [random.Next(2, 9), 1],
                            [5, random.Next(2, 8)],
                        ],
                        LossDbPerM = random.Next(3),
                    },
                ],
            };

        Transmitter Placed() =>
            Radio with
            {
                X = random.Next(21) / 2.0,
                Y = random.Next(17) / 2.0,
                Level = random.Next(2),
                HeightM = random.Next(3, 6) / 2.0,
                Antenna =
                    random.Next(3) == 0
                        ? new()
                        {
                            GainDbi = 8,
                            BeamwidthDeg = 60,
                            AzimuthDeg = random.Next(360),
                        }
                        : null,
            };

        return new CoverageRequest
        {
            Plan = new() { Floors = [Storey(0), Storey(1)] },
            Transmitters = [Placed(), Placed(), Placed()],
            Level = random.Next(2),
            Bounds = OnRoundNumbers,
            ResolutionM = 0.5,
            SensitivityDbm = -55,
        };
    }

    [GeneratedRegex(@"resolutionM of ([\d.]+) would fit")]
    private static partial Regex Advice();

    private sealed class CancellingModel() : CancellationTokenSource, IPathLossModel
    {
        private int calls;

        public int Calls => calls;

        public ModelCard Card { get; } =
            new()
            {
                Id = "cancels",
                Name = "",
                Scenario = Scenario.Within,
                Equation = "",
                Source = "",
            };

        public LossDistribution Predict(ModelContext context)
        {
            if (Interlocked.Increment(ref calls) == 100)
            {
                Cancel();
            }

            return context.Normal(1);
        }
    }
}
