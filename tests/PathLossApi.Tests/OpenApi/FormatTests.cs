using PathLossApi.Tests.Hosting;

namespace PathLossApi.Tests.OpenApi;

public class FormatTests
{
    private static readonly string Project =
        $$"""{ "plan": {{Requests.Plan(2)}}, "transmitters": [{{Requests.Transmitter}}], "resolutionM": 1 }""";

    [Theory]
    [InlineData("json", "application/json")]
    [InlineData("PNG", "image/png")]
    [InlineData("csv", "text/csv")]
    [InlineData("geojson", "application/geo+json")]
    public async Task Format_OverridesAccept(string format, string kind) =>
        Assert.Equal(
            kind,
            (await Service.Default.Post($"/v1/coverage?format={format}", Project, "application/json")).MediaType
        );

    [Fact]
    public async Task Format_OfAnUpload_IsNoOption() =>
        Assert.Equal(
            "image/svg+xml",
            (await Service.Default.Upload("/v1/calibrations?format=svg", Requests.Survey(9))).MediaType
        );

    [Fact]
    public async Task Format_ThatTheRouteLacks_NamesThoseThatItHas() =>
        Assert.Contains(
            "json, png, geojson, csv",
            (await Service.Default.Post("/v1/coverage?format=pdf", Project)).Error("format")
        );
}
