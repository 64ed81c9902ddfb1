using System.Xml.Linq;

namespace PathLossApi.Tests.Predictions;

/// <summary>Comparisons and ranges.</summary>
public class QuestionTests
{
    private const string Office = """{ "link": { "frequencyMhz": 2400, "distanceM": 10, "lineOfSight": false } }""";

    [Fact]
    public async Task Comparison_AccountsForEveryModel()
    {
        var answer = (await Service.Default.Post("/v1/comparisons", Office)).Ok();
        var listed = answer.List("predictions").Concat(answer.List("notApplicable")).Select(one => one.Text("model"));
        Assert.Equal(ModelCatalogue.BuiltIn.Models.Select(model => model.Card.Id).Order(), listed.Order());
        Assert.Equal(
            63.16,
            answer.List("predictions").Single(one => one.Text("model") == "itu-p1238").Number("pathLossDb")
        );
        Assert.Contains(
            "link.sight",
            answer.List("notApplicable").Single(one => one.Text("model") == "turkmani-within").Text("reason")
        );
    }

    [Fact]
    public async Task Comparison_AsAPlot_NamesItsModels()
    {
        Samples.NeedFont();
        var reply = await Service.Default.Post("/v1/comparisons", Office, "image/svg+xml");
        Assert.Contains("itu-p1238", XDocument.Parse(reply.Text).Root!.Value);
    }

    [Fact]
    public async Task Range_IsWhereThePredictionHasThatProbability()
    {
        var request = JsonNode.Parse(
            """
            { "model": "3gpp-inh", "link": { "frequencyMhz": 5500 },
              "budget": { "txPowerDbm": 20, "sensitivityDbm": -67 } }
            """
        )!;
        var asked = request.DeepClone();
        asked["reliability"] = 0.8;
        request["link"]!["distanceM"] = (await Service.Default.Post("/v1/ranges", asked)).Ok().Number("rangeM");
        var edge = (await Service.Default.Post("/v1/predictions", request)).Ok();
        Assert.Equal(0.8, edge["budget"].Number("coverageProbability"), 0.001);
    }

    [Fact]
    public async Task Range_NamesEachMissingPart()
    {
        var reply = await Service.Default.Post("/v1/ranges", """{ "link": {}, "reliability": 90 }""");
        Assert.Contains("0.9", reply.Error("reliability"));
        Assert.Contains("required", reply.Error("budget"));
        Assert.Contains("required", reply.Error("link.frequencyMhz"));
    }
}
