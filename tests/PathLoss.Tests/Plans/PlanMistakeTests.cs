using PathLoss.Antennas;
using PathLoss.Coverage;
using PathLoss.Paths;
using PathLoss.Plans;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests.Plans;

/// <summary>Plans and radios that would give a plausible wrong answer if they were taken at their word.</summary>
public class PlanMistakeTests
{
    [Theory]
    [InlineData("direct")]
    [InlineData("dominantPath")]
    [InlineData("rayTracing")]
    public void WallDrawnTwice_IsChargedOnce_AsTheHeavier(string method)
    {
        double LossDb(params PlanWall[] walls) =>
            (Floor(walls).Link(0, 1, 9, 2) with { Method = Enum.Parse<PathMethod>(method, true) }).LossDb();

        var heavy = Wall(4, -60, 4, 60, "concrete");
        Assert.Equal(LossDb(heavy), LossDb(Wall(4, 5, 4, -3, "drywall"), heavy, heavy), 0.001);
    }

    [Fact]
    public void PartlySharedWall_KeepsWhatTheHeavierDoesNotCover()
    {
        var plan = Floor(Wall(4, 0, 4, 12, "glass"), Wall(4.005, 6, 4.005, 3, "concrete") with { TopM = 2 });
        string[] Crossed(double y, double heightM) =>
            [
                .. (
                    plan.Link(0, y, 8, y) with
                    {
                        RxHeightM = heightM,
                        Transmitter = Radio with { Y = y, HeightM = heightM },
                    }
                )
                    .Answer()
                    .Link.Walls!.SelectMany(wall => Enumerable.Repeat(wall.Material!, wall.Count)),
            ];

        Assert.Equal(["concrete"], Crossed(4, 1.5));
        Assert.Equal(["glass"], Crossed(4, 2.5));
        Assert.Equal(["glass"], Crossed(9, 1.5));
    }

    [Fact]
    public void FarMast_GetsTheModelsThatALinkIntoABuildingGets()
    {
        var mast = Radio with { X = -300, Y = 10, HeightM = 25, FrequencyMhz = 3500 };
        var request = Floor(Box(30, 20)).Link(0, 0, 6, 10) with { Transmitter = mast };
        var answer = request.Answer();
        var asLink = Predictor.Default.Predict(new() { Link = answer.Link with { Scenario = Scenario.Into } });
        Assert.NotNull(answer.Prediction.OutdoorModel);
        Assert.Equal((asLink.Model, asLink.PathLossDb), (answer.Prediction.Model, answer.Prediction.PathLossDb));

        var street = (request with { Receivers = [new() { X = -5, Y = 10 }] }).Answer().Prediction;
        Assert.Equal(asLink.OutdoorModel, street.Model);
        var traced = (request with { Method = PathMethod.RayTracing }).Answer().Prediction;
        Assert.Contains(traced.Warnings, warning => warning.Path == "method");
    }

    [Fact]
    public void MapWithAMastAndAnIndoorRadio_GivesEachItsOwnModel()
    {
        Transmitter[] radios =
        [
            Radio with
            {
                X = -200,
                HeightM = 25,
                PowerDbm = 55,
            },
            Radio with
            {
                X = 28,
                Y = 10,
                PowerDbm = -20,
            },
        ];
        var request = new CoverageRequest
        {
            Plan = Floor(Box(30, 20)),
            Transmitters = radios,
            ResolutionM = 2,
        };
        var map = request.Draw();
        Assert.Equal("typical-building", map.Model);
        Assert.All(map.Summary.Servers, server => Assert.True(server.ServedShare > 0));
        var corner = new PathsRequest(request, radios[0], [new() { X = 1, Y = 1 }]).Answer();
        Assert.Equal(corner.Prediction.PathLossDb, map.ValuesOf("pathLossDb")[0], 0.0051);
    }

    [Fact]
    public void RadioInAHallWithOnlyItsOfficeDrawn_KeepsTheIndoorModel()
    {
        var plan = Floor([.. Box(10, 10), Wall(150, 20, 150, 25)]);
        Assert.Equal("typical-building", plan.Link(120, 15, 100, 15).Answer().Prediction.Model);
    }

    [Fact]
    public void ChannelThatIsNotTheFrequencys_IsWarnedOf()
    {
        var link = Floor().Link(0, 0, 5, 0);
        bool Warns(int channel) =>
            (link with { Transmitter = Radio with { FrequencyMhz = 5180, Channel = channel } })
                .Answer()
                .Prediction.Warnings.Any(one => one.Path == "transmitter.channel");

        Assert.Equal((false, true), (Warns(36), Warns(44)));
    }

    [Fact]
    public void FenceOrHut_IsNotTheBuildingThatAMastIsMeasuredFrom()
    {
        var fence = Wall(-40, -50, -40, 50) with { TopM = 2.1 };
        var hut = Loop(-305, 20, -301, 20, -301, 24, -305, 24);
        var answer = (
            Floor([.. Box(30, 20), fence, .. hut]).Link(0, 0, 2, 10) with
            {
                Transmitter = Radio with { X = -300, Y = 10, HeightM = 4 },
            }
        ).Answer();
        Assert.NotNull(answer.Prediction.OutdoorModel);
        Assert.Equal(2, answer.Link.IndoorDistanceM!.Value, 0.001);
    }

    [Fact]
    public void MastFarFromWallsThatEncloseNothing_IsStillAnOutdoorStation()
    {
        var request = Floor(Wall(0, 0, 0, 20), Wall(9, 0, 9, 20)).Link(0, 0, 5, 10) with
        {
            Transmitter = Radio with { X = -150, Y = 10, HeightM = 30 },
        };
        Assert.NotNull(request.Answer().Prediction.OutdoorModel);
    }

    [Theory]
    [InlineData(900, 20)]
    [InlineData(5500, 12)]
    public void HeavierOfTwoWalls_IsChosenAtTheRadiosFrequency(double frequencyMhz, double lossDb)
    {
        BandLoss[] bands = [new() { FrequencyMhz = 900, LossDb = 20 }, new() { FrequencyMhz = 2400, LossDb = 3 }];
        var plan = Floor(Wall(4, -9, 4, 9, "screen"), Wall(4, -9, 4, 9) with { LossDb = 12 }) with
        {
            Materials = new Dictionary<string, PlanMaterial> { ["screen"] = new() { Bands = bands } },
        };
        var link = plan.Link(0, 0, 8, 0) with { Transmitter = Radio with { FrequencyMhz = frequencyMhz } };
        Assert.Equal(lossDb, Assert.Single(link.Answer().Link.Walls!).LossDb);
    }

    [Fact]
    public void GroundBetweenTwoBasements_IsWarnedOf()
    {
        var plan = new Plan
        {
            Floors = [new() { Level = -1, Walls = [.. Box(10, 10), .. Loop(30, 0, 40, 0, 40, 10, 30, 10)] }],
        };
        bool Warns(double x) =>
            (plan.Link(0, 0, x, 5) with { Transmitter = Radio with { X = 5, Y = 5, Level = -1 } })
                .Answer()
                .Prediction.Warnings.Any(one => one.Path == "plan.floors[].areas");

        Assert.Equal((true, false), (Warns(35), Warns(9)));
    }

    [Fact]
    public void BeamThatPointsBackwards_KeepsItsPeak()
    {
        double[] cut =
        [
            .. Enumerable.Range(0, 360).Select(degree => Math.Min(12 * Math.Pow((degree - 180) / 60.0, 2), 30)),
        ];
        Assert.Equal(15, new Antenna { Pattern = new AntennaPattern(15, cut, cut) }.GainTowards(0, -1, 0), 0.001);
    }

    [Fact]
    public void BeamThatIsBothTurnedAndTilted_LosesItsTiltAtTheHorizon()
    {
        static double[] Cut(double peakDeg, double widthDeg) =>
            [
                .. Enumerable
                    .Range(0, 360)
                    .Select(degree =>
                        Math.Min(12 * Math.Pow(Math.IEEERemainder(degree - peakDeg, 360) / widthDeg, 2), 30)
                    ),
            ];

        // Both cuts lose 3 dB straight ahead.
        var antenna = new Antenna { Pattern = new AntennaPattern(17, Cut(30, 60), Cut(5, 10)) };
        Assert.Equal(14, antenna.GainTowards(0.5, Math.Sqrt(0.75), 0), 0.001);
    }

    [Fact]
    public void RouteRoundALoneBlock_IsWarnedOf_ButNotOneThatBarelyTurns()
    {
        bool Warns(PlanWall[] walls) =>
            (Floor(walls).Link(0, 0, 40, 0) with { Method = PathMethod.DominantPath })
                .Answer()
                .Prediction.Warnings.Any(warning => warning.Path == "turnLossDb");

        Assert.True(Warns([.. Loop(15, -6, 25, -6, 25, 6, 15, 6).Select(wall => wall with { LossDb = 15 })]));
        Assert.False(Warns([Wall(20, -9, 20, 0.1) with { LossDb = 30 }]));
    }

    [Fact]
    public void HeavierWall_NeverLowersTheDominantPath()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 150; trial++)
        {
            var walls = RandomWalls(random, 9)
                .Select(wall => wall with { TopM = random.Next(2) == 0 ? random.Next(10, 25) / 10.0 : null })
                .ToArray();
            var radio = Radio with { X = 0.2, Y = 0.3, HeightM = random.Next(10, 29) / 10.0 };
            double LossDb(double wallDb) =>
                (
                    Floor([.. walls.Select((wall, i) => i < 3 ? wall with { Material = null, LossDb = wallDb } : wall)])
                        .Link(0, 0, 9.7, 7.1) with
                    {
                        Transmitter = radio,
                        Method = PathMethod.DominantPath,
                        Model = "multi-wall",
                    }
                ).LossDb();

            // The search's tolerance is 0.1 dB.
            Assert.True(LossDb(12) >= LossDb(5) - 0.1, $"Trial {trial}");
        }
    }

    [Fact]
    public void SlipsOfUnit_LookWrong()
    {
        static IEnumerable<string?> Doubts(LossPrediction answer) =>
            answer.Warnings.Where(warning => warning.Code == WarningCodes.LooksWrong).Select(warning => warning.Path);

        var degrees = Floor(Loop(4.9, 52.3, 4.9006, 52.3, 4.9006, 52.3002, 4.9, 52.3002))
            .Link(4.9001, 52.3001, 4.9005, 52.3001);
        Assert.Equal(["plan"], Doubts(degrees.Answer().Prediction));

        var slips = Floor().Link(0, 0, 5, 0) with
        {
            SensitivityDbm = 65,
            Transmitter = Radio with { PowerDbm = 80, FrequencyMhz = 149 },
        };
        Assert.Equal(
            ["transmitter.powerDbm", "transmitter.frequencyMhz", "sensitivityDbm"],
            Doubts(slips.Answer().Prediction)
        );

        var link = new PredictionRequest
        {
            Model = "free-space",
            Link = new() { FrequencyMhz = 36, DistanceM = 100 },
            Budget = new() { TxPowerDbm = 100, SensitivityDbm = 70 },
        };
        Assert.Equal(
            ["link.frequencyMhz", "budget.txPowerDbm", "budget.sensitivityDbm"],
            Doubts(Predictor.Default.Predict(link))
        );
    }
}
