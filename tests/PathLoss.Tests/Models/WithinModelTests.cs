using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>
/// Each expected value is a source's worked example, or its equation written out with its printed figures.
/// </summary>
public class WithinModelTests
{
    [Theory]
    [InlineData("free-space", "frequencyMhz:2400,distanceM:1", 40.052, 0.0005)]
    [InlineData("log-distance", "frequencyMhz:914,distanceM:30,floorsCrossed:3", 108.8, 0.05)]
    [InlineData("floor-attenuation/office-1", "frequencyMhz:914,distanceM:30,floorsCrossed:3", 104.4, 0.05)]
    [InlineData("itu-p1238/office-nlos", "frequencyMhz:2400,distanceM:10", 63.16, 0.005)]
    [InlineData("itu-p1238-floors/residential", "frequencyMhz:1900,distanceM:45.98,floorsCrossed:1", 88.127, 0.001)]
    [InlineData("3gpp-inh/los", "frequencyMhz:28000,distanceM:100.341212", 95.9688, 0.001)]
    [InlineData("3gpp-inh/nlos", "frequencyMhz:500,distanceM:2.114261", 32.0046, 0.001)]
    [InlineData("ieee-tgax/residential", "frequencyMhz:5180,distanceM:1.98,walls:[{material:'brick'}]", 57.6657, 0.001)]
    public void Predict_MatchesPublishedValues(string model, string link, double lossDb, double toleranceDb) =>
        Assert.Equal(lossDb, Predict(model, link).PathLossDb, toleranceDb);

    [Theory]
    [InlineData("all-locations", 3.14, 16.3)]
    [InlineData("same-floor", 2.76, 12.9)]
    [InlineData("through-1-floor", 4.19, 5.1)]
    [InlineData("through-2-floors", 5.04, 6.5)]
    [InlineData("through-3-floors", 5.22, 6.7)]
    [InlineData("grocery-store", 1.81, 5.2)]
    [InlineData("retail-store", 2.18, 8.7)]
    [InlineData("office-1", 3.54, 12.8)]
    [InlineData("office-1-same-floor", 3.27, 11.2)]
    [InlineData("office-1-west-5th", 2.68, 8.1)]
    [InlineData("office-1-central-5th", 4.01, 4.3)]
    [InlineData("office-1-west-4th", 3.18, 4.4)]
    [InlineData("office-2", 4.33, 13.3)]
    [InlineData("office-2-same-floor", 3.25, 5.2)]
    public void LogDistance_FollowsTableI(string preset, double exponent, double sigmaDb) =>
        Check($"log-distance/{preset}", At(914, 10), FreeSpace(914, 1) + (10 * exponent), sigmaDb);

    [Theory]
    [InlineData("office-1", 3.27, new[] { 0, 11.2, 12.9, 7.0, 18.7, 2.8, 24.4, 1.7, 27.0, 1.5 })]
    [InlineData("office-2", 3.25, new[] { 0, 5.2, 16.2, 2.9, 27.5, 5.4, 31.6, 7.2 })]
    [InlineData("walnut-creek-915", 2.76, new[] { 0, 12.9, 33.6, 3.2, 44.0, 4.8 })]
    [InlineData("walnut-creek-1900", 2.76, new[] { 0, 12.9, 31.3, 4.6, 38.5, 4.0 })]
    [InlineData("sf-pacbell-915", 2.76, new[] { 0, 12.9, 13.2, 9.2, 18.1, 8.0, 24.0, 5.6, 27.0, 6.8, 27.1, 6.3 })]
    [InlineData("sf-pacbell-1900", 2.76, new[] { 0, 12.9, 26.2, 10.5, 33.4, 9.9, 35.2, 5.9, 38.4, 3.4, 46.4, 3.9 })]
    [InlineData("san-ramon-915", 2.76, new[] { 0, 12.9, 29.1, 5.8, 36.6, 6.0, 39.6, 6.0 })]
    [InlineData("san-ramon-1900", 2.76, new[] { 0, 12.9, 35.4, 6.4, 35.6, 5.9, 35.2, 3.9 })]
    public void FloorAttenuation_HasAFactorAndSigmaForEachCount(string preset, double exponent, double[] pairs)
    {
        foreach (var (floors, pair) in pairs.Chunk(2).Index())
        {
            var lossDb = FreeSpace(914, 1) + (10 * exponent * Log(30)) + pair[0];
            Check($"floor-attenuation/{preset}", At(914, 30, $"floorsCrossed:{floors}"), lossDb, pair[1]);
        }
    }

    [Fact]
    public void FloorAttenuation_PastTheTable_WarnsAndLevelsOff()
    {
        var six = Predict("floor-attenuation/office-1", At(914, 60, "floorsCrossed:6"));
        var nine = Predict("floor-attenuation/office-1", At(914, 60, "floorsCrossed:9"));
        Assert.Equal(six.PathLossDb, nine.PathLossDb);
        Assert.Contains(WarningCodes.OutsideValidity, six.Warnings.Codes());
    }

    [Fact]
    public void Partition_UsesThePapersFactorsNotTheMisprint()
    {
        const string Walls = "walls:[{material:'soft-partition',count:4},{material:'column',count:2}]";
        Check("partition", At(914, 20, Walls), FreeSpace(914, 20) + (4 * 1.39) + (2 * 2.38), 4.1);
    }

    [Fact]
    public void MotleyKeenan_FollowsEachPreset()
    {
        Check("motley-keenan/900", At(900, 10, "floorsCrossed:2"), 16 + 40 + 20, null);
        Check("motley-keenan/1700", At(1700, 10, "floorsCrossed:2"), 5 + 35 + 32, null);
        Check("motley-keenan/life-sciences", At(2300, 10, "floorsCrossed:2"), 13 + 43.5 + 5.4, 12.1);
        const string Stated = "walls:[{lossDb:4,count:2}],floorsCrossed:1,floorLossDb:11";
        Check("motley-keenan/walls-864", At(864, 10, Stated), FreeSpace(864, 10) + 19, 3.0);
        Check("motley-keenan/walls-1728", At(1728, 10, Stated), FreeSpace(1728, 10) + 19, 4.2);
        Assert.Contains(WarningCodes.DoubtfulSource, Predict("motley-keenan/1700", At(1700, 10)).Warnings.Codes());
    }

    [Fact]
    public void MotleyKeenan_PrefersTheCallersFloorLossToTheMaterials()
    {
        var link = At(900, 10, "floorsCrossed:1,floorMaterial:'wood'");
        Assert.Equal(16 + 40 + 21, Predict("motley-keenan/900", link, "parameters:{floorLossDb:21}").PathLossDb, 1e-6);
    }

    [Theory]
    [InlineData("900", new[] { 18.8, 39.0, 5.6, 13.0, 11.0, 0.024, 11.6 })]
    [InlineData("1800", new[] { 24.5, 33.8, 4.0, 16.6, 9.8, 0.017, 10.9 })]
    [InlineData("2300", new[] { 21.6, 39.1, 3.8, 17.8, 8.8, 0.014, 12.4 })]
    [InlineData("life-sciences", new[] { 35.9, 36.4, 2.9, 23.7, 4.2, 0, 6.8 })]
    [InlineData("electrical-a", new[] { -4.5, 35.2, 10.8, 9.0, 7.2, 0, 6.4 })]
    [InlineData("electrical-b", new[] { 5.5, 24.8, 12.8, 5.8, 6.3, 0, 5.9 })]
    [InlineData("computer-science", new[] { 11.0, 36.9, 9.0, 9.6, 6.0, 0, 8.6 })]
    public void TurkmaniWithin_FollowsEachEquation(string preset, double[] row)
    {
        var link = At(2300, 100, "floorsCrossed:3,sight:0.25");
        var lossDb = row[0] + (2 * row[1]) + (3 * row[2]) - (0.25 * row[3]) - (500 * row[5]);
        Check($"turkmani-within/{preset}", link, lossDb, row[6], "floor:{level:2,areaM2:500}");
        Check($"turkmani-within/{preset}", link, lossDb - row[4], row[6], "floor:{level:1,areaM2:500}");
    }

    [Fact]
    public void TurkmaniWithin_FarBelowFreeSpace_IsServedWithAWarning()
    {
        var answer = Predict("turkmani-within/900", At(900, 10, "sight:1"), "floor:{level:0,areaM2:936}");
        Assert.Equal(11.3, answer.PathLossDb, 0.05);
        Assert.Contains(WarningCodes.BelowFreeSpace, answer.Warnings.Codes());
    }

    [Fact]
    public void LafortuneLecours_NegatesEachLevelTerm()
    {
        const string Model = "lafortune-lecours";
        var free = FreeSpace(900, 40);
        var walls = 3.7 - (1.5 * 3) - (10.7 * Log(40));
        Check(Model, At(900, 40, Walls("brick", 3)), free - walls, 3);
        Check(Model, At(900, 40, $"{Walls("brick", 3)},firstWallM:10"), free - (walls - 7.8 + 15.3), 3);
        Check(Model, At(900, 40, "floorsCrossed:2"), free + 27.5 + (41.7 * Log(2)), 3);
        Check(Model, At(900, 40, "space:'corridor'"), free - 0.2 - (1.8 * Log(40)), 3);
        Check(Model, At(900, 40), free + 5.6 + 12, 3, "parameters:{cornerDiffractionM:9}");
    }

    [Theory]
    [InlineData("office-los", 1.47, 34.17, 2.08, 3.68)]
    [InlineData("office-nlos", 2.39, 30.13, 2.40, 5.01)]
    [InlineData("corridor-los", 1.57, 29.46, 2.24, 3.77)]
    [InlineData("corridor-nlos", 2.78, 28.62, 2.54, 7.58)]
    [InlineData("industrial-los", 2.27, 24.79, 2.10, 2.62)]
    [InlineData("industrial-nlos", 2.80, 23.55, 2.16, 5.70)]
    [InlineData("conference-los", 1.56, 30.47, 2.23, 2.92)]
    [InlineData("conference-nlos", 1.40, 39.53, 2.37, 3.33)]
    public void ItuP1238_FollowsTable2(string preset, double alpha, double beta, double gamma, double sigmaDb) =>
        Check($"itu-p1238/{preset}", At(5000, 10), (10 * alpha) + beta + (10 * gamma * Log(5)), sigmaDb);

    [Theory]
    [InlineData("office", 900, 3, 33, 24, null)]
    [InlineData("commercial", 1250, 0, 22, 0, null)]
    [InlineData("office", 1900, 0, 30, 0, 10.0)]
    [InlineData("office", 1900, 3, 30, 23, 10.0)]
    [InlineData("commercial", 1900, 3, 22, 12, 10.0)]
    [InlineData("residential", 1900, 3, 28, 12, 8.0)]
    [InlineData("residential", 2400, 1, 28, 10, null)]
    [InlineData("house", 2400, 1, 28, 5, null)]
    [InlineData("office", 2400, 1, 30, 14, null)]
    [InlineData("office", 3500, 2, 27, 26, null)]
    [InlineData("residential", 4000, 0, 28, 0, null)]
    [InlineData("residential", 5200, 1, 30, 13, null)]
    [InlineData("house", 5200, 1, 28, 7, null)]
    [InlineData("office", 5200, 1, 31, 16, 12.0)]
    [InlineData("office", 5800, 2, 24, 28, 17.0)]
    [InlineData("commercial", 60_000, 0, 17, 0, null)]
    public void ItuP1238Floors_UsesEachBandsRow(
        string preset,
        int mhz,
        int floors,
        int n,
        int floorDb,
        double? sigma
    ) =>
        Check(
            $"itu-p1238-floors/{preset}",
            At(mhz, 10, $"floorsCrossed:{floors}"),
            (20 * Log(mhz)) + n + floorDb - 28,
            sigma
        );

    [Theory]
    [InlineData("los", 100, 31.84, 21.5, 19, 4.3)]
    [InlineData("sl", 100, 33, 25.5, 20, 5.7)]
    [InlineData("dl", 100, 18.6, 35.7, 20, 7.2)]
    [InlineData("dl", 20, 33, 25.5, 20, 7.2)]
    [InlineData("sh", 100, 32.4, 23, 20, 5.9)]
    [InlineData("dh", 100, 33.63, 21.9, 20, 4)]
    public void ThreeGppInF_FollowsEachRow(string preset, int metres, double a, double b, double c, double sigmaDb) =>
        Check($"3gpp-inf/{preset}", At(3500, metres), a + (b * Log(metres)) + (c * Log(3.5)), sigmaDb);

    [Theory]
    [InlineData(1, 18.3)]
    [InlineData(2, 33.52)]
    [InlineData(3, 43.59)]
    public void Cost231MultiWall_ChargesEachFurtherFloorLess(int floors, double floorsDb)
    {
        var link = At(1800, 20, $"floorsCrossed:{floors},walls:[{{material:'drywall',count:2}},{{material:'brick'}}]");
        Assert.Equal(FreeSpace(1800, 20) + 6.8 + 6.9 + floorsDb, Predict("cost231-multi-wall", link).PathLossDb, 0.005);
    }

    [Fact]
    public void Cost231MultiWall_At900Mhz_HasItsOwnFigures() =>
        Check(
            "cost231-multi-wall",
            At(900, 20, $"floorsCrossed:1,{Walls("wood", 1)}"),
            FreeSpace(900, 20) + 16.7,
            null
        );

    [Theory]
    [InlineData("dense-1-floor", 33.3, 4.0, 0.62)]
    [InlineData("dense-2-floors", 21.9, 5.2, 0.62)]
    [InlineData("dense-multi-floor", 44.9, 5.4, 2.8)]
    [InlineData("open", 42.7, 1.9, 0.22)]
    [InlineData("large", 37.5, 2.0, null)]
    [InlineData("corridor", 39.2, 1.4, null)]
    public void Cost231SlopeAndLinear_FollowTheTable(string preset, double firstDb, double exponent, double? dbPerM)
    {
        Check($"cost231-one-slope/{preset}", At(1800, 10), firstDb + (10 * exponent), null);
        if (dbPerM is null)
        {
            Assert.Throws<InputException>(() => Predict($"cost231-linear/{preset}", At(1800, 10)));
            return;
        }

        Check($"cost231-linear/{preset}", At(1800, 10), FreeSpace(1800, 10) + (10 * dbPerM.Value), null);
    }

    [Fact]
    public void IeeeTgax_SteepensPastTheBreakpoint()
    {
        Check("ieee-tgax/enterprise", At(2400, 100, Walls("brick", 2)), 40.05 + 20 + 35 + 14, 5);
        Check("ieee-tgax/residential", At(2400, 50, "floorsCrossed:1"), 40.05 + (20 * Log(5)) + 35 + 18.3, 5);
        Check("ieee-tgax/enterprise", At(2400, 0.2), 40.05, 5);
    }

    [Fact]
    public void Winner2A1_FollowsEachCase()
    {
        Check("winner2-a1/los", At(2500, 10), 18.7 + 46.8 + (20 * Log(0.5)), 3);
        Check("winner2-a1/corridor-to-room", At(5000, 10, Walls("drywall", 3)), 36.8 + 43.8 + 10, 4);
        Check("winner2-a1/room-to-room", At(5000, 10, Walls("drywall", 3)), 20 + 46.4 + 15, 6);
        Check("winner2-a1/room-to-room", At(5000, 10, $"{Walls("brick", 2)},floorsCrossed:3"), 66.4 + 24 + 25, 8);
    }

    [Fact]
    public void MultiWall_UsesAStatedLossAsStated() =>
        Check(
            "multi-wall",
            At(2400, 10, "walls:[{material:'brick',lossDb:7,count:2}]"),
            FreeSpace(2400, 10) + 14,
            null
        );

    [Fact]
    public void Cost231Linear_ThroughOneFloor_HasTheClassOfOneSlope()
    {
        var link = At(1800, 25, "floorsCrossed:1");
        Assert.Equal(Predict("cost231-one-slope", link).Preset, Predict("cost231-linear", link).Preset);
        Check("cost231-linear", link, FreeSpace(1800, 25) + (25 * 0.62) + 18.3, null);
        Check("cost231-linear", link, FreeSpace(1800, 25) + 25, null, "parameters:{attenuationDbPerM:1}");
    }

    /// <summary>Turkmani and de Toledo's Table 2, at 10 m through two floors, in a room on a lateral side.</summary>
    [Theory]
    [InlineData("life-sciences-3", 15.4 + 46.0 + 4.6, 11.6)]
    [InlineData("life-sciences-4", 21.2 + 44.1 + 4.8 - 8.95, 9.4)]
    [InlineData("life-sciences-6", 28.5 + 42.0 + 4.2 - 11.15, 8.1)]
    public void Turkmani_ServesTheRestOfTable2(string preset, double lossDb, double sigmaDb) =>
        Check($"turkmani-within/{preset}", At(2300, 10, "floorsCrossed:2,sight:0.5"), lossDb, sigmaDb);

    [Fact]
    public void MotleyKeenan_At1728Mhz_FollowsTheReviewsTables()
    {
        Check("motley-keenan/distance-1728", At(1728, 10), 32 + 39, 13.7);
        var answer = Predict("motley-keenan/floors-1728", At(1728, 10, "floorsCrossed:2,floorLossDb:9"));
        Assert.Equal(18 + 39 + 18, answer.PathLossDb, 1e-9);
        Assert.Equal(PathLoss.Uncertainty.SigmaBasis.Derived, answer.SigmaBasis);
    }

    internal static void Check(string model, string link, double lossDb, double? sigmaDb, string others = "")
    {
        var answer = Predict(model, link, others);
        Assert.Equal(lossDb, answer.PathLossDb, 1e-6);
        Assert.Equal(sigmaDb ?? -1, answer.SigmaDb ?? -1, 1e-6);
    }
}
