using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Prediction;

public class SelectionTests
{
    [Theory]
    [InlineData("frequencyMhz:2437,distanceM:15,walls:[]", "", "typical-building")]
    [InlineData("frequencyMhz:900,distanceM:15,floorsCrossed:2", "", "typical-building")]
    [InlineData("frequencyMhz:28000,distanceM:15", "", "typical-building")]
    [InlineData("frequencyMhz:28000,distanceM:15,floorsCrossed:0", "", "typical-building")]
    [InlineData("frequencyMhz:28000,distanceM:500", "", "typical-building")]
    [InlineData("frequencyMhz:3500,distanceM:200", "building:{type:'industrial'}", "3gpp-inf")]
    [InlineData("scenario:'into',frequencyMhz:3500,distanceM:200", "", "itu-p2109")]
    [InlineData("scenario:'into',frequencyMhz:3500,distanceM:200,indoorDistanceM:10", "", "3gpp-o2i")]
    [InlineData("scenario:'into',frequencyMhz:3500,distanceM:200,indoorDistanceM:80", "", "3gpp-o2i")]
    [InlineData("scenario:'into',frequencyMhz:433,distanceM:200,indoorDistanceM:5", "", "itu-p2109")]
    [InlineData("scenario:'outdoor',frequencyMhz:900,distanceM:10000", "", "okumura-hata")]
    public void Choose_SuitsTheLink(string link, string others, string expected)
    {
        var answer = Predict("", link, others);
        Assert.Equal(expected, answer.Model);
        Assert.Contains(expected, answer.Selection);
    }

    [Fact]
    public void FrequencyAndDistanceAlone_GetASensibleAnswerWithBands()
    {
        var cases =
            from scenario in new[] { "within", "into", "outdoor" }
            from mhz in new[] { 433, 868, 1800, 2437, 3500, 5800, 7000, 28_000, 60_000 }
            from metres in scenario == "within" ? new[] { 3, 20, 100, 300 } : [50, 400, 3000]
            select (Free: FreeSpace(mhz, metres), Answer: Predict("", At(mhz, metres, $"scenario:'{scenario}'")));
        Assert.All(cases, one =>
        {
            Assert.InRange(one.Answer.PathLossDb - one.Free, -6, 85);
            Assert.NotEmpty(one.Answer.Bands);
            Assert.DoesNotContain(WarningCodes.DoubtfulSource, one.Answer.Warnings.Codes());
        });
    }

    [Fact]
    public void NoValidModel_TheNearestAnswersWithAWarning()
    {
        var answer = Predict("", At(400_000, 10));
        Assert.StartsWith("No model is valid", answer.Selection);
        Assert.Contains(WarningCodes.OutsideValidity, answer.Warnings.Codes());
    }

    [Fact]
    public void MembersOfAnotherScenario_AreAnsweredWithAHint()
    {
        var error = Assert.Throws<InputException>(() => Predict("", "frequencyMhz:900,outdoorLossDb:100"));
        Assert.Contains("set link.scenario to into", error.Message);
    }

    [Theory]
    [InlineData("floorsCrossed:8")]
    [InlineData("txHeightM:9,rxHeightM:1")]
    public void DistanceShorterThanTheHeights_LooksWrong(string link) =>
        Assert.Contains(WarningCodes.LooksWrong, Predict("", At(2400, 2, link)).Warnings.Codes());
}
