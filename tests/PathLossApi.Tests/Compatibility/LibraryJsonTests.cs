using PathLoss.Calibration;
using PathLoss.Plans;
using PathLossApi.Tests.Hosting;

namespace PathLossApi.Tests.Compatibility;

/// <summary>The library and the service read each other's JSON.</summary>
public class LibraryJsonTests
{
    [Fact]
    public async Task Model_FromTheService_PredictsTheSameInTheLibrary_AndBack()
    {
        var answer = await Service.Default.Upload("/v1/calibrations", Requests.Survey(12));
        var model = CalibratedModel.Parse(answer.Text);
        var link = new Link { FrequencyMhz = 2400, DistanceM = 10 };

        var own = Predictor.Default.Predict(new() { CustomModel = model, Link = link });
        var served = await Service.Default.Post(
            "/v1/predictions",
            $$"""{ "customModel": {{model.ToJson()}}, "link": {{Requests.Link}} }"""
        );

        Assert.Equal(answer.Ok()["model"]!.ToJsonString(), JsonNode.Parse(model.ToJson())!.ToJsonString());
        Assert.Equal(own.PathLossDb, served.Ok().Number("pathLossDb"), tolerance: 0.005);
    }

    [Fact]
    public async Task Project_FromTheLibrary_MapsAsItsFileDoes()
    {
        var saved = $$"""{ "plan": {{Requests.Plan(3)}}, "transmitters": [{{Requests.Transmitter}}] }""";

        var direct = await Service.Default.Post("/v1/coverage", saved);
        var rewritten = await Service.Default.Post("/v1/coverage", Project.Parse(saved).ToJson());

        Assert.Equal(direct.Ok().ToJsonString(), rewritten.Ok().ToJsonString());
    }
}
