using PathLoss.Calibration;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Calibration;

public class BayesianTests
{
    [Fact]
    public void ManyReadings_OutweighThePrior()
    {
        var fit = Surveys.WithWalls(5000, sigmaDb: 4, seed: 1).Fit();
        Assert.Equal(2.5, fit.Term("exponent").Value, 0.05);
        Assert.Equal(7, fit.Term("walls_brick").Value, 0.2);
        Assert.Equal(4, fit.CrossValidation!.RmseDb, 0.1);
        Assert.Equal(0.9, fit.CrossValidation.HitRate90, 0.015);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void ReadingsAtOneSpot_GiveABoundedFit(int count)
    {
        var fit = Surveys.Of(count, _ => Surveys.At(10, 80)).Fit();
        Assert.Equal(80, fit.Predict(At(Surveys.Mhz, 10)).PathLossDb, 3.0);
        Assert.InRange(fit.Term("exponent").Value, 2, 4);
    }

    [Fact]
    public void Wall_ThatSeemsToAmplify_StopsAtZero()
    {
        var survey = Surveys.Of(300, i =>
            Surveys.At(
                10 + (i / 1000.0),
                80 - (4 * (i % 3)),
                new() { Walls = [new() { Material = "glass", Count = i % 3 }] }
            )
        );
        Assert.Equal(0, survey.Fit().Term("walls_glass").Value);
    }

    [Fact]
    public void Material_NeverCrossed_KeepsItsPrior()
    {
        var fit = Surveys.WithWalls(100, 4, 2).Fit();
        double Step(Func<string, LossPrediction> predict) =>
            predict(At(Surveys.Mhz, 10, Walls("concrete", 1))).PathLossDb
            - predict(At(Surveys.Mhz, 10, "walls:[]")).PathLossDb;
        Assert.Equal(6.9, Step(link => fit.Predict(link)), 1e-9);
        Assert.Equal(6.9, Step(link => Predict("typical-building", link)), 1e-9);
    }

    [Fact]
    public void Band_WidensOutsideTheSurvey_WithAWarning()
    {
        var fit = Surveys.WithWalls(100, 4, 3).Fit();
        var inside = fit.Predict(At(Surveys.Mhz, 10, "walls:[]"));
        var outside = fit.Predict(At(Surveys.Mhz, 400, "walls:[]"));
        Assert.Empty(inside.Warnings);
        Assert.Contains(WarningCodes.OutsideValidity, outside.Warnings.Codes());
        Assert.True(outside.SigmaDb > 1.5 * inside.SigmaDb);
    }

    [Fact]
    public void TenReadings_GiveBandsThatHold()
    {
        var unseen = Surveys.WithWalls(100, 6.5, seed: 0);
        var hitRates = Enumerable
            .Range(1, 100)
            .Select(seed => new ModelOptions { CustomModel = Surveys.WithWalls(10, 6.5, seed).Fit().Model })
            .Select(options => ModelScores.Of(Predictor.Default, unseen, options, default).Models[0].HitRate90);
        Assert.InRange(hitRates.Average()!.Value, 0.86, 0.95);
    }

    [Fact]
    public void Spatial_NarrowsNearReadings_AndReturnsToThePlainFitFarAway()
    {
        var random = new Random(4);
        var survey = Surveys.Of(400, i =>
        {
            var at = new Position { X = 1 + (i % 20), Y = 1 + (i / 20) };
            var metres = double.Hypot(at.X, at.Y);
            var lossDb = 40 + (30 * Log(metres)) + (8 * Math.Sin(at.X / 2) * Math.Cos(at.Y / 2)) + random.Gaussian();
            return Surveys.At(metres, lossDb, new() { TxId = "a", RxPosition = at });
        });
        var plain = survey.Fit().Predict(At(Surveys.Mhz, 10));
        var spatial = survey.Fit("spatial:true");
        var near = spatial.Predict(At(Surveys.Mhz, 7.1, "txId:'a',rxPosition:{x:3.2,y:6.3}"));
        var far = spatial.Predict(At(Surveys.Mhz, 10, "txId:'a',rxPosition:{x:900,y:0}"));
        Assert.Equal(40 + (30 * Log(7.1)) - 8, near.PathLossDb, 2.0);
        Assert.True(near.SigmaDb < 0.6 * plain.SigmaDb);
        Assert.Equal(plain.PathLossDb, far.PathLossDb, 0.01);
        Assert.Equal(plain.SigmaDb!.Value, far.SigmaDb!.Value, 0.01);
    }

    [Fact]
    public void Spatial_ThreeWeakReadingsAtOneSpot_StayWeak()
    {
        var link = new Link
        {
            TxId = "a",
            RxPosition = new() { X = 10, Y = 0 },
        };
        var survey = Surveys.Of(3, _ => Surveys.At(10, 80, link)) with { PowerIsUnknown = true };
        Assert.Equal(
            80,
            survey.Fit("spatial:true").Predict(At(Surveys.Mhz, 10, "txId:'a',rxPosition:{x:10,y:0}")).PathLossDb,
            0.01
        );
    }

    [Fact]
    public void Spatial_KeepsLevelsApart_WhereTheSurveyHasNoHeights()
    {
        // A dead spot of 15 dB on level 0 alone.
        var survey = Surveys.Of(800, i =>
        {
            var at = new Position { X = 1 + (i % 20), Y = i / 20 % 20 };
            var deadDb = i < 400 ? 15 * Math.Exp(-Math.Pow(double.Hypot(at.X - 10, at.Y - 10) / 4, 2)) : 0;
            return Surveys.At(10, 70 + deadDb, new() { RxPosition = at }) with { Floor = new() { Level = i / 400 } };
        });
        var fit = survey.Fit("spatial:true");
        double On(int level) =>
            fit.Predict(At(Surveys.Mhz, 10, "rxPosition:{x:10,y:10,z:1.5}"), $"floor:{{level:{level}}}").PathLossDb;
        Assert.Equal(85, On(0), 1.0);
        Assert.Equal(70, On(1), 1.0);
    }

    [Fact]
    public void FloorsCrossedButNotCounted_AreNotChargedTwice()
    {
        var fit = Surveys
            .Of(20, i => Surveys.At(
                    5 + i,
                    70 + i,
                    new()
                    {
                        RxPosition = new()
                        {
                            X = i,
                            Y = 0,
                            Z = 3 * (i % 2),
                        },
                    }
                ))
            .Fit();
        var upstairs = fit.Predict(At(Surveys.Mhz, 10, "floorsCrossed:1"));
        Assert.Contains(fit.Warnings, one => one.Message.Contains("spans several levels"));
        Assert.Equal(fit.Predict(At(Surveys.Mhz, 10)).PathLossDb, upstairs.PathLossDb);
        Assert.Contains(WarningCodes.InputIgnored, upstairs.Warnings.Codes());
    }

    [Fact]
    public void Evaluation_GivesTheBiasAndErrorOfAKnownOffset()
    {
        var survey = Surveys.Of(20, i => Surveys.At(i + 2, FreeSpace(Surveys.Mhz, i + 2) + (i % 2 == 0 ? 1 : 7)));
        var scores = ModelScores.Of(Predictor.Default, survey, new() { SigmaDb = 1 }, default).Models;
        var free = scores.Single(score => score.Model == "free-space");
        Assert.Equal(-4, free.BiasDb, 1e-9);
        Assert.Equal(5, free.RmseDb, 1e-9);
        Assert.Equal(0.5, free.HitRate90);
        Assert.Equal(scores.OrderBy(score => score.RmseDb), scores);
    }
}
