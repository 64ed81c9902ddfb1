using PathLoss.Design;
using PathLoss.Design.Placing;
using PathLoss.Plans;
using PathLoss.Solvers;
using static PathLoss.Tests.Buildings;
using static PathLoss.Tests.Designs;

namespace PathLoss.Tests.Design;

public class PlacementTests
{
    // A radio reaches 10 m, and so 19.9 m of a corridor that is 2 m wide.
    private static readonly PlacementRequest Corridor = new(Hall(76, 2))
    {
        Radio = new() { FrequencyMhz = 5180, HeightM = 1.5 },
        Requirement = new() { PrimaryDbm = LevelDbm(10), Share = 0.99 },
    };

    [Fact]
    public void Corridor_TakesAsManyAsItsLengthNeeds()
    {
        var placed = Planner.Default.Place(Corridor);
        Assert.Equal((4, true), (placed.Transmitters!.Count, placed.Assessment.Passes));
        Assert.Equal([1, 2, 3, 4], placed.Curve.Select(point => point.Count));
        Assert.Equal(19.9 / 76, placed.Curve[0].Share, 0.01);
        Assert.Equal(placed.Assessment.Share, placed.Assess().Share);
    }

    [Fact]
    public void ExistingRadios_AreKept_AndCopiedWhereNoRadioIsGiven()
    {
        Transmitter[] existing = [RadioAt(9.5, 1) with { Id = "AP-1" }, RadioAt(29, 1)];
        var placed = Planner.Default.Place(Corridor with { Radio = null, Transmitters = existing });
        Assert.Equal(existing, placed.Transmitters!.Take(2));
        Assert.Equal(
            [("AP-2", 1.5), ("AP-3", 1.5)],
            placed.Transmitters!.Skip(2).Select(radio => (radio.Id, radio.HeightM))
        );
        Assert.Contains(placed.Warnings, warning => warning.Path == "radio");
        Assert.Equal(4, Planner.Default.Place(new PlacementRequest(placed)).Transmitters!.Count);
    }

    [Fact]
    public void OneRadioWithRangeToSpare_GoesNearTheMiddle()
    {
        var radio = Assert.Single(
            Planner
                .Default.Place(
                    Corridor with
                    {
                        Plan = Hall(30, 20).Plan,
                        Requirement = new() { PrimaryDbm = -67 },
                    }
                )
                .Transmitters!
        );
        Assert.InRange(double.Hypot(radio.X - 15, radio.Y - 10), 0, 6);
    }

    [Fact]
    public void TwoRadiosForASecondLevel_AreNotPutSideBySide()
    {
        var radios = Planner
            .Default.Place(
                Corridor with
                {
                    Plan = Hall(40, 16).Plan,
                    Requirement = new() { SecondaryDbm = -60 },
                }
            )
            .Transmitters!;
        Assert.Equal(2, radios.Count);
        Assert.True(double.Hypot(radios[0].X - radios[1].X, radios[0].Y - radios[1].Y) >= 5);
    }

    [Fact]
    public void GivenCount_IsSpreadSoThatNoneOverlaps()
    {
        var placed = Planner.Default.Place(Corridor with { Count = 2 });
        Assert.Equal(2 * 19.95 / 76, placed.Assessment.Share, 0.01);
    }

    [Fact]
    public void PlaceThatNoSiteReaches_IsNamed_AndNotChased()
    {
        var barred = new PlanZone { Kind = ZoneKind.NoMounting, Points = Rectangle(40, -1, 77, 3).Points };
        var placed = Planner.Default.Place(
            (PlacementRequest)Corridor.WithFloor(floor => floor with { Zones = [barred] })
        );
        Assert.False(placed.Assessment.Passes);
        Assert.Equal(3, placed.Transmitters!.Count);
        Assert.All(placed.Transmitters, radio => Assert.True(radio.X < 40));
        var unmet = Assert.Single(placed.Warnings, warning => warning.Code == WarningCodes.RequirementUnmet);
        Assert.Equal(50.0 / 76, unmet.Figures!["reachableShare"], 0.02);
        Assert.True(placed.Assessment.Gaps[0].X > 50);
    }

    [Fact]
    public void Sites_AreInsideTheWalls_AndOutOfShaftsAndHoles()
    {
        var shaft = Drawn.Loop(2, 2, 5, 2, 5, 5, 2, 5).Select(wall => wall with { LossDb = 30 });
        var floor = new PlanFloor
        {
            Walls = [.. Drawn.Loop(0, 0, 20, 0, 20, 8, 8, 8, 8, 20, 0, 20), .. shaft],
            Holes = [Rectangle(12, 2, 16, 6)],
        };
        var job = new PlanJob(
            Predictor.Default,
            new Project
            {
                Plan = new() { Floors = [floor] },
                Transmitters = [Drawn.Radio],
            }
        );
        var sites = new MountingSites(job, heightM: 4).Find();
        Assert.True(sites.Count > 200);
        Assert.DoesNotContain(sites, site =>
            site is { X: > 8, Y: > 8 } or { X: > 2 and < 5, Y: > 2 and < 5 } or { X: > 12 and < 16, Y: > 2 and < 6 }
        );
        Assert.All(sites, site => Assert.Equal(2.9, site.HeightM, 1e-9));
    }

    [Fact]
    public void ThinFloor_LetsOneRadioServeTwoStoreys()
    {
        int Count(double slabDb)
        {
            var floors = Enumerable
                .Range(0, 2)
                .Select(level => new PlanFloor
                {
                    Level = level,
                    Slab = "slab",
                    Outline = [Rectangle(0, 0, 6, 6)],
                });
            var plan = new Plan
            {
                Materials = new Dictionary<string, PlanMaterial> { ["slab"] = new() { LossDb = slabDb } },
                Floors = [.. floors],
            };
            return Planner.Default.Place(Corridor with { Plan = plan, Model = "multi-wall" }).Transmitters!.Count;
        }

        Assert.Equal((1, 2), (Count(2), Count(30)));
    }

    [Fact]
    public void BoxOfTwoRadios_IsPlacedForItsHigherBand()
    {
        var placed = Planner.Default.Place(
            Corridor with
            {
                Radio = null,
                Radios = [Corridor.Radio! with { FrequencyMhz = 2437 }, Corridor.Radio!],
            }
        );
        Assert.Equal((8, 5180), (placed.Transmitters!.Count, placed.BandMhz));
        Assert.All(placed.Transmitters.GroupBy(radio => radio.AccessPoint), box =>
            Assert.Single(box.DistinctBy(radio => radio.X))
        );
    }

    [Fact]
    public void Confidence_TakesMoreRadios_AndIsReached()
    {
        var request = Corridor with
        {
            SigmaDb = 3,
            ResolutionM = 1,
            Requirement = Corridor.Requirement! with { Share = 0.95, Confidence = 0.9 },
        };
        var placed = Planner.Default.Place(request);
        Assert.InRange(placed.Transmitters!.Count, 5, 8);
        Assert.True(placed.Assessment is { Passes: true, PassProbability: >= 0.9 });
        var refusal = Assert.Throws<InputException>(() => Planner.Default.Place(request with { SigmaDb = null }));
        Assert.Equal("requirement.confidence", refusal.Faults[0].Path);
    }

    [Fact]
    public void CancelledWork_Stops()
    {
        var cancelled = new CancellationToken(canceled: true);
        var project = Hall(9, 9, RadioAt(1, 1));
        Assert.ThrowsAny<OperationCanceledException>(() => Planner.Default.Place(Corridor, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Planner.Default.Assess(new(project), cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Planner.Default.PlanChannels(new(project), cancelled));
    }
}
