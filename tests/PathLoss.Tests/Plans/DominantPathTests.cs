using PathLoss.Paths;
using PathLoss.Plans;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Plans;

public class DominantPathTests
{
    [Fact]
    public void HeavyWall_IsPassedRoundItsEnd_AtTheCostOfATurn()
    {
        var answer = Routed(Floor(Wall(5, -50, 5, 5) with { LossDb = 40 }).Link(0, 0, 10, 0)).Answer();
        Assert.Equal(3, answer.Route!.Count);
        Assert.Empty(answer.Link.Walls!);
        Assert.Equal(5, answer.Link.ExtraLossDb!.Value, 0.02);
        Assert.Equal(Given.FreeSpace(2400, 10 * Math.Sqrt(2)) + 5, answer.Prediction.PathLossDb, 0.03);
    }

    [Fact]
    public void LightWall_IsCrossed()
    {
        var link = Routed(Floor(Wall(5, -50, 5, 5) with { LossDb = 3 }).Link(0, 0, 10, 0));
        Assert.Equal(Given.FreeSpace(2400, 10) + 3, link.LossDb(), 1e-6);
    }

    [Fact]
    public void HeavyArea_IsPassedRoundItsCorner_FromEitherEnd()
    {
        var wedge = new PlanArea
        {
            Points =
            [
                [4, -50],
                [6, -50],
                [5, 5],
            ],
            LossDbPerM = 500,
        };
        var link = Routed(new Plan { Floors = [new() { Areas = [wedge] }] }.Link(0, 0, 10, 0));
        Assert.Equal(Given.FreeSpace(2400, 10 * Math.Sqrt(2)) + 5, link.LossDb(), 0.1);
        Assert.Equal(link.LossDb(), Routed(link.Reversed()).LossDb(), 0.01);
    }

    [Fact]
    public void Route_NeverLosesMoreThanTheStraightLine()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 100; trial++)
        {
            var link = Routed(Floor(RandomWalls(random, 12)).Link(0.5, 0.5, 9.5, 7));
            Assert.True(link.LossDb() <= (link with { Method = PathMethod.Direct }).LossDb() + 1e-9);
        }
    }

    [Fact]
    public void SwappingTheEnds_KeepsTheLoss()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 300; trial++)
        {
            var link = Routed(Floor(RandomWalls(random, 25)).Link(0.3, 0.4, 9.7, 7.2));
            Assert.Equal(link.LossDb(), Routed(link.Reversed()).LossDb(), 0.2);
        }
    }

    [Fact]
    public void DearerWayToACorner_IsTaken_WhereItPointsOnToTheReceiver()
    {
        // Through the light wall the heavy one's end is reached for 0.2 dB less, but with 22° still to turn, not 6°.
        var plan = Floor(Wall(5, -50, 5, 5) with { LossDb = 2.5 }, Wall(15, -50, 15, 6) with { LossDb = 40 });
        var answer = Routed(plan.Link(0, 0, 25, 6)).Answer();
        Assert.Empty(answer.Link.Walls!);
        var lengthM = Math.Sqrt(50) + Math.Sqrt(101) + 10;
        Assert.Equal(Given.FreeSpace(2400, lengthM) + 2.5, answer.Prediction.PathLossDb, 0.03);
    }

    private static PathsRequest Routed(PathsRequest link) =>
        link with
        {
            Method = PathMethod.DominantPath,
            Model = "multi-wall",
        };
}
