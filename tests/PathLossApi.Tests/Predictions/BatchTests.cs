namespace PathLossApi.Tests.Predictions;

public class BatchTests
{
    private const string Route = "/v1/predictions/batch";

    [Fact]
    public async Task BadItem_FailsAlone()
    {
        const string Request = """
            { "model": "free-space", "items": [
                { "id": "a", "link": { "frequencyMhz": 2400, "distanceM": 1 } },
                { "id": "b", "link": { "frequencyMhz": 2400, "distanceM": "far" } },
                null,
                { "id": "d", "link": { "frequencyMhz": 2400, "distanceM": 10 } }] }
            """;
        var results = (await Service.Default.Post(Route, Request)).Ok().List("results");
        Assert.Equal([40.05, null, null, 60.05], results.Select(result => (double?)result!["pathLossDb"]));
        Assert.Equal(["id", "errors"], results[1]!.AsObject().Select(member => member.Key));
        Assert.NotNull(results[1]!["errors"]!["link.distanceM"]);
    }

    [Fact]
    public async Task Table_ComesBackWithAnswers_AndItsCellsStayWhatTheyWere()
    {
        const string Table = "note,distance_m,frequency_mhz,offset\n=1+1,10,2400,-3.5\nb,-1,2400,0\n";
        var rows = Rows(await Service.Default.Upload($"{Route}?model=free-space&sigmaDb=2", Table));
        Assert.Equal(("'=1+1", "-3.5"), (rows[0]["note"], rows[0]["offset"]));
        Assert.Equal(("60.05", "2", ""), (rows[0]["predicted_loss_db"], rows[0]["sigma_db"], rows[0]["error"]));
        Assert.Equal("", rows[1]["predicted_loss_db"]);
        Assert.Contains("distance", rows[1]["error"]);
    }

    [Fact]
    public async Task AucklandSurvey_IsAnsweredInEveryRow()
    {
        var survey = await File.ReadAllBytesAsync(Samples.Need("surveys/auckland-1880-floors/links.csv"));
        var rows = Rows(await Service.Default.Upload($"{Route}?model=floor-attenuation", survey));
        Assert.Equal(864, rows.Count);
        Assert.All(rows, row =>
            Assert.InRange(double.Parse(row["predicted_loss_db"], CultureInfo.InvariantCulture), 30, 110)
        );
    }

    private static List<Dictionary<string, string>> Rows(Reply reply)
    {
        Assert.Equal((HttpStatusCode.OK, "text/csv"), (reply.Status, reply.MediaType));
        var lines = reply
            .Text.TrimStart('\uFEFF')
            .TrimEnd()
            .Split('\n')
            .Select(line => line.TrimEnd().Split(','))
            .ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
