using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>Values from ns-3 3.37 and LLAMAComm. The two heights differ, so swapping them would show.</summary>
public class OutdoorModelTests
{
    [Theory]
    [InlineData("3gpp-uma/los", 5200, 3687.005, 25, 1.5, 132.4217)]
    [InlineData("3gpp-uma/los", 5200, 32.191, 25, 1.5, 75.4902)]
    [InlineData("3gpp-uma/nlos", 6500, 300.847, 25, 4.1, 125.0920)]
    [InlineData("3gpp-umi/los", 2400, 640.606, 10, 1.5, 111.2446)]
    [InlineData("3gpp-umi/los", 500, 11.087, 10, 8.26, 48.3208)]
    [InlineData("3gpp-umi/nlos", 500, 22.873, 10, 3.5, 63.3722)]
    [InlineData("okumura-hata/urban", 170, 10845.850, 95.1, 4.76, 127.9623)]
    [InlineData("okumura-hata/suburban", 450, 1087.270, 32.68, 5.61, 101.8857)]
    [InlineData("okumura-hata/large-city", 170, 5723.040, 114.75, 5.79, 116.8439)]
    [InlineData("okumura-hata/large-city", 700, 1670.050, 61.99, 2.4, 124.8333)]
    [InlineData("okumura-hata/open", 450, 1208.040, 58.32, 3.04, 87.9296)]
    [InlineData("cost231-hata/medium-city", 1501, 1855.220, 61.88, 6.91, 122.9700)]
    [InlineData("cost231-hata/metropolitan", 1700, 10601.780, 110.71, 8.55, 142.7140)]
    public void Predict_MatchesOtherImplementations(
        string model,
        int mhz,
        double metres,
        double txM,
        double rxM,
        double lossDb
    )
    {
        var heights = FormattableString.Invariant($"txHeightM:{txM},rxHeightM:{rxM}");
        Assert.Equal(lossDb, Predict(model, At(mhz, metres, heights)).PathLossDb, 0.001);
    }

    [Fact]
    public void Hata_TakesItsSpreadFromOkumuras()
    {
        Assert.Equal(1.42 + Math.Pow(1103, 0.234), Predict("okumura-hata/urban", At(900, 2000)).SigmaDb!.Value, 1e-9);
        Assert.Equal(2 + Math.Pow(1191, 0.259), Predict("okumura-hata/open", At(900, 2000)).SigmaDb!.Value, 1e-9);
    }

    [Fact]
    public void UrbanModel_InOpenCountry_Warns()
    {
        var answer = Predict("3gpp-uma", At(3500, 300), "building:{surroundings:'open'}");
        Assert.Contains(WarningCodes.OutsideValidity, answer.Warnings.Codes());
    }
}
