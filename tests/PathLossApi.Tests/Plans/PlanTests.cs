namespace PathLossApi.Tests.Plans;

public class PlanTests
{
    private const string Coverage = "/v1/coverage";

    private static JsonNode Lab() =>
        JsonNode.Parse(
            """
            { "model": "multi-wall", "resolutionM": 2, "bounds": { "minX": 1, "minY": 4, "maxX": 13, "maxY": 8 },
              "plan": { "materials": { "lab-wall": { "lossDb": 7 } },
                        "floors": [{ "walls": [{ "from": [5, 0], "to": [5, 10], "material": "lab-wall" }] }] },
              "transmitters": [{ "id": "ap-1", "x": 2, "y": 5, "heightM": 1.5, "frequencyMhz": 2400, "powerDbm": 20 }] }
            """
        )!;

    [Fact]
    public async Task Layers_RunRowByRowFromTheSouthWest()
    {
        var map = (await Service.Default.Post(Coverage, Lab())).Ok();
        Assert.Equal((6, 2), (map["grid"].Number("columns"), map["grid"].Number("rows")));
        Assert.Equal(20.05, (double)map["pathLossDb"]![0]!);
        Assert.Equal(67.05, (double)map["pathLossDb"]![5]!);
        Assert.Equal(46.07, (double)map["pathLossDb"]![6]!);
        Assert.Equal(-47.05, (double)map["receivedDbm"]![5]!);
    }

    [Fact]
    public async Task Assessment_AsPdf_IsTheReport()
    {
        var reply = await Service.Default.Post("/v1/assessments", Lab().ToJsonString(), "application/pdf");

        Assert.Equal("application/pdf", reply.MediaType);
        Assert.Contains("/Title (Radio coverage assessment)", reply.Text);
    }

    [Fact]
    public async Task NoLayers_GiveTheSummaryAlone()
    {
        var request = Lab();
        request["layers"] = new JsonArray();
        request["sensitivityDbm"] = -30;
        var map = (await Service.Default.Post(Coverage, request)).Ok();
        Assert.Null(map["pathLossDb"]);
        Assert.Equal(0.3333, map["summary"].Number("coveredShare"));
    }

    [Fact]
    public async Task Accept_ChoosesTheFormat()
    {
        var csv = await Service.Default.Post(Coverage, Lab(), "text/csv");
        var contours = await Service.Default.Post(Coverage, Lab(), "application/geo+json");
        var picture = await Service.Default.Post(Coverage, Lab(), "image/png");
        var refused = await Service.Default.Post(Coverage, Lab(), "application/pdf");
        Assert.Equal(13, csv.Text.TrimEnd().Split('\n').Length);
        Assert.Equal(4, contours.Ok().List("features").Count);
        Assert.Equal("PNG"u8, picture.Bytes.AsSpan(1, 3));
        Assert.Contains("image/png", refused.Problem(HttpStatusCode.NotAcceptable).Text("detail"));
    }

    [Fact]
    public async Task RadiosInTwoBands_OrWithOneId_LookWrong()
    {
        var request = Lab();
        request.List("transmitters").Add(JsonNode.Parse("""{ "id": "ap-1", "x": 9, "y": 5, "frequencyMhz": 5500 }"""));
        Assert.Equal(
            2,
            (await Service.Default.Post(Coverage, request)).Ok().Codes().Count(code => code == "looks-wrong")
        );
    }

    [Fact]
    public async Task BadPlan_HasEveryFaultByItsPath()
    {
        var request = Lab();
        request["plan"]!["floors"]![0]!["walls"]![0]!["material"] = "lab-wal";
        request["plan"]!["floors"]![0]!["walls"]![0]!["to"] = new JsonArray(5);
        request["transmitters"]![0]!["level"] = 3;
        var reply = await Service.Default.Post(Coverage, request);
        Assert.Contains("'lab-wall'", reply.Error("plan.floors[0].walls[0].material"));
        Assert.Contains("[x, y]", reply.Error("plan.floors[0].walls[0].to"));
        Assert.Contains("no level 3", reply.Error("transmitters[0].level"));
    }

    [Fact]
    public async Task HospitalFile_BecomesAMapOrAPath_AsItWasImported()
    {
        var file = await File.ReadAllBytesAsync(Samples.Need("plans/esx-hospital/hospital.esx"));
        var imported = (await Service.Default.Upload("/v1/plans/import?bandMhz=5500", file)).Ok();
        var map = (await Service.Default.Post(Coverage, imported)).Ok();
        Assert.Equal(("typical-building", 48), (map.Text("model"), map["summary"].List("servers").Count));

        imported["transmitter"] = imported["transmitters"]![0]!.DeepClone();
        imported["receivers"] = JsonNode.Parse("""[{ "x": 10, "y": 30 }]""");
        Assert.Single((await Service.Default.Post("/v1/paths", imported)).Ok().List("results"));
    }
}
