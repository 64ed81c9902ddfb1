using static PathLoss.Tests.Given;
using static PathLoss.Tests.Models.WithinModelTests;

namespace PathLoss.Tests.Models;

public class EntryModelTests
{
    [Theory]
    [InlineData("lagos-b1-900", 17, 5.2, true)]
    [InlineData("lagos-b1-1800", 13.8, 7.8, true)]
    [InlineData("lagos-b2-900", 10.15, 8.65, true)]
    [InlineData("lagos-b2-1800", 12.7, 1.4, false)]
    [InlineData("lagos-b3-900", 7.45, 1.55, false)]
    [InlineData("lagos-b3-1800", 9.25, 6.55, true)]
    [InlineData("hague-b1", 13, 2, false)]
    [InlineData("hague-b2", 5, 4, true)]
    [InlineData("hague-b3", 4, 7, true)]
    [InlineData("hague-b4", 12, 4, false)]
    [InlineData("liverpool-900", 14.2, 8.09, false)]
    [InlineData("liverpool-1800", 13.4, 7.60, false)]
    [InlineData("liverpool-2300", 12.8, 7.56, false)]
    [InlineData("toledo-city", 14.83, 7.2, false)]
    [InlineData("toledo-campus", 16.71, 4.87, false)]
    [InlineData("rice-35", 24, 14, false)]
    [InlineData("rice-150", 22, 12, false)]
    public void MeasuredEntry_ServesEachSurvey(string preset, double meanDb, double sigmaDb, bool isDoubtful)
    {
        Check($"measured-entry/{preset}", "outdoorLossDb:100", 100 + meanDb, sigmaDb);
        var codes = Predict($"measured-entry/{preset}", "outdoorLossDb:100").Warnings.Codes();
        Assert.Equal(isDoubtful, codes.Contains(WarningCodes.DoubtfulSource));
    }

    [Theory]
    [InlineData(6, -6 * 1.38)]
    [InlineData(9, (-6 * 1.38) + (3 * 0.4))]
    public void MeasuredEntry_InLiverpool_GainsUpToTheSixthFloor(int level, double changeDb) =>
        Check("measured-entry/liverpool-900", "outdoorLossDb:100", 114.2 + changeDb, 8.09, $"floor:{{level:{level}}}");

    /// <summary>
    /// Table I: the street's RxLev less the floor's. Level 0 is by Table II's gain; B2's level 2 lies between rows.
    /// </summary>
    [Theory]
    [InlineData("hague-b1", 5, 53 - 48, 4)]
    [InlineData("hague-b1", 0, 53 - 40 + 1.7, 2)]
    [InlineData("hague-b2", 2, 43 - 38 - (10 / 3.0), 4 + (4 / 3.0))]
    [InlineData("hague-b3", 12, 57 - 53, 6)]
    [InlineData("hague-b3", 14, 57 - 53 + 2.2, 6)]
    public void MeasuredEntry_InTheHague_FollowsTheFloors(string preset, int level, double lossDb, double sigmaDb) =>
        Check($"measured-entry/{preset}", "outdoorLossDb:100", 100 + lossDb, sigmaDb, $"floor:{{level:{level}}}");

    /// <summary>
    /// At 60° the slant (1 − cos θ)² is a quarter, so 0.6 × 20 / 4 = 3 dB of depth is under the wall's 7.
    /// </summary>
    [Fact]
    public void Cost231Penetration_At900Mhz_TakesCostsOwnFigures()
    {
        var link = At(900, 100, $"incidenceDeg:60,indoorDistanceM:22,{Walls("brick", 1)}");
        Check("cost231-penetration", link, 32.4 + (20 * Log(0.9)) + 40 + 7 + 5 + 7, null, "strict:true");
    }

    [Fact]
    public void Nyu_FollowsItsParabola()
    {
        Check("nyu-entry/low-loss", "frequencyMhz:10000,outdoorLossDb:0", 10 * Log(8), 4);
        Check("nyu-entry/high-loss", "frequencyMhz:10000,outdoorLossDb:0", 10 * Log(510), 6);
    }

    [Theory]
    [InlineData("low-loss", 12.70, 17.83, 4.4)]
    [InlineData("high-loss", 27.50, 35.03, 6.5)]
    [InlineData("low-loss-a", 6.92, 11.26, 4.4)]
    [InlineData("high-loss-r18", 26.85, 37.95, 6.5)]
    public void ThreeGppO2I_MatchesTheWorkedMixes(string preset, double at3500, double at28000, double sigmaDb)
    {
        var low = Predict($"3gpp-o2i/{preset}", "frequencyMhz:3500,outdoorLossDb:0,indoorDistanceM:0");
        var deep = Predict($"3gpp-o2i/{preset}", "frequencyMhz:28000,outdoorLossDb:0,indoorDistanceM:10");
        Assert.Equal(at3500, low.EntryLossDb!.Value, 0.005);
        Assert.Equal(at28000 + 5, deep.EntryLossDb!.Value, 0.005);
        Assert.Equal(sigmaDb, low.SigmaDb);
    }

    [Fact]
    public void ThreeGppO2I_MixesTheCallersFacade()
    {
        const string Facade = "building:{facade:[{material:'wood',share:1}]}";
        Check("3gpp-o2i", "frequencyMhz:10000,outdoorLossDb:0,indoorDistanceM:0", 5 + 4.85 + 1.2, 4.4, Facade);
    }

    [Theory]
    [InlineData("traditional", 5.88, 15.72, 28.74)]
    [InlineData("thermally-efficient", 16.56, 30.89, 49.27)]
    public void ItuP2109_TakesItsBandsFromItsQuantiles(string preset, double lowerDb, double medianDb, double upperDb)
    {
        var answer = Predict($"itu-p2109/{preset}", "frequencyMhz:3500,outdoorLossDb:0", "confidence:[0.8]");
        Assert.Equal(medianDb, answer.PathLossDb, 0.005);
        Assert.Equal(lowerDb, answer.Bands[0].LowerDb, 0.005);
        Assert.Equal(upperDb, answer.Bands[0].UpperDb, 0.005);
    }

    [Theory]
    [InlineData("wood", 4)]
    [InlineData("concrete-with-windows", 7)]
    [InlineData("stone", 12)]
    [InlineData("concrete", 15)]
    public void Cost231Nlos_AddsWallsOrDepth_LessTheHeightGain(string preset, double outerDb)
    {
        const string Link = "frequencyMhz:900,outdoorLossDb:100,indoorDistanceM:20,rxHeightM:7";
        Check($"cost231-penetration-nlos/{preset}", $"{Link},{Walls("brick", 1)}", 100 + outerDb + 4 + 12 - 7, null);
        Check($"cost231-penetration-nlos/{preset}", $"{Link},{Walls("brick", 2)}", 100 + outerDb + 4 + 14 - 7, null);
    }

    [Fact]
    public void EveryEntryLoss_WorksOnEveryOutdoorModel()
    {
        var cards = ModelCatalogue.BuiltIn.Models.Select(model => model.Card).ToList();
        var link = At(900, 1500, "txHeightM:30,rxHeightM:1.5,lineOfSight:false");
        foreach (var entry in cards.Where(card => card.IsEntryLoss))
        {
            foreach (var outdoor in cards.Where(card => card.Scenario == Scenario.Outdoor))
            {
                var both = Predict(entry.Id, link, $"outdoorModel:'{outdoor.Id}'");
                var skewDb = both
                    .Terms.Where(term => term.Name.StartsWith("skew", StringComparison.Ordinal))
                    .Sum(term => term.LossDb);
                Assert.Equal(
                    Predict(outdoor.Id, link).PathLossDb + both.EntryLossDb!.Value + skewDb,
                    both.PathLossDb,
                    1e-6
                );
            }
        }
    }

    [Fact]
    public void NormalSpreads_AddInQuadrature() =>
        Check("nyu-entry/low-loss", "frequencyMhz:10000,outdoorLossDb:90,outdoorSigmaDb:3", 90 + (10 * Log(8)), 5);
}
