using PathLoss.Calibration;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Calibration;

public class LeastSquaresTests
{
    private static readonly double FirstMetreDb = FreeSpace(Surveys.Mhz, 1);

    /// <summary>The first set of Anscombe (1973): y = 3.0001 + 0.5001 x, r² = 0.6665, F = 17.99.</summary>
    private static readonly Survey Anscombe = Surveys.Of(11, i => new Reading(
        new Link(),
        ((double[])[8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68])[i]
    )
    {
        Columns = new Dictionary<string, double> { ["x"] = ((int[])[10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5])[i] },
    });

    [Fact]
    public void Regression_MatchesAnscombesStatistics()
    {
        var fit = Anscombe.Fit("form:'regression'");
        Assert.Equal(3.0001, fit.Term("intercept").Value, 1e-4);
        Assert.Equal(0.5001, fit.Term("x").Value, 1e-4);
        Assert.Equal(0.1179, fit.Term("x").StandardError!.Value, 1e-4);
        Assert.Equal(4.241, fit.Term("x").T!.Value, 1e-3);
        Assert.Equal(0.00217, fit.Term("x").P!.Value, 1e-5);
        Assert.Equal(0.6665, fit.R2!.Value, 1e-4);
        Assert.Equal(1.237, fit.RmseDb, 1e-3);
        Assert.Equal(17.99, fit.Regression!.F!.Value, 0.01);
        Assert.Equal(2, fit.Regression.MallowsCp!.Value, 1e-9);
    }

    [Fact]
    public void Band_IsTheTextbookPredictionInterval()
    {
        // t(0.975, 9) × s × √(1 + 1/n + (x − x̄)² / Sxx)
        var answer = Anscombe.Fit("form:'regression'").Predict("", "parameters:{x:13},confidence:[0.95]");
        var halfDb = 2.26216 * 1.2366 * Math.Sqrt(1 + (1 / 11.0) + (16 / 110.0));
        Assert.Equal(halfDb, answer.Bands[0].UpperDb - answer.PathLossDb, 0.001);
    }

    [Fact]
    public void CloseInAndFloatingIntercept_RecoverTheirLaw()
    {
        var survey = Surveys.Of(20, i => Surveys.At(i + 2, FirstMetreDb + (31 * Log(i + 2))));
        Assert.Equal(3.1, survey.Fit("form:'close-in'").Term("exponent").Value, 1e-9);
        Assert.Equal(FirstMetreDb, survey.Fit("form:'floating-intercept'").Term("intercept").Value, 1e-9);
    }

    [Fact]
    public void DualSlope_FindsTheBreakpoint()
    {
        var fit = Surveys
            .Of(60, i => Surveys.At(i + 1, 40 + (20 * Log(i + 1)) + (25 * Math.Max(Log((i + 1) / 12.0), 0))))
            .Fit("form:'dual-slope'");
        Assert.Equal(12, fit.Term("breakpoint_m").Value, 0.05);
        Assert.Equal(2, fit.Term("near_exponent").Value, 0.01);
        Assert.Equal(4.5, fit.Term("far_exponent").Value, 0.01);
    }

    [Fact]
    public void FloorAttenuation_FitsEachCount_AndInterpolatesWithAWarning()
    {
        int[] floors = [0, 1, 3];
        double[] factorsDb = [0, 13, 25];
        var fit = Surveys
            .Of(30, i =>
                Surveys.At(
                    i + 10,
                    FirstMetreDb + (30 * Log(i + 10)) + factorsDb[i % 3],
                    new() { FloorsCrossed = floors[i % 3] }
                )
            )
            .Fit("form:'floor-attenuation'");
        var between = fit.Predict(At(Surveys.Mhz, 10, "floorsCrossed:2"));
        Assert.Equal(25, fit.Term("floors_3").Value, 1e-6);
        Assert.Equal(FirstMetreDb + 30 + 19, between.PathLossDb, 1e-6);
        Assert.Contains(WarningCodes.OutsideValidity, between.Warnings.Codes());
        Assert.True(between.SigmaDb > 2);
    }

    [Fact]
    public void MultiWall_RecoversEachWall_AndHoldsAFixedTerm()
    {
        var survey = Surveys.WithWalls(40, sigmaDb: 0, seed: 1);
        var fit = survey.Fit("form:'multi-wall'");
        Assert.Equal(7, fit.Term("walls_brick").Value, 1e-6);
        Assert.Equal(2, fit.Term("walls_plasterboard").Value, 1e-6);
        Assert.Equal(
            new Coefficient("exponent", 4, null, null, null),
            survey.Fit("form:'multi-wall',fixed:{exponent:4}").Term("exponent")
        );
    }

    [Fact]
    public void FloorPolynomial_RecoversImoizesCubic()
    {
        static double Cubic(int n) => 46 - ((-0.042308 * n * n * n) + (0.9669 * n * n) - (5.215 * n) - 73.679);
        var fit = Surveys
            .Of(11, i => new(new Link(), Cubic(i + 1)) { Floor = new() { Level = i + 1 } })
            .Fit("form:'floor-polynomial'");
        Assert.Equal(0.042308, fit.Term("level^3").Value, 1e-8);
    }

    [Fact]
    public void HeightGain_FindsBothSlopes()
    {
        var fit = Surveys
            .Of(13, i =>
                new(new Link(), 120 - (2 * Math.Min(i, 6)) + (1.1 * Math.Max(i - 6, 0))) { Floor = new() { Level = i } }
            )
            .Fit("form:'height-gain'");
        Assert.Equal(6, fit.Term("break_level").Value);
        Assert.Equal(-2, fit.Term("lower_levels").Value, 1e-9);
        Assert.Equal(1.1, fit.Term("upper_levels").Value, 1e-9);
    }

    [Fact]
    public void EntryLoss_IsTheMeanOfIndoorLessOutdoor()
    {
        var fit = Surveys
            .Of(4, i => new(new Link(), 110 + (3 * i)) { OutdoorLossDb = 100 + i })
            .Fit("form:'entry-loss'");
        Assert.Equal(13, fit.Term("entry_loss").Value, 1e-9);
        Assert.Equal(103, fit.Predict("outdoorLossDb:90").PathLossDb, 1e-9);
    }

    [Fact]
    public void Stepwise_DropsAColumnOfNoise()
    {
        var random = new Random(3);
        var readings = Surveys.WithWalls(200, 3, 2).Readings;
        var noisy = readings.Select(one =>
            one with
            {
                Columns = new Dictionary<string, double> { ["noise"] = random.NextDouble() },
            }
        );
        var names = new Survey([.. noisy]).Fit("form:'regression',stepwise:true").Coefficients.Select(one => one.Name);
        Assert.Equal(["intercept", "log(distance_m)", "walls_brick", "walls_plasterboard"], names);
    }

    [Fact]
    public void LocalMedian_RemovesAFade_AndKeepsUnlikeLinksApart()
    {
        double[] lossesDb = [60, 61, 95, 70];
        var survey = Surveys.Of(4, i => Surveys.At(10 + (0.1 * i), lossesDb[i], new() { LineOfSight = i < 3 }));
        Assert.Equal([61, 70], survey.Fit("localMedian:true").Fitted.Select(point => point.MeasuredDb));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void OneDistance_IsRefusedWithTheReason(double stepM)
    {
        var error = Assert.Throws<InputException>(() =>
            Surveys.Of(9, i => Surveys.At(10 + (stepM * i), 70 + i)).Fit("form:'floating-intercept'")
        );
        Assert.Contains("all at one distance", error.Message);
    }

    [Fact]
    public void Report_NamesOutliers_InseparableColumns_AndMixedBands()
    {
        var survey = Surveys.Of(40, i =>
        {
            WallCrossing[] walls =
            [
                new() { Material = "brick", Count = i % 3 },
                new() { Material = "glass", Count = i % 3 },
            ];
            return Surveys.At(
                i + 2,
                50 + (20 * Log(i + 2)) + (5 * (i % 3)) + (i == 7 ? 40 : i % 2),
                new() { Walls = walls }
            );
        });
        var fit = survey.Fit("form:'multi-wall'");
        Assert.Equal(9, Assert.Single(fit.Outliers).Row);
        Assert.Contains(fit.Warnings, one =>
            one.Code == WarningCodes.InseparableColumns && one.Message.Contains("walls_glass")
        );

        var twoBands = Surveys.Of(9, i =>
            new(new() { DistanceM = i + 1, FrequencyMhz = i % 2 == 0 ? 2400 : 5500 }, 60 + i)
        );
        Assert.Contains(twoBands.Fit("form:'floating-intercept'").Warnings, one => one.Message.Contains("mixes bands"));
    }
}
