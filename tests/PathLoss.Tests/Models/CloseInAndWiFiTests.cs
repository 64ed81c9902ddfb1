using static PathLoss.Tests.Given;
using static PathLoss.Tests.Models.WithinModelTests;

namespace PathLoss.Tests.Models;

/// <summary>Worked by hand, at distances a whole decade from the reference or the breakpoint.</summary>
public class CloseInAndWiFiTests
{
    [Theory]
    [InlineData("a", 5, 4)]
    [InlineData("b", 5, 4)]
    [InlineData("c", 5, 5)]
    [InlineData("d", 10, 5)]
    [InlineData("e", 20, 6)]
    [InlineData("f", 30, 6)]
    public void Ieee_IsFreeSpaceToTheBreakpoint_ThenSteeper(string preset, double breakpointM, double sigmaDb)
    {
        Check($"ieee-tgn/{preset}", At(2437, breakpointM), FreeSpace(2437, breakpointM), 3);
        Check($"ieee-tgn/{preset}", At(2437, 10 * breakpointM), FreeSpace(2437, breakpointM) + 35, sigmaDb);
        Check($"ieee-80211ah/{preset}", At(868, breakpointM / 2), FreeSpace(868, breakpointM / 2), 2);
        Check($"ieee-80211ah/{preset}", At(868, 10 * breakpointM), FreeSpace(868, breakpointM) + 35, sigmaDb - 1);
    }

    [Theory]
    [InlineData(1, 12.9, 7)]
    [InlineData(4, 27.7, 1.5)]
    public void Ieee80211Ah_AddsItsFloors(int floors, double lossDb, double sigmaDb) =>
        Check("ieee-80211ah/c", At(915, 50, $"floorsCrossed:{floors}"), FreeSpace(915, 5) + 35 + lossDb, sigmaDb);

    /// <summary>84 GHz is midway from 28 to 140 GHz, and 14.5 GHz midway from 1 to 28.</summary>
    [Theory]
    [InlineData("office-los", 84_000, 1.5, 2.95)]
    [InlineData("office-los", 14_500, 1.5, 3)]
    [InlineData("office-los", 600, 1.8, 3)]
    [InlineData("office-nlos", 84_000, 2.7, 8.2)]
    [InlineData("factory-los", 142_000, 1.7, 3)]
    [InlineData("factory-nlos", 3500, 3.1, 7)]
    [InlineData("umi-los", 150_000, 2, 2.6)]
    [InlineData("umi-nlos", 84_000, 3.05, 7.6)]
    [InlineData("uma-nlos", 28_000, 2.9, 7)]
    public void Nyu_InterpolatesBetweenItsTwoBands(string preset, int mhz, double exponent, double sigmaDb) =>
        Check($"nyu-close-in/{preset}", At(mhz, 10), FreeSpace(mhz, 1) + (10 * exponent), sigmaDb);

    [Fact]
    public void Nyu_TakesAStreetRowOutdoors_AndHasNoFacade()
    {
        Assert.Equal("uma-nlos", Predict("nyu-close-in", At(28_000, 100, "scenario:'outdoor',txHeightM:25")).Preset);
        var beneath = Predict("nyu-entry/low-loss", At(28_000, 100), "outdoorModel:'nyu-close-in'");
        Assert.Equal(FreeSpace(28_000, 1) + 64, beneath.PathLossDb - beneath.EntryLossDb!.Value, 1e-9);
        Assert.Throws<InputException>(() => Predict("nyu-close-in", At(28_000, 100, "scenario:'into'")));
    }
}
