using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Solvers;
using static PathLoss.Tests.Buildings;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Plans;

public class SlabTests
{
    public static TheoryData<string> Methods => ["direct", "dominantPath", "rayTracing"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void CarParkOrFence_AddsNoSlabToTheTower(string method)
    {
        var tower = Storeys(4, Box(12, 12));
        var carPark = new PlanFloor { Level = -1, Walls = Box(50, 12) };
        var fence = Loop(-5, -5, 50, -5, 50, 20, -5, 20).Select(wall => wall with { TopM = 1 });
        var fenced = tower.Floors[0] with { Walls = [.. Box(12, 12), .. fence] };
        PathPrediction FromTheStreet(params PlanFloor[] floors) =>
            (
                new Plan { Floors = floors }
                    .Link(40, 6, 11, 6)
                    .ToLevel(3) with
                {
                    Method = Enum.Parse<PathMethod>(method, true),
                }
            ).Answer();

        var alone = FromTheStreet([.. tower.Floors]);
        Assert.Equal(0, alone.Link.FloorsCrossed);
        Assert.Equal(
            alone.Prediction.PathLossDb,
            FromTheStreet([carPark, .. tower.Floors]).Prediction.PathLossDb,
            0.01
        );
        Assert.Equal(0, FromTheStreet([fenced, .. tower.Floors.Skip(1)]).Link.FloorsCrossed);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Hole_LetsALinkThroughInFreeSpace(string method)
    {
        var floors = Storeys(3, Box(400, 400))
            .Floors.Select(floor => floor with { Holes = [Rectangle(190, 190, 210, 210)] });
        var link = new Plan { Floors = [.. floors] }
            .Link(196, 200, 204, 200)
            .ToLevel(2);
        var answer = (link with { Method = Enum.Parse<PathMethod>(method, true), Model = "multi-wall" }).Answer();
        Assert.Equal(0, answer.Link.FloorsCrossed);
        Assert.Equal(Given.FreeSpace(2400, 10), answer.Prediction.PathLossDb, 0.05);
    }

    [Fact]
    public void Podium_IsRoofedByTheSlabAbove_AndTheTowersSlabsEndAtItsWalls()
    {
        var plan = new Plan { Floors = [new() { Walls = Box(40, 20) }, .. Storeys(3, Box(10, 20)).Floors.Skip(1)] };
        Assert.Equal(1, plan.Link(35, 10, 9, 10).ToLevel(2).Answer().Link.FloorsCrossed);
        Assert.Equal(2, plan.Link(5, 10, 9, 10).ToLevel(2).Answer().Link.FloorsCrossed);
    }

    [Fact]
    public void LevelWithNoWalls_HasItsSlabEverywhere()
    {
        var plan = new Plan { Floors = [new() { Walls = Box(4, 4) }, new() { Level = 1 }] };
        Assert.Equal(1, plan.Link(20, 20, 25, 20).ToLevel(1).Answer().Link.FloorsCrossed);
    }

    [Fact]
    public void StatedOutline_OverridesTheWalls_AndNeedsNoWarning()
    {
        var floors = Storeys(2, Box(4, 4))
            .Floors.Select(floor => floor with { Slab = "concrete", Outline = [Rectangle(0, 0, 30, 30)] });
        var answer = new Plan { Floors = [.. floors] }
            .Link(20, 20, 25, 20)
            .ToLevel(1)
            .Answer();
        Assert.Equal(1, answer.Link.FloorsCrossed);
        Assert.Empty(answer.Prediction.Warnings);
    }

    [Fact]
    public void WideEntrance_LeavesTheLobbyInside()
    {
        var plan = Storeys(2, Loop(19, 0, 30, 0, 30, 20, 0, 20, 0, 0, 11, 0)[..^1]);
        Assert.Equal(1, plan.Link(15, 5, 15, 9).ToLevel(1).Answer().Link.FloorsCrossed);
    }

    [Fact]
    public void InferredOutline_HasTheWallsOwnCorners()
    {
        double[] corners = [0, 0, 30.3, 1.1, 29, 10.7, 10.2, 9.4, 11, 30, -2, 28.8];
        var map = new CoverageRequest
        {
            Plan = Floor(Loop(corners)),
            Transmitters = [Radio],
            ResolutionM = 5,
        }.Draw();
        var found = Assert
            .Single(map.Outline)
            .Points.Select(point => (Math.Round(point[0], 3), Math.Round(point[1], 3)));
        Assert.Equal(corners.Chunk(2).Select(point => (point[0], point[1])).Order(), found.Order());
    }

    [Fact]
    public void Scope_IsTheRequiredZonesLessHolesAndExclusions()
    {
        var floor = new PlanFloor
        {
            Walls = Box(30, 20),
            Holes = [Rectangle(2, 2, 4, 4)],
            Zones = [new() { Kind = ZoneKind.Excluded, Points = Rectangle(8, 0, 12, 5).Points }],
        };
        CoverageSummary Summary(PlanFloor one) =>
            new CoverageRequest
            {
                Plan = new() { Floors = [one] },
                Transmitters = [Radio],
            }
                .Draw()
                .Summary;

        Assert.Equal((600, 600 - 4 - 20), (Summary(floor).WithinWalls!.AreaM2, Summary(floor).InScope!.AreaM2));
        var zoned = floor with { Zones = [.. floor.Zones, new() { Points = Rectangle(0, 0, 10, 10).Points }] };
        Assert.Equal(100 - 4 - 10, Summary(zoned).InScope!.AreaM2);
    }
}
