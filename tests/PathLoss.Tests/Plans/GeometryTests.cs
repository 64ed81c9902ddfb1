using PathLoss.Antennas;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Scenes;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Plans;

public class GeometryTests
{
    [Fact]
    public void BuildingBetweenTwoOutdoorPoints_ListsBothOuterWalls()
    {
        var wall = Assert.Single(Floor(Box(10, 10)).Link(-5, 5, 15, 5).Answer().Link.Walls!);
        Assert.Equal((2, true), (wall.Count, wall.Exterior));
    }

    [Fact]
    public void RayThroughAJoint_CountsOneWall()
    {
        Assert.Equal(1, Floor(Wall(5, 0, 5, 5), Wall(5, 5, 5, 10, "glass")).Link(0, 5, 10, 5).WallCount());
        Assert.Equal(1, Floor(Box(10, 10)).Link(5, 5, 15, 15).WallCount());
    }

    [Fact]
    public void RayAlongAWall_CountsNone() => Assert.Equal(0, Floor(Wall(2, 0, 8, 0)).Link(0, 0, 10, 0).WallCount());

    [Fact]
    public void CuttingWallsOrSwappingEnds_ChangesNothing()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 400; trial++)
        {
            var ends = RandomWalls(random, 1)[0];
            var link = Floor(RandomWalls(random, 10)).Link(ends.From[0], ends.From[1], ends.To[0], ends.To[1]);
            Assert.Equal(link.LossDb(), link.Reversed().LossDb(), 1e-9);
            Assert.Equal(link.LossDb(), (link with { Plan = link.Plan.Cut(10) }).LossDb(), 1e-9);
        }
    }

    [Fact]
    public void BothIndexes_FindJustTheWallsThatTestingEachOneDoes()
    {
        var random = new Random(3);
        Vertex OnGrid() => new(5000 * random.Next(-2, 22), 5000 * random.Next(-2, 18));
        for (var trial = 0; trial < 300; trial++)
        {
            var grid = new Scene(Floor(RandomWalls(random, 30))).StoreyAt(0).Obstacles.Walls;
            var walker = new SegmentWalker(grid);
            var fan = new SegmentFan(grid.Segments);
            var from = OnGrid();
            fan.CentreOn(from);
            foreach (var to in Enumerable.Range(0, 50).Select(_ => OnGrid()))
            {
                var met = Enumerable
                    .Range(0, grid.Segments.Length)
                    .Where(i => grid.Segments[i].Meets(from, to))
                    .ToList();
                Assert.Equal(met, walker.Met(from, to).ToArray().Order());
                Assert.Equal(met, fan.Met(to).ToArray().Order());
            }
        }
    }

    [Fact]
    public void TwoFloors_GiveTheDistanceInSpace_AndEachFloorsOwnWalls()
    {
        var plan = new Plan
        {
            Floors =
            [
                new() { Walls = [Wall(1, -5, 1, 5), Wall(3, -5, 3, 5, "metal")] },
                new()
                {
                    Level = 1,
                    Slab = "wood",
                    Walls = [Wall(1, -5, 1, 5, "metal"), Wall(3, -5, 3, 5, "glass")],
                },
            ],
        };
        var link = plan.Link(0, 0, 4, 0).ToLevel(1).Answer().Link;
        Assert.Equal((5, 1, "wood"), (link.DistanceM, link.FloorsCrossed, link.FloorMaterial));
        Assert.Equal(["brick", "glass"], link.Walls!.Select(wall => wall.Material));
    }

    [Theory]
    [InlineData(1.4, 0)]
    [InlineData(1.6, 1)]
    public void WallOfPartialHeight_CountsOnlyWhereItReachesTheRay(double topM, int walls) =>
        Assert.Equal(walls, Floor(Wall(5, -5, 5, 5) with { TopM = topM }).Link(0, 0, 10, 0).WallCount());

    [Fact]
    public void Area_ChargesTheMetresInsideIt()
    {
        var area = new PlanArea
        {
            Points =
            [
                [2, -1],
                [2, 1],
                [5, 1],
                [5, -1],
            ],
            LossDbPerM = 2,
        };
        var link = new Plan { Floors = [new() { Areas = [area] }] }.Link(0, 0, 10, 0) with { Model = "multi-wall" };
        Assert.Equal(Given.FreeSpace(2400, 10) + 6, link.LossDb(), 1e-6);
    }

    [Fact]
    public void MastOutside_GivesTheDepthAndAngleOfEntry()
    {
        var request = Storeys(3, Box(20, 40)).Link(-30, 0, 6, 36) with { Model = "cost231-penetration" };
        var link = request.Answer().Link;
        Assert.Equal(6 * Math.Sqrt(2), link.IndoorDistanceM!.Value, 1e-6);
        Assert.Equal(45, link.IncidenceDeg!.Value, 1e-6);
    }

    [Fact]
    public void LinkAcrossAYard_IsChargedNoSlab_AndSaysSo()
    {
        var plan = Storeys(2, Loop(0, 0, 30, 0, 30, 20, 22, 20, 22, 8, 8, 8, 8, 20, 0, 20));
        bool Warns(double y) =>
            plan.Link(4, y, 26, y).ToLevel(1).Answer().Prediction.Warnings.Any(one => one.Message.Contains("yard"));
        Assert.Equal(0, plan.Link(4, 16, 26, 16).ToLevel(1).Answer().Link.FloorsCrossed);
        Assert.True(Warns(16));
        Assert.False(Warns(4));
    }

    [Fact]
    public void LinkBesideTheOnlyWalls_SaysThatNoSlabIsCharged()
    {
        var answer = Storeys(2, Box(4, 4)).Link(10, 0, 10, 9).ToLevel(1).Answer();
        Assert.Contains(answer.Prediction.Warnings, one => one.Message.Contains("draw the outer walls"));
    }

    [Fact]
    public void ReceiverAboveItsCeiling_IsWarnedOf()
    {
        var request = Storeys(2, Box(10, 10)).Link(1, 1, 5, 5) with
        {
            Receivers =
            [
                new()
                {
                    X = 5,
                    Y = 5,
                    HeightM = 4.5,
                },
            ],
        };
        Assert.Contains(request.Answer().Prediction.Warnings, one => one.Message.Contains("higher than its storey"));
    }

    [Fact]
    public void WallTallerThanItsStorey_IsWarnedOf()
    {
        var answer = Storeys(2, Wall(5, -5, 5, 5) with { TopM = 6 }).Link(0, 0, 10, 0).Answer();
        Assert.Contains(answer.Prediction.Warnings, one => one.Message.Contains("ends at the ceiling"));
    }

    [Theory]
    [InlineData(10, 0, 15)]
    [InlineData(10, 10, 12)]
    [InlineData(-10, 0, -15)]
    public void Sector_PointsClockwiseFromNorth_AndLeavesThePathLossAlone(double x, double y, double gainDb)
    {
        var omni = Floor().Link(0, 0, x, y);
        var antenna = new Antenna
        {
            GainDbi = 15,
            AzimuthDeg = 90,
            BeamwidthDeg = 90,
            FrontToBackDb = 30,
        };
        var sector = (omni with { Transmitter = Radio with { Antenna = antenna } }).Answer();
        Assert.Equal(gainDb, sector.AntennaGainDb, 1e-6);
        Assert.Equal(omni.LossDb(), sector.Prediction.PathLossDb);
        Assert.Equal(20 + gainDb - omni.LossDb(), sector.Prediction.Budget!.ReceivedDbm, 1e-6);
    }

    [Fact]
    public void ModelThatNeedsTheFloorDescribed_RunsOnAPlan()
    {
        var request = Floor(Box(10, 10)).Link(-100, 5, 5, 5) with { Model = "turkmani-into" };
        Assert.Contains("areaM2", Assert.Throws<InputException>(request.Answer).Message);
        Assert.Equal(
            1,
            (
                request with
                {
                    Floor = new() { AreaM2 = 100, SidesInSight = 1 },
                }
            ).WallCount()
        );
    }

    [Fact]
    public void TracedMaterialFarFromTheCatalogue_IsWarnedOf()
    {
        bool Warns(string material) =>
            (Floor(Wall(5, -9, 5, 9, material)).Link(0, 0, 10, 0) with { Method = PathMethod.RayTracing })
                .Answer()
                .Prediction.Warnings.Any(one => one.Message.Contains("whole slab"));
        Assert.True(Warns("metal"));
        Assert.False(Warns("glass"));
    }

    [Fact]
    public void Tilt_IsPositiveDown() =>
        Assert.Equal(
            9,
            new Antenna
            {
                GainDbi = 9,
                BeamwidthDeg = 30,
                TiltDeg = 45,
            }.GainTowards(0, 1, -1),
            1e-9
        );
}
