using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>How TR 38.901 is applied. The figures with four decimals come from worked-values.py.</summary>
public class CellularModelTests
{
    private const string Street = "txHeightM:25,rxHeightM:1.5";

    [Theory]
    [InlineData("3gpp-rma/los", 700, 400, "txHeightM:45,rxHeightM:2", 82.4867, 4)]
    [InlineData("3gpp-rma/los", 700, 4000, "txHeightM:45,rxHeightM:2", 113.6530, 6)]
    [InlineData("3gpp-rma/nlos", 700, 4000, "txHeightM:45,rxHeightM:2", 135.7441, 8)]
    [InlineData("3gpp-rma/nlos", 2600, 40, "txHeightM:30,rxHeightM:8", 72.9031, 8)]
    [InlineData("3gpp-sma/los", 2100, 300, "txHeightM:30,rxHeightM:1.5", 90.6195, 4)]
    [InlineData("3gpp-sma/los", 2100, 3000, "txHeightM:30,rxHeightM:1.5", 118.8805, 6)]
    [InlineData("3gpp-sma/nlos", 2100, 3000, "txHeightM:30,rxHeightM:1.5", 151.0270, 8)]
    [InlineData("3gpp-sma/nlos", 2600, 40, "txHeightM:30,rxHeightM:8", 72.5637, 8)]
    public void LowRise_MatchesTheWorkedValues(
        string model,
        int mhz,
        int metres,
        string heights,
        double lossDb,
        double sigmaDb
    )
    {
        var answer = Predict(model, At(mhz, metres, heights));
        Assert.Equal(lossDb, answer.PathLossDb, 0.001);
        Assert.Equal(sigmaDb, answer.SigmaDb);
        Assert.DoesNotContain(WarningCodes.OutsideValidity, answer.Warnings.Codes());
    }

    [Theory]
    [InlineData("3gpp-rma", 0.8270)]
    [InlineData("3gpp-sma", 0.4858)]
    public void LowRise_MixesByItsChanceOfSight(string model, double chance) =>
        Assert.Equal(chance, ChanceOfSight(Predict(model, At(2100, 202.0204, "txHeightM:30,rxHeightM:1.5"))), 1e-4);

    [Theory]
    [InlineData("suburban", "3gpp-sma")]
    [InlineData("open", "3gpp-rma")]
    [InlineData("urban", "3gpp-uma")]
    public void Surroundings_ChooseTheScenario(string surroundings, string model)
    {
        var link = At(3600, 600, "scenario:'outdoor',txHeightM:30,rxHeightM:1.5");
        Assert.Equal(model, Predict("", link, $"building:{{surroundings:'{surroundings}'}}").Model);
    }

    [Fact]
    public void TallMast_DoesNotMakeATownRural() =>
        Assert.Equal("3gpp-uma", Predict("", At(3600, 600, "scenario:'outdoor',txHeightM:70,rxHeightM:1.5")).Model);

    [Theory]
    [InlineData("3gpp-uma", 3500, 300, 25, 4)]
    [InlineData("3gpp-umi", 3500, 120, 10, 1.5)]
    [InlineData("3gpp-umi", 3500, 120, 9, 16)]
    [InlineData("3gpp-sma", 3500, 700, 32, 2)]
    [InlineData("3gpp-rma", 800, 3000, 60, 1)]
    [InlineData("3gpp-inf", 3500, 60, 9, 1.2)]
    [InlineData("okumura-hata", 900, 4000, 50, 2)]
    [InlineData("cost231-hata", 1800, 4000, 50, 2)]
    public void Loss_IsTheSameWhicheverEndSends(string model, int mhz, int metres, double oneM, double otherM)
    {
        LossPrediction Sent(double txM, double rxM) =>
            Predict(
                model,
                At(mhz, metres, FormattableString.Invariant($"txHeightM:{txM},rxHeightM:{rxM}")),
                "building:{layout:'dense'},strict:true"
            );
        Assert.Equal(Sent(oneM, otherM).PathLossDb, Sent(otherM, oneM).PathLossDb, 1e-9);
        Assert.Equal(Sent(oneM, otherM).SigmaDb, Sent(otherM, oneM).SigmaDb);
    }

    [Theory]
    [InlineData("3gpp-umi/los")]
    [InlineData("3gpp-uma/los")]
    [InlineData("3gpp-rma/los")]
    public void Loss_HasNoStepAsTheTerminalIsLowered(string model)
    {
        double Loss(int centimetres) =>
            Predict(model, At(2600, 900, FormattableString.Invariant($"rxHeightM:{centimetres / 100.0}"))).PathLossDb;
        Assert.All(Enumerable.Range(0, 200), cm => Assert.Equal(Loss(cm), Loss(cm + 1), 0.2));
    }

    [Theory]
    [InlineData("3gpp-uma", "low-loss", "lineOfSight:true", 7, 4.4)]
    [InlineData("3gpp-umi", "high-loss", "lineOfSight:false", 7, 6.5)]
    [InlineData("3gpp-sma", "low-loss-a", "lineOfSight:true", 8, 4.4)]
    [InlineData("3gpp-rma", "low-loss", "lineOfSight:true", 8, 4.4)]
    public void IndoorUser_HasTheShadowingOfTable756(
        string outdoor,
        string facade,
        string sight,
        double shadowingDb,
        double facadeDb
    )
    {
        var answer = Predict(
            $"3gpp-o2i/{facade}",
            At(2600, 150, $"indoorDistanceM:4,{sight}"),
            $"outdoorModel:'{outdoor}'"
        );
        Assert.Equal(double.Hypot(shadowingDb, facadeDb), answer.SigmaDb!.Value, 1e-9);
    }

    /// <summary>Level antennas, so 50 m less 14 m leaves 36 m outdoors: UMi's chance is 0.5 + 0.5 / e.</summary>
    [Theory]
    [InlineData("3gpp-o2i")]
    [InlineData("itu-p2109")]
    public void ChanceOfSight_IsThatOfTheOutdoorDistance(string entry)
    {
        var link = At(2600, 50, "indoorDistanceM:14,txHeightM:10,rxHeightM:10");
        Assert.Equal(0.5 + (0.5 / Math.E), ChanceOfSight(Predict(entry, link, "outdoorModel:'3gpp-umi'")), 1e-4);
    }

    [Theory]
    [InlineData("3gpp-uma", "office", 25)]
    [InlineData("3gpp-sma", "office", 25)]
    [InlineData("3gpp-sma", "house", 10)]
    [InlineData("3gpp-rma", "office", 10)]
    public void DepthLeftOut_IsTheSmallerOfTwoUniformDraws(string outdoor, string type, double deepestM)
    {
        var random = new Random(1);
        var drawsDb = Enumerable
            .Range(0, 100_000)
            .Select(_ => 0.5 * deepestM * Math.Min(random.NextDouble(), random.NextDouble()))
            .ToList();
        var meanDb = drawsDb.Average();
        var others = $"outdoorModel:'{outdoor}',building:{{type:'{type}'}}";
        var unknown = Predict("3gpp-o2i/low-loss", At(2600, 300, "lineOfSight:false"), others);
        var atFacade = Predict("3gpp-o2i/low-loss", At(2600, 300, "lineOfSight:false,indoorDistanceM:0"), others);
        Assert.Equal(meanDb, unknown.PathLossDb - atFacade.PathLossDb, 0.03);
        Assert.Equal(
            drawsDb.Average(lossDb => Math.Pow(lossDb - meanDb, 2)),
            Math.Pow(unknown.SigmaDb!.Value, 2) - Math.Pow(atFacade.SigmaDb!.Value, 2),
            0.1
        );
        Assert.Contains(unknown.Warnings, warning => warning.Path == "link.indoorDistanceM");
    }

    /// <summary>Table 7.6.1-1 has 15 dB/km at 60 GHz, and 10.5 and 6.8 at 63 and 64 GHz.</summary>
    [Theory]
    [InlineData("3gpp-umi/los", 60_000, 200, 3)]
    [InlineData("free-space", 63_500, 1000, 8.65)]
    [InlineData("3gpp-o2i", 60_000, 200, 3)]
    [InlineData("3gpp-umi/los", 28_000, 2000, 0)]
    [InlineData("3gpp-umi/los", 68_000, 2000, 0)]
    public void Oxygen_IsAddedOnceOnRequest_AndElseWarnedOf(string model, int mhz, int metres, double lossDb)
    {
        var request = Request<PredictionRequest>(model, At(mhz, metres, $"{Street},oxygenAbsorption:true"));
        var with = Predictor.Default.Predict(request);
        var without = Predict(model, At(mhz, metres, Street));
        Assert.Equal(lossDb, with.PathLossDb - without.PathLossDb, 1e-9);
        Assert.Equal(with.PathLossDb, Predictor.Default.Prepare(request).MedianLossDb(request.Link), 1e-9);
        Assert.Equal(lossDb, without.Warnings.SingleOrDefault(IsOfOxygen)?.Figures!["lossDb"] ?? 0, 1e-9);
        Assert.DoesNotContain(with.Warnings, IsOfOxygen);
    }

    private static bool IsOfOxygen(Warning warning) => warning.Path == "link.oxygenAbsorption";

    private static double ChanceOfSight(LossPrediction answer) =>
        answer.Warnings.Single(warning => warning.Path == "link.lineOfSight").Figures!["probability"];
}
