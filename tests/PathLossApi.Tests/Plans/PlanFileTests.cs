namespace PathLossApi.Tests.Plans;

public class PlanFileTests
{
    private const string Export = "/v1/plans/export";

    private const string Project = """
        { "plan": { "floors": [{ "walls": [{ "from": [5, 0], "to": [5, 10], "material": "brick" }] }] },
          "transmitters": [{ "id": "ap-1", "x": 2, "y": 5, "frequencyMhz": 5180 }] }
        """;

    [Theory]
    [InlineData("openintent", "application/zip")]
    [InlineData("dxf", "image/vnd.dxf")]
    [InlineData("geojson", "application/geo+json")]
    public async Task ImportsAnswer_IsExportedAsItIs_AndComesBack(string format, string mediaType)
    {
        var imported = (await Service.Default.Upload("/v1/plans/import", Project)).Ok();
        var file = await Service.Default.Post($"{Export}?format={format}", imported);
        var again = (await Service.Default.Upload("/v1/plans/import", file.Bytes)).Ok();
        Assert.Equal((mediaType, format), (file.MediaType, again.Text("format")));
        Assert.Equal(
            imported["plan"]!["floors"]![0]!["walls"]!.ToJsonString(),
            again["plan"]!["floors"]![0]!["walls"]!.ToJsonString()
        );
    }

    [Fact]
    public async Task Export_IsChosenByFormatOrAccept_AndOtherwiseNamesTheFormats()
    {
        Assert.Contains("ap-1", (await Service.Default.Post(Export, Project, accept: "text/csv")).Text);
        Assert.Contains("csv, dxf, geojson, openintent", (await Service.Default.Post(Export, Project)).Error("format"));
    }

    [Fact]
    public async Task Import_CropInTheQuery_KeepsThatBox()
    {
        var imported = (await Service.Default.Upload("/v1/plans/import?crop=-1,2,9,6.5", Project)).Ok();
        Assert.Equal("[5,6.5]", imported["plan"]!["floors"]![0]!["walls"]![0]!["to"]!.ToJsonString());
        Assert.Contains("minX", (await Service.Default.Upload("/v1/plans/import?crop=1,2", Project)).Error("crop"));
    }
}
