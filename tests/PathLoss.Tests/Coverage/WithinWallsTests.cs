using PathLoss.Coverage;
using PathLoss.Plans;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Coverage;

public class WithinWallsTests
{
    private static readonly PlanWall[] Ell = Loop(0, 0, 30, 0, 30, 10, 10, 10, 10, 30, 0, 30);

    [Fact]
    public void LShapedFloor_IsAllCovered_ThoughItsRectangleIsNot()
    {
        var summary = Summary(Floor([.. Ell.Select(wall => wall with { LossDb = 100 })]), Radio with { X = 5, Y = 5 });
        Assert.Equal(0.5556, summary.CoveredShare);
        Assert.Equal(500, summary.WithinWalls!.AreaM2);
        Assert.Equal(1, summary.WithinWalls.CoveredShare);
        Assert.Equal(1, summary.WithinWalls.Servers.Single().ServedShare);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(17)]
    [InlineData(45)]
    [InlineData(200)]
    public void DoorwaysAndWindows_AreClosed_AtAnyAngle(double angleDeg)
    {
        var (sin, cos) = double.SinCosPi(angleDeg / 180);
        double[] Turned(double[] p) => [(p[0] * cos) - (p[1] * sin), (p[0] * sin) + (p[1] * cos)];
        var gapped = Floor(Ell).Cut(11).Floors[0].Walls!.Where((_, i) => i % 11 is not (3 or 7));
        var plan = Floor([.. gapped.Select(wall => wall with { From = Turned(wall.From), To = Turned(wall.To) })]);
        Assert.Equal(500, Summary(plan, Radio).WithinWalls!.AreaM2, 2.0);
    }

    [Fact]
    public void CorridorBetweenTwoRooms_IsEnclosed_ButNotAStreetBetweenTwoBuildings()
    {
        double AreaM2(double gap) =>
            Summary(
                Floor([.. Box(10, 10), .. Loop(10 + gap, 0, 20 + gap, 0, 20 + gap, 10, 10 + gap, 10)]),
                Radio
            ).WithinWalls!.AreaM2;
        Assert.Equal(220, AreaM2(2));
        Assert.Equal(200, AreaM2(8));
    }

    [Fact]
    public void EntranceAcrossACorner_OrInACurve_IsClosed()
    {
        var cornerCut = Loop(30, 1, 30, 20, 0, 20, 0, 0, 29, 0)[..^1];
        Assert.Equal(599.5, Summary(Floor(cornerCut), Radio).WithinWalls!.AreaM2, 0.5);

        var points = Enumerable.Range(0, 60).Select(i => double.SinCosPi(i / 30.0));
        var round = Loop([.. points.SelectMany(point => new[] { 10 * point.CosPi, 10 * point.SinPi })])[..^2];
        Assert.Equal(100 * Math.PI, Summary(Floor(round), Radio).WithinWalls!.AreaM2, 1.5);
    }

    [Fact]
    public void LowFence_EnclosesNothing()
    {
        var fence = Loop(-20, -20, 30, -20, 30, 30, -20, 30).Select(wall => wall with { TopM = 0.5 });
        Assert.Equal(100, Summary(Floor([.. Box(10, 10), .. fence]), Radio).WithinWalls!.AreaM2);
    }

    [Fact]
    public void OneRoomOfAFloorThatIsOpenAtOneSide_DoesNotStandForTheFloor() =>
        Assert.Null(Summary(Floor([.. Box(30, 20)[..^1], .. Loop(5, 5, 10, 5, 10, 10, 5, 10)]), Radio).WithinWalls);

    [Fact]
    public void EachLevel_HasItsOwn()
    {
        var plan = new Plan { Floors = [new() { Walls = Box(20, 20) }, new() { Level = 1, Walls = Box(8, 5) }] };
        Assert.Equal(400, Summary(plan, Radio).WithinWalls!.AreaM2);
        Assert.Equal(40, Summary(plan, Radio with { Level = 1 }).WithinWalls!.AreaM2);
    }

    [Fact]
    public void LoosePartitions_EncloseNothing()
    {
        Assert.Null(Summary(Floor(), Radio).WithinWalls);
        Assert.Null(Summary(Floor(Wall(5, 0, 5, 10), Wall(0, 3, 12, 9)), Radio).WithinWalls);
    }

    private static CoverageSummary Summary(Plan plan, Transmitter radio) =>
        new CoverageRequest
        {
            Plan = plan,
            Model = "multi-wall",
            Transmitters = [radio],
            Level = radio.Level,
            ResolutionM = 0.1,
        }
            .Draw()
            .Summary;
}
