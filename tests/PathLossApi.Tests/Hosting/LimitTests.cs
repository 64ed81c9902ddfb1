using System.IO.Compression;
using System.Net.Http.Json;

namespace PathLossApi.Tests.Hosting;

/// <summary>Input at each limit is answered, and one step past it is refused with the limit's name.</summary>
public sealed class LimitTests
{
    private const HttpStatusCode TooLarge = HttpStatusCode.RequestEntityTooLarge;

    private static readonly HttpClient Client = new Service(
        "Limits:BodyBytes=9000",
        "Limits:JsonBytes=8000",
        "Limits:ExpandedBytes=20000",
        "Limits:Rows=30",
        "Limits:SurveyRows=20",
        "Limits:Items=7",
        "Limits:Walls=6",
        "Limits:Transmitters=5",
        "Limits:Receivers=4",
        "Limits:TracedReceivers=3",
        "Limits:Cells=400",
        "Limits:MapLinks=800"
    ).CreateClient();

    [Fact]
    public Task BodyBytes_OnePast_IsRefused() =>
        AssertLimit(9000, "9000 bytes (BodyBytes)", bytes => Import(Drawing(walls: 1).PadRight(bytes)), TooLarge);

    [Fact]
    public Task JsonBytes_OnePast_IsRefused() =>
        AssertLimit(
            8000,
            "8000 bytes (JsonBytes)",
            bytes => Client.Post("/v1/predictions", $$"""{ "link": {{Requests.Link}} }""".PadRight(bytes)),
            TooLarge
        );

    [Fact]
    public async Task JsonBytes_PastItWithNoStatedLength_IsRefused()
    {
        var reply = await Client.Send("/v1/predictions", JsonContent.Create(new string('x', 8000)));

        Assert.Contains("(JsonBytes)", reply.Detail(TooLarge));
    }

    [Fact]
    public async Task Query_PastItsLimit_IsRefusedWithAWayRound()
    {
        using var service = new ServiceProcess();
        using var client = await service.Connect();
        Task<Reply> Send(int length) => client.Get($"/v1/models?{new string('x', length - "/v1/models?".Length)}");

        (await Send(32_000)).Ok();
        Assert.Contains("32000 characters", (await Send(32_001)).Detail(HttpStatusCode.RequestUriTooLong));
    }

    [Fact]
    public Task ExpandedBytes_OnePast_IsRefused() =>
        AssertLimit(20000, "20000 bytes (ExpandedBytes)", bytes =>
            Client.Upload("/v1/plans/import", Zip(Drawing(walls: 1).PadRight(bytes)))
        );

    [Fact]
    public Task Rows_OnePast_IsRefused() =>
        AssertLimit(30, "30 rows (Rows)", rows => Client.Upload("/v1/predictions/batch", Requests.Survey(rows)));

    [Theory]
    [InlineData("/v1/calibrations")]
    [InlineData("/v1/evaluations")]
    public Task SurveyRows_OnePast_IsRefused(string route) =>
        AssertLimit(20, "20 rows (SurveyRows)", rows => Client.Upload(route, Requests.Survey(rows)));

    [Fact]
    public Task Items_OnePast_IsRefused() => AssertLimit(7, "7 (Items)", items => Client.PredictBatch(items: items));

    [Fact]
    public Task Walls_OnePastInAPlan_IsRefused() => AssertLimit(6, "6 (Walls)", walls => Client.Map(walls: walls));

    [Fact]
    public Task Walls_OnePastInAFile_IsRefused() => AssertLimit(6, "6 walls (Walls)", walls => Import(Drawing(walls)));

    [Fact]
    public Task Transmitters_OnePast_IsRefused() =>
        AssertLimit(5, "5 (Transmitters)", count => Client.Map(transmitters: count));

    [Theory]
    [InlineData("direct", 4, "4 (Receivers)")]
    [InlineData("ray-tracing", 3, "3 (TracedReceivers)")]
    public Task Receivers_OnePast_IsRefused(string method, int limit, string name) =>
        AssertLimit(limit, name, count => Client.Post(
                "/v1/paths",
                $$"""
                { "plan": {{Requests.Plan(walls: 1)}}, "transmitter": {{Requests.Transmitter}},
                  "method": "{{method}}", "receivers": {{Requests.List(count, """{ "x": 8, "y": 5 }""")}} }
                """
            ));

    [Fact]
    public Task Cells_OneRowAndColumnPast_IsRefused() =>
        AssertLimit(20, "400 cells (Cells)", side => Client.Map(resolutionM: 10.0 / side));

    [Fact]
    public Task MapLinks_OneTransmitterPast_IsRefused() =>
        AssertLimit(2, "(MapLinks)", count => Client.Map(resolutionM: 0.5, transmitters: count));

    [Theory]
    [InlineData("dominant-path")]
    [InlineData("ray-tracing")]
    public async Task TracedWork_Past_IsRefused(string method)
    {
        await using var service = new Service("Limits:TracedWork=100000");
        var client = service.CreateClient();

        (await client.Map(resolutionM: 5, method: method)).Ok();
        var reply = await client.Map(resolutionM: 0.02, method: method);

        Assert.Contains("(TracedWork)", reply.Detail(HttpStatusCode.BadRequest));
    }

    private static async Task AssertLimit(
        int limit,
        string name,
        Func<int, Task<Reply>> send,
        HttpStatusCode status = HttpStatusCode.BadRequest
    )
    {
        var at = await send(limit);
        var past = await send(limit + 1);

        Assert.True(at.Status == HttpStatusCode.OK, at.Text);
        Assert.Contains(name, past.Detail(status));
    }

    private static Task<Reply> Import(string text) => Client.Upload("/v1/plans/import", text);

    private static string Drawing(int walls)
    {
        var lines = Enumerable
            .Range(0, walls)
            .Select(i => $"0\nLINE\n8\nWALL\n10\n{3 * i}\n20\n0\n11\n{3 * i}\n21\n10\n");
        return "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n"
            + $"0\nSECTION\n2\nENTITIES\n{string.Concat(lines)}0\nENDSEC\n0\nEOF\n";
    }

    private static byte[] Zip(string drawing)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var entry = new StreamWriter(archive.CreateEntry("plan.dxf").Open());
            entry.Write(drawing);
        }

        return bytes.ToArray();
    }
}
