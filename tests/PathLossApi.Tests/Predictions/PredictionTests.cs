using System.Text;
using PathLoss;

namespace PathLossApi.Tests.Predictions;

public class PredictionTests
{
    private const string Route = "/v1/predictions";

    [Fact]
    public async Task SeidelsExample_GivesTheWholeAnswer()
    {
        const string Request = """
            { "model": "floor-attenuation", "preset": "office-1", "floor": { "level": 3 },
              "link": { "frequencyMhz": 914, "distanceM": 30, "floorsCrossed": 3 },
              "confidence": [0.9], "budget": { "txPowerDbm": 20, "sensitivityDbm": -90 } }
            """;
        const string Expected = """
            { "model": "floor-attenuation", "preset": "office-1",
              "pathLossDb": 104.37, "sigmaDb": 1.7, "sigmaBasis": "reported",
              "bands": [{ "confidence": 0.9, "lowerDb": 101.57, "upperDb": 107.16 }],
              "terms": [{ "name": "free space at 1 m", "lossDb": 31.67 }, { "name": "distance", "lossDb": 48.3 },
                        { "name": "3 floors", "lossDb": 24.4 }],
              "budget": { "receivedDbm": -84.37, "marginDb": 5.63, "coverageProbability": 0.9995 },
              "warnings": [] }
            """;
        Assert.Equal(
            JsonNode.Parse(Expected)!.ToJsonString(),
            (await Service.Default.Post(Route, Request)).Ok().ToJsonString()
        );
    }

    [Fact]
    public async Task ByteOrderMark_AnyCase_AndQuotedNumbers_AreAccepted()
    {
        const string Request = """
            { "MODEL": "Free-Space", "Building": { "type": "OFFICE" },
              "link": { "frequencymhz": "2400", "DistanceM": "1" } }
            """;
        var answer = (
            await Service.Default.Upload(Route, [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Request)])
        ).Ok();
        Assert.Equal(40.05, answer.Number("pathLossDb"));
        Assert.True(answer.AsObject().ContainsKey("sigmaDb") && answer["sigmaDb"] is null);
        Assert.Equal("no-sigma", Assert.Single(answer.Codes()));
    }

    [Theory]
    [InlineData("", "$", "empty")]
    [InlineData("{ \"link\": ", "$", "malformed")]
    [InlineData("null", "$", "object")]
    [InlineData("[]", "$", "object")]
    [InlineData("{}", "link", "required")]
    [InlineData("""{ "link": null }""", "link", "required")]
    [InlineData("""{ "link": { "distance": 3 } }""", "link.distance", "distanceM")]
    [InlineData("""{ "link": { "distanceM": 0 } }""", "link.distanceM", "above 0")]
    [InlineData("""{ "link": { "distanceM": "NaN" } }""", "link.distanceM", "number")]
    [InlineData("""{ "link": { "distanceM": 1e999 } }""", "link.distanceM", "Must be")]
    [InlineData("""{ "link": { "frequencyMhz": 2.4 } }""", "link.frequencyMhz", "GHz")]
    [InlineData("""{ "link": { "frequencyMhz": 2.4e9 } }""", "link.frequencyMhz", "like Hz")]
    [InlineData("""{ "link": { "walls": [null] } }""", "link.walls[0]", "null")]
    [InlineData("""{ "link": { "walls": [{ "material": "brik" }] } }""", "link.walls[0].material", "'brick'")]
    [InlineData("""{ "link": {}, "confidence": [95] }""", "confidence[0]", "0.95")]
    [InlineData("""{ "link": {}, "model": "log-distanse" }""", "model", "'log-distance'")]
    [InlineData("""{ "link": {}, "model": "log-distance", "preset": "ofice-2" }""", "preset", "'office-2'")]
    [InlineData(
        """{ "link": {}, "model": "log-distance", "parameters": { "expo": 2 } }""",
        "parameters.expo",
        "'exponent'"
    )]
    [InlineData("""{ "link": {}, "building": { "type": "ofice" } }""", "building.type", "'office'")]
    [InlineData("""{ "link": {}, "model": "turkmani-into" }""", "floor.areaM2", "required")]
    public async Task BadInput_IsNamedByItsPath(string request, string path, string says) =>
        Assert.Contains(says, (await Service.Default.Post(Route, request)).Error(path));

    [Fact]
    public async Task EveryFault_ComesInOneAnswer()
    {
        const string Request = """
            { "modle": "x", "confidence": [95],
              "link": { "frequencyMhz": 2.4, "distanceM": -1, "floorsCrossed": "two" } }
            """;
        var errors = (await Service.Default.Post(Route, Request)).Problem()["errors"]!.AsObject();
        Assert.Equal(
            ["confidence[0]", "link.distanceM", "link.floorsCrossed", "link.frequencyMhz", "modle"],
            errors.Select(error => error.Key).Order()
        );
    }

    [Fact]
    public async Task OutsideValidity_Warns_AndWhenStrictIsA422()
    {
        var request = JsonNode.Parse(
            """{ "model": "itu-p1238", "link": { "frequencyMhz": 2400, "distanceM": 80 } }"""
        )!;
        Assert.Contains("outside-validity", (await Service.Default.Post(Route, request)).Ok().Codes());
        request["strict"] = true;
        var problem = (await Service.Default.Post(Route, request)).Problem(HttpStatusCode.UnprocessableEntity);
        Assert.NotNull(problem["errors"]!["link.distanceM"]);
    }

    [Fact]
    public async Task ModelFromOutsideTheLibrary_JoinsTheCatalogue_AndPredicts()
    {
        await using var service = new Service { Register = services => services.AddPathLossModel<Tunnel>() };
        var client = service.CreateClient();
        var request = """{ "model": "tunnel", "link": { "frequencyMhz": 2400, "distanceM": 100 } }""";
        var answer = (await client.Post(Route, request)).Ok();
        Assert.Contains((await client.Get("/v1/models")).Ok().AsArray(), card => card.Text("id") == "tunnel");
        Assert.Equal((85.05, 3), (answer.Number("pathLossDb"), answer.Number("sigmaDb")));
    }

    private sealed class Tunnel : IPathLossModel
    {
        private static readonly ModelParameter PerMetre = new("lossDbPerM", "The loss per metre.", 0, 10);

        public ModelCard Card { get; } =
            new()
            {
                Id = "tunnel",
                Name = "A tunnel",
                Scenario = Scenario.Within,
                Equation = "FSPL + a d",
                Source = "Made up",
                Parameters = [PerMetre],
                Presets = [new("concrete", "Lined with concrete", [0.05], SigmaDb: 3)],
            };

        public LossDistribution Predict(ModelContext context)
        {
            context.Add("free space", context.FreeSpaceDb);
            context.Add("tunnel", context[PerMetre] * context.DistanceM);
            return context.Normal();
        }
    }
}
