namespace PathLossApi.Tests.Compatibility;

/// <summary>
/// Files as each format version saved them. They must open in every later version: add new ones, and never edit these.
/// </summary>
public class SavedFileTests
{
    [Fact]
    public async Task PlanOfVersion1_OpensWhole()
    {
        var request = Saved("plan-v1.json");
        var map = (await Service.Default.Post("/v1/coverage", request)).Ok();
        var paths = new JsonObject
        {
            ["model"] = "multi-wall",
            ["plan"] = request["plan"]!.DeepClone(),
            ["transmitter"] = request["transmitters"]![0]!.DeepClone(),
            ["receivers"] = JsonNode.Parse("""[{ "x": 12, "y": 5 }, { "x": 2, "y": 5, "level": 1 }]"""),
        };
        var results = (await Service.Default.Post("/v1/paths", paths)).Ok().List("results");

        // Free space, then: 7, 4 and 1.5 dB of stated walls, a 14.57 dB slab and 2 m at 0.5 dB; or one 11 dB floor.
        Assert.Equal(60.05 + 7 + 4 + 1.5 + 14.57 + 1, results[0].Number("pathLossDb"), 0.011);
        Assert.Equal(52.09 + 11, results[1].Number("pathLossDb"), 0.011);
        Assert.Equal(6, results[0].Number("antennaGainDb"));
        Assert.Equal(2, map["summary"].List("servers").Count);
    }

    [Fact]
    public async Task CalibratedModelOfVersion1_GivesWhatItsTermsSay()
    {
        var model = Saved("calibrated-model-v1.json");
        double Term(string name) => model.List("terms").Single(term => term.Text("name") == name).Number("value");
        async Task<JsonNode> Predict(string place) =>
            (
                await Service.Default.Post(
                    "/v1/predictions",
                    $$"""
                    { "customModel": {{model}}, "link": { "frequencyMhz": 2400, "distanceM": 10, "floorsCrossed": 1,
                      "walls": [{ "material": "brick", "count": 2 }], "txId": "ap", "rxPosition": {{place}} } }
                    """
                )
            ).Ok();

        var far = await Predict("""{ "x": 9000, "y": 0 }""");
        var near = await Predict("""{ "x": 10, "y": 0 }""");
        var expectedDb =
            40.052 + Term("offset") + (10 * Term("exponent")) + (2 * Term("walls_brick")) + Term("first_floor");
        Assert.Equal(expectedDb, far.Number("pathLossDb"), 0.01);
        Assert.Empty(far.Codes());
        Assert.True(near.Number("sigmaDb") < far.Number("sigmaDb"));
    }

    private static JsonNode Saved(string name) => Nodes.Example($"tests/PathLossApi.Tests/Compatibility/{name}");
}
