using System.Text.Json;
using MathNet.Numerics.Distributions;
using PathLoss.Coverage;
using PathLoss.Design;
using PathLoss.Design.Assessing;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Scenes;
using static PathLoss.Tests.Buildings;
using static PathLoss.Tests.Designs;

namespace PathLoss.Tests.Design;

public class AssessmentTests
{
    private static readonly Project Disc = Hall(20, 20, RadioAt(10, 10)) with
    {
        Requirement = new() { PrimaryDbm = LevelDbm(10) },
    };

    [Fact]
    public void DiscInASquare_CoversItsShare_AndLeavesTheFourCorners()
    {
        var assessment = Disc.Assess();
        Assert.Equal((false, 400), (assessment.Passes, assessment.AreaM2));
        Assert.Equal(Math.PI / 4, assessment.Share, 0.003);
        Assert.Equal(4, assessment.Gaps.Count);
        Assert.All(assessment.Gaps, gap => Assert.Equal(100 - (25 * Math.PI), gap.AreaM2, 0.3));
        Assert.All(assessment.Gaps, gap =>
            Assert.True(gap.Cause == "primaryDbm" && double.Hypot(gap.X - 10, gap.Y - 10) > 10)
        );
        Assert.True((Disc with { Requirement = Disc.Requirement! with { Share = 0.78 } }).Assess().Passes);
    }

    [Fact]
    public void ModelWithNoSpread_GivesNoBand_AndCannotShowAConfidence()
    {
        var assessment = (
            Disc with
            {
                Requirement = new() { PrimaryDbm = -90, Confidence = 0.5 },
            }
        ).Assess();
        Assert.Equal(
            (1, false, null, null),
            (assessment.Share, assessment.Passes, assessment.ShareBand, assessment.PassProbability)
        );
        Assert.Contains(assessment.Warnings, warning => warning.Code == WarningCodes.NoSigma);
    }

    [Fact]
    public void ZoneWithItsOwnRequirement_MustPassByItself()
    {
        var corner = new PlanZone
        {
            Name = "Lab",
            Points = Rectangle(0, 0, 2, 2).Points,
            Requirement = new() { SnrDb = 60 },
        };
        var rest = new PlanZone { Points = Rectangle(0, 0, 20, 20).Points };
        var assessment = (Disc with { Requirement = new() { PrimaryDbm = -90 } })
            .WithFloor(floor => floor with { Zones = [corner, rest] })
            .Assess();
        Assert.Equal((0.99, false), (assessment.Share, assessment.Passes));
        Assert.Equal(("Lab", 4, 0), (assessment.Zones[0].Name, assessment.Zones[0].AreaM2, assessment.Zones[0].Share));
        Assert.Equal(
            [("primaryDbm", 1), ("snrDb", 0)],
            assessment.Criteria.Select(criterion => (criterion.Name, criterion.Share))
        );
    }

    [Fact]
    public void FloorWithNothingInScope_IsNeverDroppedUnsaid()
    {
        var line = Disc.WithFloor(floor => floor with { Outline = [Polygon(0, 0, 1, 1, 3, 3)] });
        Assert.Equal("plan.floors[0].outline", Assert.Throws<InputException>(line.Assess).Faults[0].Path);

        var loft = Disc.Plan.Floors[0] with { Level = 1, Holes = [Rectangle(0, 0, 20, 20)] };
        var assessment = (Disc with { Plan = new() { Floors = [Disc.Plan.Floors[0], loft] } }).Assess();
        Assert.Contains(assessment.Warnings, warning => warning.Figures?.GetValueOrDefault("level") == 1);
    }

    [Fact]
    public void ZonesConfidence_IsOfThatZone_WhateverTheProjectAsks()
    {
        bool Passes(double x, double? ofProject)
        {
            var own = new Requirement { PrimaryDbm = LevelDbm(15), Confidence = 0.95 };
            PlanZone[] zones =
            [
                new() { Points = Rectangle(0, 0, 20, 20).Points },
                new() { Points = Rectangle(x, 9, x + 1, 11).Points, Requirement = own },
            ];
            var project = Disc with
            {
                SigmaDb = 4,
                Requirement = new() { PrimaryDbm = LevelDbm(15), Confidence = ofProject },
            };
            return project.WithFloor(floor => floor with { Zones = zones }).Assess().Passes;
        }

        // Beside the radio the zone has over 20 dB to spare, and at the wall only 4 dB.
        Assert.Equal((true, false), (Passes(10, null), Passes(19, 0.01)));
    }

    [Fact]
    public void ZoneSmallerThanACell_IsStillJudged()
    {
        var sensor = new PlanZone
        {
            Points = Rectangle(3.01, 3.01, 3.1, 3.1).Points,
            Requirement = new() { PrimaryDbm = -10 },
        };
        var project = Disc with { Requirement = new() { PrimaryDbm = -90 } };
        Assert.False(
            project
                .WithFloor(floor => floor with { Zones = [new() { Points = Rectangle(0, 0, 20, 20).Points }, sensor] })
                .Assess()
                .Passes
        );
    }

    [Fact]
    public void SecondRadioInTheSameBox_IsNoSecondServer()
    {
        double Share(string? box) =>
            (
                Hall(10, 10, RadioAt(5, 5) with { AccessPoint = "a" }, RadioAt(5, 5) with { AccessPoint = box }) with
                {
                    Requirement = new() { SecondaryDbm = -80 },
                }
            )
                .Assess()
                .Share;

        Assert.Equal((0, 1), (Share("a"), Share("b")));
    }

    [Fact]
    public void Receivers_AreJudgedOneByOne_WithTheirInterference()
    {
        // At 10 m from one radio and 30 m from the other, the ratio is 20 log 3 = 9.54 dB.
        var project = Hall(40, 10, RadioAt(0, 5), RadioAt(40, 5)) with { Requirement = new() { SinrDb = 9.5 } };
        var assessment = new AssessmentRequest(project)
        {
            Receivers = [new() { X = 30, Y = 5 }, new() { X = 10.1, Y = 5 }],
        }.Assess();
        Assert.Equal([(true, "tx-2"), (false, "tx-1")], assessment.Receivers!.Select(one => (one.Passes, one.Server)));
        Assert.Equal(
            (0.5, 10.1, "sinrDb"),
            (assessment.Share, Assert.Single(assessment.Gaps).X, assessment.Gaps[0].Cause)
        );
    }

    [Theory]
    [InlineData(null, -8)]
    [InlineData(null, 12)]
    [InlineData("free-space", 5)]
    public void OneReceiver_PassesAsOftenAsItsLinkIsCovered(string? model, double marginDb)
    {
        var project = Hall(40, 10, RadioAt(0, 5)) with { Model = model, SigmaDb = model is null ? null : 6 };
        Receiver[] receivers = [new() { X = 25, Y = 5 }];
        var limitDbm =
            new PathsRequest(project, RadioAt(0, 5), receivers).Answer().Prediction.Budget!.ReceivedDbm - marginDb;
        var link = new PathsRequest(project with { SensitivityDbm = limitDbm }, RadioAt(0, 5), receivers).Answer();
        var assessment = new AssessmentRequest(project)
        {
            Receivers = receivers,
            Requirement = new() { PrimaryDbm = limitDbm },
        }.Assess();

        // Three standard errors of 1,024 draws.
        Assert.Equal(link.Prediction.Budget!.CoverageProbability!.Value, assessment.PassProbability!.Value, 0.04);
    }

    [Fact]
    public void Band_IsFarWiderThanIndependentCellsWouldGive_AndTheSameEachTime()
    {
        var project = Disc with { SigmaDb = 6 };
        var assessment = project.Assess();
        var centres = Enumerable.Range(0, 40).Select(i => (i / 2.0) - 9.75).ToList();
        var expected = centres
            .SelectMany(_ => centres, (x, y) => Normal.CDF(0, 6, LevelDbm(double.Hypot(x, y)) - LevelDbm(10)))
            .Average();
        Assert.Equal(expected, assessment.ExpectedShare!.Value, 0.015);

        // The transmitter's own 15 % of the variance alone moves every cell by ±3.8 dB, which is ±20 % of them.
        Assert.InRange(assessment.ShareBand!.Upper - assessment.ShareBand.Lower, 0.4, 0.7);
        Assert.Equal(JsonSerializer.Serialize(assessment), JsonSerializer.Serialize(project.Assess()));
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(0, 9)]
    public void ScatterFields_AreCorrelatedOverSixMetres(double eastM, double northM)
    {
        var scene = new Scene(Disc.Plan);
        var (here, there) = (ErrorDraws.NewFields(), ErrorDraws.NewFields());
        ErrorDraws.Instance.FillFields(scene.Locate(4, 4, 0, 1.5), here);
        ErrorDraws.Instance.FillFields(scene.Locate(4 + eastM, 4 + northM, 0, 1.5), there);
        Assert.Equal(1, here.Average(value => value * value), 0.1);
        Assert.Equal(Math.Exp(-(eastM + northM) / 6), here.Zip(there, (one, other) => one * other).Average(), 0.08);
    }

    [Fact]
    public void Share_EqualsThatOfThePassesLayer_OnEachFloor()
    {
        var random = new Random(3);
        var project = new Project
        {
            Plan = Of("atrium", random),
            Transmitters = Radios(random, 9),
            Requirement = new() { Profile = "data", SinrDb = 5 },
        };
        foreach (var floor in project.Assess().Floors)
        {
            var map = new CoverageRequest(project) { Level = floor.Level, Layers = ["passes"] }.Draw();
            var inScope = map.ValuesOf("passes").Where((_, cell) => map.ValuesOf("inScope")[cell] == 1);
            Assert.Equal(inScope.Average(), floor.Share, 0.0001);
        }
    }

    [Theory]
    [InlineData(20, 25.5, 86)]
    [InlineData(80, 15.5, 216.2)]
    [InlineData(20, 1, 0)]
    public void DataRate_IsTheHighestThatTheSnrAllows(double widthMhz, double snrDb, double rateMbps)
    {
        var noiseDbm = -174 + (10 * Math.Log10(widthMhz * 1e6)) + 7;
        var radio = RadioAt(-9.5, 0.5) with
        {
            WidthMhz = widthMhz,
            PowerDbm = noiseDbm + snrDb + Given.FreeSpace(5180, 10),
        };
        var map = new CoverageRequest(Hall(1, 1, radio)) { ResolutionM = 1, Layers = ["dataRateMbps"] }.Draw();
        Assert.Equal(rateMbps, Assert.Single(map.ValuesOf("dataRateMbps")), 0.01);
    }
}
