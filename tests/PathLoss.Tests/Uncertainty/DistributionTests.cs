using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Uncertainty;

public class DistributionTests
{
    private const int Draws = 2_000_000;

    [Fact]
    public void Normal_OneSigmaAboveTheMedian_Is84Percent()
    {
        var answer = Predict("log-distance/same-floor", At(914, 50), "confidence:[0.682689]");
        Assert.Equal(12.9, answer.Bands[0].UpperDb - answer.PathLossDb, 0.001);
    }

    [Fact]
    public void CallersSigma_ReplacesTheModels()
    {
        var answer = Predict("free-space", At(914, 50), "sigmaDb:4,confidence:[0.95]");
        Assert.Equal(SigmaBasis.Caller, answer.SigmaBasis);
        Assert.Equal(4 * 1.959964, answer.Bands[0].UpperDb - answer.PathLossDb, 1e-5);
    }

    [Fact]
    public void P2109_OverAnOutdoorSpread_MatchesMonteCarlo()
    {
        var g = Log(3.5);
        double Entry(double q) =>
            10
            * Log(
                Ratio(12.64 + (3.72 * g) + (0.96 * g * g) + (q * (9.6 + (2 * g))))
                    + Ratio(9.1 - (3 * g) + (q * (4.5 - (2 * g))))
                    + Ratio(-3)
            );

        var answer = Predict("itu-p2109/traditional", "frequencyMhz:3500,outdoorLossDb:100,outdoorSigmaDb:6");
        var draws = Draw(random => 100 + (6 * random.Gaussian()) + Entry(random.Gaussian()));
        Assert.Equal(draws[Draws / 2], answer.PathLossDb, 0.05);
        AssertMatches(draws, answer);
    }

    [Fact]
    public void Suzuki_MatchesMonteCarlo_AndKeepsTheMedian()
    {
        const string Options = "fading:'rayleigh',budget:{txPowerDbm:0,sensitivityDbm:-75}";
        var answer = Predict("itu-p1238/office-nlos", At(2400, 10), Options);
        var draws = Draw(random =>
            63.155 + (5.01 * random.Gaussian()) - (10 * Log(-Math.Log(1 - random.NextDouble())))
        );
        Assert.Equal(63.155, answer.PathLossDb, 0.001);
        Assert.Equal(
            draws.Count(lossDb => lossDb <= 75) / (double)Draws,
            answer.Budget!.CoverageProbability!.Value,
            0.001
        );
        AssertMatches(draws, answer);
    }

    [Fact]
    public void Rayleigh_WithNoShadowing_HasItsClosedForm()
    {
        var budget = FormattableString.Invariant($"budget:{{txPowerDbm:{FreeSpace(900, 10)},sensitivityDbm:-10}}");
        var answer = Predict("free-space", At(900, 10), $"sigmaDb:0,fading:'rayleigh',{budget}");
        Assert.Equal(Math.Exp(-0.1), answer.Budget!.CoverageProbability!.Value, 1e-6);
    }

    [Theory]
    [InlineData("3gpp-inh", "nlos", 20, "", "", 0.21150)]
    [InlineData("3gpp-inh", "nlos", 4, "", "", 0.55115)]
    [InlineData("3gpp-inh", "nlos", 20, "", "building:{layout:'open'}", 0.80907)]
    [InlineData("3gpp-inh", "nlos", 100, "", "building:{layout:'open'}", 0.42439)]
    [InlineData("3gpp-inf", "sl", 20, "", "", 0.64)]
    [InlineData("3gpp-inf", "dh", 9.7, "txHeightM:8,rxHeightM:1.5", "building:{layout:'dense'}", 0.10191)]
    [InlineData("3gpp-umi", "nlos", 100.3606, "txHeightM:10,rxHeightM:1.5", "", 0.23098)]
    [InlineData("3gpp-uma", "nlos", 102.7241, "txHeightM:25,rxHeightM:1.5", "", 0.34767)]
    [InlineData("3gpp-uma", "nlos", 100.0312, "txHeightM:25,rxHeightM:22.5", "", 0.55427)]
    public void UnknownSight_MixesTheTwoCases(
        string model,
        string blocked,
        double metres,
        string link,
        string others,
        double chance
    )
    {
        var clear = Predict($"{model}/los", At(3500, metres, link), others);
        var budget = FormattableString.Invariant(
            $"budget:{{txPowerDbm:0,sensitivityDbm:{-clear.PathLossDb - 4}}},{others}"
        );
        double Covered(string id) => Predict(id, At(3500, metres, link), budget).Budget!.CoverageProbability!.Value;
        var expected = (chance * Covered($"{model}/los")) + ((1 - chance) * Covered($"{model}/{blocked}"));
        Assert.Equal(expected, Covered(model), 2e-5);
    }

    [Fact]
    public void Student_MatchesTheTable() => Assert.Equal(2.807, StudentShape.Score(0.995, 23), 0.001);

    private static double Ratio(double decibels) => Math.Pow(10, decibels / 10);

    private static double[] Draw(Func<Random, double> one)
    {
        var random = new Random(7);
        var draws = Enumerable.Range(0, Draws).Select(_ => one(random)).ToArray();
        Array.Sort(draws);
        return draws;
    }

    private static void AssertMatches(double[] draws, LossPrediction answer)
    {
        var mean = draws.Average();
        Assert.Equal(Math.Sqrt(draws.Average(value => (value - mean) * (value - mean))), answer.SigmaDb!.Value, 0.05);
        foreach (var band in answer.Bands)
        {
            Assert.Equal(draws[(int)(Draws * (1 - band.Confidence) / 2)], band.LowerDb, 0.05);
            Assert.Equal(draws[(int)(Draws * (1 + band.Confidence) / 2)], band.UpperDb, 0.05);
        }
    }
}
