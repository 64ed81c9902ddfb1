using System.Numerics;
using PathLoss.Coverage;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Solvers;
using static PathLoss.Tests.Drawn;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Rays;

public class RayTests
{
    private const double WavelengthM = 299.792458 / 2400;

    private static readonly RayOptions Straight = new() { MaxReflections = 0, Diffraction = false };

    [Fact]
    public void FreeSpace_IsOneRay()
    {
        var answer = Traced(Floor().Link(0, 0, 30, 0)).Answer();
        Assert.Equal(FreeSpace(2400, 30), answer.Prediction.PathLossDb, 1e-6);
        Assert.Equal(100.07, Assert.Single(answer.Trace!.Rays).DelayNs);
        Assert.Equal((0, 4.8), (answer.Trace.RmsDelaySpreadNs, answer.Prediction.SigmaDb));
    }

    [Fact]
    public void EveryReferenceSlab_IsMetAsTeByAWall_AndAsTmByAFloor()
    {
        foreach (var row in Reference.Rows("itu-p2040-slab"))
        {
            var slope = double.TanPi(row["incidence_deg"] / 180);
            var radio = Radio with { FrequencyMhz = row["frequency_mhz"] };
            var own = new Dictionary<string, PlanMaterial>
            {
                ["it"] = new() { Base = row.Text("material"), ThicknessM = row["thickness_m"] },
            };
            var wall = Floor(Wall(1.5, -900, 1.5, 900, "it")) with { Materials = own };
            var floor = new Plan { Materials = own, Floors = [new(), new() { Level = 1, Slab = "it" }] };
            var freeDb = FreeSpace(radio.FrequencyMhz, double.Hypot(3, 3 * slope));
            double ExcessDb(PathsRequest link) => Traced(link with { Transmitter = radio }, Straight).LossDb() - freeDb;

            Assert.Equal(Math.Min(row["transmission_loss_te_db"], 200), ExcessDb(wall.Link(0, 0, 3, 3 * slope)), 0.005);
            Assert.Equal(
                Math.Min(row["transmission_loss_tm_db"], 200),
                ExcessDb(floor.Link(0, 0, 0, 3 * slope).ToLevel(1)),
                0.005
            );
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(21)]
    public void MetalWall_GivesTwoRays(double metres)
    {
        var link = Floor(Wall(-500, 2, 500, 2, "metal")).Link(0, 0, metres, 0);
        var longerM = double.Hypot(metres, 4);
        var echo = Complex.FromPolarCoordinates(metres / longerM, -Math.Tau * (longerM - metres) / WavelengthM);
        var share = echo.Magnitude * echo.Magnitude;
        var asPower = Traced(link, new() { Diffraction = false }).Answer();
        var asField = Traced(link, new() { Diffraction = false, Sum = RaySum.Field });

        Assert.Equal(FreeSpace(2400, metres) - (10 * Log(1 + share)), asPower.Prediction.PathLossDb, 0.005);
        Assert.Equal(FreeSpace(2400, metres) - (20 * Log((1 - echo).Magnitude)), asField.LossDb(), 0.01);
        Assert.Equal(
            (longerM - metres) / 0.299792458 * Math.Sqrt(share) / (1 + share),
            asPower.Trace!.RmsDelaySpreadNs!.Value,
            0.01
        );
        Assert.Equal(InteractionKind.Reflection, Assert.Single(asPower.Trace.Rays[1].Interactions).Kind);
    }

    [Fact]
    public void MetalFloor_Bounces_AndAnUnnamedOneDoesNot()
    {
        var link = new Plan { Floors = [new() { Slab = "metal" }] }.Link(0, 0, 4, 0);
        Assert.Equal(FreeSpace(2400, 4) - (10 * Log(1 + (16 / 25.0))), Traced(link).LossDb(), 0.005);
        Assert.Equal(FreeSpace(2400, 4), Traced(link with { Plan = Floor() }).LossDb(), 1e-6);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void HalfPlane_Loses6DbOnItsShadowBoundary_AndHasNoJumpThere(bool asField)
    {
        var plan = Floor(Wall(200, 0, 200, -5000, "metal"));
        double ExcessDb(double y) =>
            Traced(plan.Link(0, 0, 400, y), new() { Sum = asField ? RaySum.Field : RaySum.Power }).LossDb()
            - FreeSpace(2400, 400);
        Assert.All([-0.001, 0, 0.001], y => Assert.Equal(6.02, ExcessDb(y), 0.1));

        // A knife edge at v = 2.4 loses 20.6 dB.
        Assert.Equal(20.6, ExcessDb(-2 * 2.4 * Math.Sqrt(WavelengthM * 50)), 0.5);
    }

    [Theory]
    [InlineData("brick")]
    [InlineData("concrete")]
    [InlineData("metal")]
    public void Field_IsContinuous_AcrossAWallsShadowAndReflection(string material)
    {
        var plan = Floor(Wall(5, 0, 5, -30, material));
        foreach (var x in (double[])[10, 0])
        {
            double LossDb(double y) => Traced(plan.Link(0, -2, x, y), new() { Sum = RaySum.Field }).LossDb();
            Assert.Equal(LossDb(1.9995), LossDb(2.0005), 0.1);
        }
    }

    [Fact]
    public void TopOfALowWall_IsAKnifeEdge()
    {
        double ExcessDb(double topM) =>
            Traced(Floor(Wall(5, -900, 5, 900, "metal") with { TopM = topM }).Link(0, 0, 10, 0)).LossDb()
            - FreeSpace(2400, 10);
        Assert.Equal(6.02, ExcessDb(1.499), 0.05);
        Assert.Equal(6.02, ExcessDb(1.501), 0.05);
        Assert.Equal(13.9, ExcessDb(1.5 + Math.Sqrt(WavelengthM * 1.25)), 0.1);
        Assert.Equal(0, ExcessDb(0.5), 0.01);
    }

    [Theory]
    [InlineData(1.499)]
    [InlineData(1.501)]
    public void FootOfAHangingWall_IsAKnifeEdge(double bottomM)
    {
        var link = Floor(Wall(5, -900, 5, 900, "metal") with { BottomM = bottomM }).Link(0, 0, 10, 0);
        Assert.Equal(FreeSpace(2400, 10) + 6.02, Traced(link).LossDb(), 0.05);
    }

    [Fact]
    public void SeamUnderALintel_DoesNotLeak()
    {
        var door = Wall(5, -900, 5, 900, "metal") with { TopM = 1.6 };
        var plan = Floor(door, door with { BottomM = 1.6, TopM = null });
        Assert.True(Traced(plan.Link(0, 0, 10, 0)).LossDb() > 120);
    }

    [Fact]
    public void TwoGrazedEdgesInLine_LeaveAQuarterOfTheField()
    {
        // The exact share is a third; single diffraction summed plainly would leave none.
        var plan = Floor(Wall(100, 0, 100, -900, "metal"), Wall(200, 0, 200, -900, "metal"));
        Assert.Equal(12.04, Traced(plan.Link(0, 0.001, 300, 0.001)).LossDb() - FreeSpace(2400, 300), 0.5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.001)]
    [InlineData(-0.001)]
    [InlineData(0.02)]
    public void WallAlongTheLink_IsPassedBy(double offM)
    {
        var link = Traced(Floor(Wall(7, 4, 7, 8)).Link(7, 3, 7 + offM, 9));
        Assert.Equal(FreeSpace(2400, 6), link.LossDb(), 0.1);
        Assert.Equal(link.LossDb(), link.Reversed().LossDb(), 0.01);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AntennaOnAWall_AndAnotherInLineWithIt_AreInFreeSpace(bool asField)
    {
        var options = new RayOptions { Sum = asField ? RaySum.Field : RaySum.Power };
        var link = Traced(Floor(Wall(1, 0, 1, 3, "concrete")).Link(1, 2, 1, 8), options);
        Assert.Equal(FreeSpace(2400, 6), link.LossDb(), 0.01);
        Assert.Equal(FreeSpace(2400, 6), link.Reversed().LossDb(), 0.01);
    }

    [Fact]
    public void SwappingEnds_CuttingWalls_OrPruning_ChangesNothing()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 150; trial++)
        {
            var floor = new PlanFloor
            {
                Slab = "concrete",
                Roof = "concrete",
                Walls = [.. Box(10, 8), .. RandomWalls(random, 8)],
            };
            double Within(double metres) => 0.1 + ((metres - 0.2) * random.NextDouble());
            var options = new RayOptions { Sum = trial % 2 == 0 ? RaySum.Power : RaySum.Field };
            var link = Traced(
                new Plan { Floors = [floor] }.Link(Within(10), Within(8), Within(10), Within(8)),
                options
            );
            var lossDb = link.LossDb();
            Assert.Equal(lossDb, link.Reversed().LossDb(), 0.05);
            Assert.Equal(lossDb, (link with { Plan = link.Plan.Cut(10) }).LossDb(), 0.01);
            Assert.Equal(lossDb, (link with { Rays = options with { Prunes = false } }).LossDb(), 0.1);
        }
    }

    [Fact]
    public void NoCell_ReceivesMoreThanWasSent_OrFarMoreThanInFreeSpace()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var map = new CoverageRequest
            {
                Plan = Floor(RandomWalls(new Random(seed), 14)),
                Method = PathMethod.RayTracing,
                Transmitters = [Radio with { X = 5, Y = 4 }],
                Bounds = new()
                {
                    MinX = -0.25,
                    MinY = -0.25,
                    MaxX = 10.25,
                    MaxY = 8.25,
                },
                ResolutionM = 0.5,
            }.Draw();
            foreach (var (cell, lossDb) in map.ValuesOf("pathLossDb").Index())
            {
                var metres = double.Hypot(
                    map.Grid.X(cell % map.Grid.Columns) - 5,
                    map.Grid.Y(cell / map.Grid.Columns) - 4
                );
                Assert.InRange(lossDb - FreeSpace(2400, Math.Max(metres, 0.1)), -9, 200);
            }
        }
    }

    [Theory]
    [InlineData(3.0, 3, 3.75)]
    [InlineData(1.0, 0, 3.75 - (5 / 6.0))]
    public void Area_ChargesEachRayForItsOwnMetresInside(double topM, double directM, double bouncedM)
    {
        // The bounced ray is 5 m long: it leaves the area after 3.75 m, and is under 1 m from a sixth of the way on.
        var area = new PlanArea
        {
            Points =
            [
                [-1, -1],
                [-1, 1],
                [3, 1],
                [3, -1],
            ],
            LossDbPerM = 2,
            TopM = topM,
        };
        var rays = Traced(new Plan { Floors = [new() { Slab = "metal", Areas = [area] }] }.Link(0, 0, 4, 0))
            .Answer()
            .Trace!.Rays;
        Assert.Equal(FreeSpace(2400, 4) + (2 * directM), rays[0].LossDb, 0.01);
        Assert.Equal(FreeSpace(2400, 5) + (2 * bouncedM), rays[1].LossDb, 0.02);
    }

    [Fact]
    public void Pattern_WeightsEachRay()
    {
        // The receiver is behind the sector, and the wall in front of it.
        var sector = Radio with
        {
            Antenna = new() { BeamwidthDeg = 30, FrontToBackDb = 60 },
        };
        var link = Traced(Floor(Wall(-99, 2, 99, 2, "metal")).Link(0, 0, 0, -4) with { Transmitter = sector });
        Assert.Equal(20 - FreeSpace(2400, 8), link.Answer().Prediction.Budget!.ReceivedDbm, 0.01);
    }

    [Fact]
    public void TooMuchWork_IsRefusedWithWhatWouldFit()
    {
        var link = Traced(Floor(RandomWalls(new Random(1), 400)).Link(1, 1, 9, 7), new() { MaxReflections = 6 });
        Assert.Contains("a maxReflections of 2", Assert.Throws<InputException>(() => link.Answer()).Message);
    }

    private static PathsRequest Traced(PathsRequest link, RayOptions? options = null) =>
        link with
        {
            Method = PathMethod.RayTracing,
            Rays = options,
        };
}
