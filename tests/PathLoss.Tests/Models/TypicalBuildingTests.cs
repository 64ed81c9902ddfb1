using CsCheck;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

public class TypicalBuildingTests
{
    private const string Model = "typical-building";

    private static readonly double[] Probabilities = [1e-7, 0.0005, 0.005, 0.05, 0.3, 0.5, 0.95, 0.9999];

    private static readonly Gen<WallCrossing> Wall = Gen.OneOf(
        Gen.Select(Among([.. MaterialCatalogue.All.Select(material => material.Id)]), Gen.Int[1, 12], (id, count) =>
            new WallCrossing { Material = id, Count = count }
        ),
        Gen.Double[0, 40].Select(lossDb => new WallCrossing { LossDb = lossDb })
    );

    private static readonly Gen<Link> AnyLink = Gen.Select(
        Gen.Double[2.6, 5].Select(Gen.Double[-1, 2.2]),
        Wall.List[0, 3],
        Gen.Int[0, 2],
        Among<bool?>(null, true, false),
        Among<Space?>(null, Space.Corridor),
        (logs, walls, floors, inSight, space) =>
            new Link
            {
                FrequencyMhz = Math.Pow(10, logs.Item1),
                DistanceM = Math.Pow(10, logs.Item2),
                Walls = walls,
                FloorsCrossed = floors,
                LineOfSight = inSight,
                Space = space,
            }
    );

    /// <summary>
    /// By hand, for 10 m and 20 dB of walls: σ = √(7.9² + 3² + 4²) = 9.349. The log-normal's σ ÷ R is
    /// √(e^0.09 (e^0.09 − 1)) = 0.3210, so R = 29.13, and the band is R (e^(∓0.4935) − 1) = −11.34 and +18.58.
    /// </summary>
    [Fact]
    public void Band_IsAShiftedLogNormal()
    {
        var answer = Predict(Model, At(3000, 10, "walls:[{lossDb:5,count:4}]"), "confidence:[0.9]");
        var medianDb = FreeSpace(3000, 1) + 22 + 20;
        Assert.Equal(medianDb, answer.PathLossDb, 1e-9);
        Assert.Equal(9.349, answer.SigmaDb!.Value, 0.001);
        Assert.Equal(medianDb - 11.34, answer.Bands[0].LowerDb, 0.01);
        Assert.Equal(medianDb + 18.58, answer.Bands[0].UpperDb, 0.01);
    }

    [Fact]
    public void AnotherWallOrFloorOrMetre_ImprovesNoQuantile() =>
        Check.Sample(
            AnyLink.Select(Wall),
            (link, wall) =>
            {
                var before = Loss(link);
                Link[] worse =
                [
                    link with
                    {
                        Walls = [.. link.Walls!, wall],
                    },
                    link with
                    {
                        FloorsCrossed = link.FloorsCrossed + 1,
                    },
                    link with
                    {
                        DistanceM = link.DistanceM * 1.1,
                    },
                ];
                foreach (var after in worse.Select(Loss))
                {
                    Assert.All(Probabilities, p => Assert.True(after.QuantileDb(p) >= before.QuantileDb(p) - 1e-9));
                }
            },
            seed: "000000000001",
            iter: 1500,
            threads: 1
        );

    [Fact]
    public void NoQuantile_IsFarUnderFreeSpace_AndTheProbabilityInvertsIt() =>
        AnyLink.Sample(
            link =>
            {
                var loss = Loss(link);
                var lowestDb = Math.Min(FreeSpace(link.FrequencyMhz!.Value, link.DistanceM!.Value), loss.MedianDb) - 10;
                Assert.True(loss.QuantileDb(1e-9) >= lowestDb - 1e-9);
                Assert.Equal(0, loss.ProbabilityAtMost(lowestDb - 0.01));
                Assert.Equal(0.3, loss.ProbabilityAtMost(loss.QuantileDb(0.3)), 1e-9);
                Assert.Equal(loss.QuantileDb(0.975), loss.AtScore(1.959964), 1e-3);
            },
            seed: "000000000002",
            iter: 300,
            threads: 1
        );

    [Fact]
    public void SharedErrors_LeaveRoomForLocalScatter() =>
        AnyLink
            .Select(Gen.Bool)
            .Sample(
                (counted, knowsWalls) =>
                {
                    var link = knowsWalls ? counted : counted with { Walls = null };
                    var model = ModelCatalogue.BuiltIn.Find(Model)!;
                    var context = new ModelContext(model.Card, null);
                    context.Bind(link);
                    context.StartAt(link.DistanceM!.Value);
                    var errorsDb = new double[((ISharedErrors)model).SharedErrorCount];
                    ((ISharedErrors)model).FillSharedErrors(context, errorsDb);
                    var sigmaDb = model.Predict(context).SigmaDb!.Value;
                    Assert.True(Math.Sqrt((sigmaDb * sigmaDb) - errorsDb.Sum(error => error * error)) > 4);
                    Assert.InRange(errorsDb[0], 3, 5);
                },
                seed: "000000000003",
                iter: 300,
                threads: 1
            );

    [Theory]
    [InlineData("space:'corridor',lineOfSight:true")]
    [InlineData("space:'corridor',lineOfSight:true,walls:[]")]
    [InlineData("space:'corridor',walls:[]")]
    public void CorridorInSight_IsTheSameHoweverItIsDescribed(string link) =>
        Assert.Equal(FreeSpace(5200, 1) + (16 * Log(60)), Predict("", At(5200, 60, link)).PathLossDb, 1e-9);

    [Fact]
    public void SpaceThatIsNotUsed_IsSaidToBeIgnored()
    {
        var warning = Assert.Single(Predict("", At(2437, 20, $"space:'corridor',{Walls("brick", 1)}")).Warnings);
        Assert.Equal((WarningCodes.InputIgnored, "link.space"), (warning.Code, warning.Path));
    }

    [Theory]
    [InlineData(10_000)]
    [InlineData(39_000)]
    [InlineData(140_000)]
    public void AboveTheWiFiBands_ItIsStillTheAutomaticChoice(int mhz)
    {
        var answer = Predict("", At(mhz, 12, "lineOfSight:false"));
        Assert.Equal(Model, answer.Model);
        Assert.Empty(answer.Warnings);
        Assert.Contains(WarningCodes.OutsideValidity, Predict("", At(mhz, 12, Walls("brick", 1))).Warnings.Codes());
    }

    [Theory]
    [InlineData(5000, "", 30)]
    [InlineData(5000, "lineOfSight:true", 20)]
    [InlineData(38_000, "", 26)]
    [InlineData(38_000, "lineOfSight:true,walls:[]", 16)]
    [InlineData(38_000, "lineOfSight:false", 32)]
    [InlineData(38_000, "walls:[]", 22)]
    public void Median_At10M_FollowsTheCard(int mhz, string link, double overOneMetreDb) =>
        Assert.Equal(FreeSpace(mhz, 1) + overOneMetreDb, Predict(Model, At(mhz, 10, link)).PathLossDb, 1e-9);

    [Fact]
    public void LossAndProbability_AllocateNothing()
    {
        var request = Request<PredictionRequest>(Model, At(5500, 20, $"floorsCrossed:2,{Walls("brick", 3)}"));
        var model = Predictor.Default.Prepare(request);
        double Chance()
        {
            model.Bind(request.Link, null, explanation: null);
            return model.LocalMean(20).ProbabilityAtMost(120);
        }

        var first = Chance();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var second = Chance();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, second);
        Assert.Equal(first, model.Explain(request.Link, null).Loss.ProbabilityAtMost(120), 1e-12);
    }

    private static Gen<T> Among<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static LossDistribution Loss(Link link) =>
        Predictor.Default.Prepare(new() { Model = Model, Link = link }).Explain(link, null).Loss;
}
