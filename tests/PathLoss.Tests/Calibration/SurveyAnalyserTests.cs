using PathLoss.Calibration;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Surveys;
using static PathLoss.Tests.Given;
using static PathLoss.Tests.MadeUpSite;

namespace PathLoss.Tests.Calibration;

public class SurveyAnalyserTests
{
    private static readonly SurveyAnalyser Analyser = new();
    private static readonly Plan Open = Drawn.Floor(Drawn.Box(30, 20));
    private static readonly Transmitter Ap = Drawn.Radio with { Id = "ap", X = 1, Y = 10, PowerDbm = 17 };

    /// <summary>The pattern is TR 38.901's parabola, 12 (θ / 65°)², down to the front-to-back ratio.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sector_IsTakenOutOfTheReadings(bool hasPlan)
    {
        var sector = Ap with
        {
            Antenna = new()
            {
                GainDbi = 15,
                AzimuthDeg = 90,
                BeamwidthDeg = 65,
            },
        };
        double GainDb(Position rx) =>
            15 - Math.Min(12 * Math.Pow(double.RadiansToDegrees(Math.Atan2(rx.Y - 10, rx.X - 1)) / 65, 2), 25);
        var survey = Sheet("AP", rx => 17 + GainDb(rx) - 2 - LawDb(Point(1, 10), rx));
        var setup = new SurveySetup
        {
            Plan = hasPlan ? Open : null,
            Transmitters = [sector],
            RxGainDbi = -2,
        };
        var fit = Analyser.Calibrate(survey, new() { Form = CalibrationForm.FloatingIntercept }, setup);
        Assert.Equal(FreeSpace(Surveys.Mhz, 1), fit.Term("intercept").Value, 1e-6);
        Assert.Equal(2.5, fit.Term("exponent").Value, 1e-6);
        Assert.False(fit.Model.PowerIsUnknown);
        Assert.Equal(0, Analyser.Evaluate(survey, new() { CustomModel = fit.Model }, setup).Models[0].RmseDb, 1e-4);
    }

    [Fact]
    public void AccessPoint_NamesTheRadioOfTheSurveyedBand()
    {
        Transmitter[] box =
        [
            Ap with
            {
                Id = "low",
                AccessPoint = "hall",
            },
            Ap with
            {
                Id = "high",
                AccessPoint = "hall",
                FrequencyMhz = 5500,
            },
        ];
        var survey = Sheet("hall", rx => 17 - LawDb(Point(1, 10), rx, 5500));
        var fit = Analyser.Calibrate(survey, null, new() { Transmitters = box, BandMhz = 5180 });
        Assert.Equal(("high", 5500), (fit.Transmitters[0].Id, fit.Transmitters[0].FrequencyMhz));
        Assert.Equal(0, fit.Term("offset").Value, 0.3);
        Assert.Contains(
            "bandMhz",
            Assert.Throws<InputException>(() => Analyser.Calibrate(survey, null, new() { Transmitters = box })).Message
        );
    }

    [Theory]
    [InlineData(12, 8)]
    [InlineData(33, 10)]
    public void UnknownPosition_IsEstimated_WithItsError(double x, double y)
    {
        var random = new Random(1);
        var sheet = Sheet("lost", rx => 9 - LawDb(Point(x, y, 2.5), rx) + (2 * random.Gaussian()), Surveys.Mhz);
        var stray = sheet.Readings[0] with { Row = 999, Link = sheet.Readings[0].Link with { TxId = "heard once" } };
        var fit = Analyser.Calibrate(sheet with { Readings = [.. sheet.Readings, stray] });
        var found = Assert.Single(fit.Transmitters);
        Assert.InRange(double.Hypot(found.Position!.X - x, found.Position.Y - y), 0, 1.5 * found.PositionErrorM!.Value);
        Assert.InRange(found.PositionErrorM.Value, 1, 4);
        Assert.Equal(999, Assert.Single(fit.RowsSkipped).Row);
    }

    [Fact]
    public void StatedDistances_PlaceTheTransmitter_ForASpatialFit()
    {
        var survey = Walk([Point(4, -3, 2.5)], 30, (_, _) => 0, 3)
            .With(one => one with { Link = one.Link with { TxPosition = null } });
        var found = Analyser.Calibrate(survey, new() { Spatial = true }).Transmitters[0].Position!;
        Assert.InRange(double.Hypot(found.X - 4, found.Y + 3), 0, 0.3);
    }

    [Fact]
    public void StatedHeights_DecideWhetherALowWallIsCrossed()
    {
        var plan = Drawn.Floor([.. Drawn.Box(30, 20), Drawn.Wall(10, 0, 10, 20, "concrete") with { TopM = 1.2 }]);
        var survey = Walk([Point(2, 10, 0)], 60, (_, rx) => rx.X > 10 ? 15 : 0, 0)
            .With(one =>
                one with
                {
                    Link = one.Link with
                    {
                        RxPosition = one.Link.RxPosition! with { Z = 0 },
                        TxHeightM = 0.5,
                        RxHeightM = 0.8,
                    },
                }
            );
        var fit = Analyser.Calibrate(survey, new() { Form = CalibrationForm.MultiWall }, new() { Plan = plan });
        Assert.Equal(15, fit.Term("walls_concrete").Value, 0.5);
    }

    [Fact]
    public void SlabsOfOneMaterial_AreFittedApart_AndAddUpOnALinkThroughBoth()
    {
        var storeys = Drawn.Storeys(3, Drawn.Box(30, 20)).Floors;
        var plan = new Plan
        {
            Materials = new Dictionary<string, PlanMaterial>
            {
                ["thick"] = new() { Base = "concrete", ThicknessM = 0.3 },
                ["thin"] = new() { Base = "concrete", ThicknessM = 0.1 },
            },
            Floors = [storeys[0], storeys[1] with { Slab = "thick" }, storeys[2] with { Slab = "thin" }],
        };
        var tx = Point(15, 10, 4.5);
        var places = Places(90, 1);
        var survey = Surveys.Of(90, i =>
        {
            var rx = places[i] with { Z = 1.5 + (3 * (i % 3)) };
            return new(Between(tx, rx), LawDb(tx, rx) + ((double[])[24, 0, 7])[i % 3]);
        });
        var fit = Analyser.Calibrate(survey, new() { Form = CalibrationForm.MultiWall }, new() { Plan = plan });
        var path = fit.Predict(
            new Project { Plan = plan },
            Ap with
            {
                FrequencyMhz = 2462,
            },
            new()
            {
                X = 9,
                Y = 10,
                Level = 2,
            }
        );
        Assert.Equal(24, fit.Term("floors_thick").Value, 1e-6);
        Assert.Equal(LawDb(Point(1, 10), Point(9, 10, 7.5), 2462) + 31, path.PathLossDb, 0.01);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(12)]
    public void TurnCost_IsFitted(double turnDb)
    {
        var plan = Drawn.Floor(Drawn.Wall(8, 0, 8, 15, "metal"), Drawn.Wall(16, 6, 16, 20, "metal"));
        var project = new Project
        {
            Plan = plan,
            Method = PathMethod.DominantPath,
            TurnLossDb = turnDb,
            Model = "typical-building",
        };
        var places = Places(120, 1);
        var truth = Planner.Default.PredictPaths(
            new PathsRequest(project, Ap, [.. places.Select(at => new Receiver { X = at.X, Y = at.Y })])
        );
        var survey = Surveys.Of(120, i => new(Between(Point(1, 10), places[i]), truth[i].PathLossDb));
        var fit = Analyser.Calibrate(survey, null, new() { Plan = plan, Method = PathMethod.DominantPath });
        Assert.Equal(turnDb, fit.Model.TurnLossDb!.Value, 0.15 * turnDb);
        Assert.Equal(fit.Model.TurnLossDb, fit.Term("turn_loss").Value);
    }

    [Fact]
    public void RadioThatTheProjectLacks_IsWarnedOf_AndLocated()
    {
        var known = Sheet("ap", rx => 17 - LawDb(Point(1, 10), rx));
        var other = Sheet("next door", rx => 5 - LawDb(Point(20, 5, 2.5), rx));
        var fit = Analyser.Calibrate(
            known with
            {
                Readings = [.. known.Readings, .. other.Readings],
            },
            null,
            new() { Plan = Open, Transmitters = [Ap] }
        );
        Assert.Contains(fit.Warnings, one => one.Path == "transmitters" && one.Message.Contains("'next door'"));
        Assert.Null(fit.Transmitters[0].PositionErrorM);
        Assert.Equal(12, fit.Transmitters[1].OffsetDb - fit.Transmitters[0].OffsetDb, 1.0);
    }

    /// <summary>A sheet of AP, X, Y and RSSI.</summary>
    private static Survey Sheet(string name, Func<Position, double> levelDbm, double? mhz = null)
    {
        var places = Places(100, 1);
        Reading Row(int i) =>
            Reading.OfLevel(
                new()
                {
                    TxId = name,
                    FrequencyMhz = mhz,
                    RxPosition = places[i] with { Z = 0 },
                },
                levelDbm(places[i])
            );
        return Surveys.Of(places.Length, Row) with { PowerIsUnknown = true };
    }
}
