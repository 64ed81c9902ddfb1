using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>ITU-R P.1411 and P.1238. The figures with four decimals come from worked-values.py.</summary>
public class SiteGeneralTests
{
    [Theory]
    [InlineData("below-roofs-los", 5900, 80, 86.5035, 86.5035 - (1.644854 * 4.91))]
    [InlineData("below-roofs-high-rise", 28_000, 60, 115.0508, 103.5816)]
    [InlineData("below-roofs-low-rise", 2400, 20, 72.9831, 66.9908)]
    [InlineData("below-roofs-residential", 900, 70, 73.3903, 73.3903 - (1.644854 * 3.07))]
    [InlineData("over-roofs-los", 26_000, 300, 113.0596, 113.0596 - (1.644854 * 3.48))]
    [InlineData("over-roofs-high-rise", 4700, 800, 136.6339, 136.6339 - (1.644854 * 6.89))]
    public void P1411_MatchesTheWorkedValues(string preset, int mhz, int metres, double medianDb, double lowerDb)
    {
        var answer = Predict($"itu-p1411/{preset}", At(mhz, metres), "confidence:[0.9],strict:true");
        Assert.Equal(medianDb, answer.PathLossDb, 0.001);
        Assert.Equal(lowerDb, answer.Bands[0].LowerDb, 0.001);
    }

    [Theory]
    [InlineData("lineOfSight:true,txHeightM:6", "", "below-roofs-los")]
    [InlineData("lineOfSight:true,txHeightM:1.5,rxHeightM:30", "", "over-roofs-los")]
    [InlineData("txHeightM:30", "", "over-roofs-high-rise")]
    [InlineData("", "building:{surroundings:'metropolitan'}", "below-roofs-high-rise")]
    [InlineData("", "building:{surroundings:'suburban'}", "below-roofs-low-rise")]
    [InlineData("", "building:{type:'house'}", "below-roofs-residential")]
    public void P1411_ChoosesItsRowFromTheDescriptors(string link, string others, string preset) =>
        Assert.Equal(preset, Predict("itu-p1411", At(3500, 100, link), others).Preset);

    [Theory]
    [InlineData(80_000, false)]
    [InlineData(170_000, true)]
    public void P1411_ReachesLessFarAtTheHighestFrequencies(int mhz, bool isOutside) =>
        Assert.Equal(
            isOutside,
            Predict("itu-p1411/below-roofs-los", At(mhz, 300)).Warnings.Codes().Contains(WarningCodes.OutsideValidity)
        );

    [Fact]
    public void P1238_KeepsItsBandAboveFreeSpaceOnRequest()
    {
        var answer = Predict(
            "itu-p1238/office-nlos",
            At(5200, 6),
            "confidence:[0.9],parameters:{neverBelowFreeSpace:1}"
        );
        Assert.Equal(65.9119, answer.PathLossDb, 0.001);
        Assert.Equal(63.6084, answer.Bands[0].LowerDb, 0.001);
    }

    [Theory]
    [InlineData("office")]
    [InlineData("residential")]
    [InlineData("house")]
    [InlineData("commercial")]
    public void P1238Floors_HasNoStepInsideAWiFiBand(string preset)
    {
        double Loss(int mhz, int floors) =>
            Predict($"itu-p1238-floors/{preset}", At(mhz, 40, $"floorsCrossed:{floors}")).PathLossDb;
        var channels = Enumerable.Range(0, 100).Select(i => 5150 + (20 * i)).Concat([2400, 2420, 2440, 2460]);
        Assert.All(channels, mhz => Assert.Equal(Loss(mhz, 0), Loss(mhz + 20, 0), 0.5));
        Assert.All(channels, mhz => Assert.Equal(Loss(mhz, 2), Loss(mhz + 20, 2), 0.5));
    }

    [Theory]
    [InlineData("office", 5200, 31)]
    [InlineData("office", 5800, 24)]
    [InlineData("residential", 5800, 30)]
    public void P1238Floors_KeepsThePublishedRows(string preset, int mhz, double dbPerDecade) =>
        Assert.Equal(
            (20 * Log(mhz)) + dbPerDecade - 28,
            Predict($"itu-p1238-floors/{preset}", At(mhz, 10)).PathLossDb,
            1e-9
        );
}
