namespace PathLossApi.Tests.Hosting;

public sealed class TraceIdTests
{
    private const string TraceId = "4bf92f3577b34da6a3ce929d0e0e4736";
    private const string TraceParent = $"00-{TraceId}-00f067aa0ba902b7-01";

    private static readonly Service Failing = StubModel.Serve(
        () => throw new InvalidOperationException("An inner detail."),
        "Limits:JsonBytes=1000"
    );

    private static readonly Dictionary<HttpStatusCode, Func<HttpClient, Task<Reply>>> Causes = new()
    {
        [HttpStatusCode.BadRequest] = client => client.Predict("no-such-model"),
        [HttpStatusCode.NotFound] = client => client.Get("/nowhere"),
        [HttpStatusCode.MethodNotAllowed] = client => client.Get("/v1/predictions"),
        [HttpStatusCode.NotAcceptable] = client => client.Upload("/v1/calibrations", Requests.Survey(9), "audio/ogg"),
        [HttpStatusCode.RequestEntityTooLarge] = client => client.Post("/v1/predictions", new string(' ', 1001)),
        [HttpStatusCode.UnprocessableEntity] = client =>
            client.Post(
                "/v1/predictions",
                $$"""{ "model": "okumura-hata", "strict": true, "link": {{Requests.Link}} }"""
            ),
        [HttpStatusCode.InternalServerError] = client => client.Predict(StubModel.Id),
    };

    public static TheoryData<HttpStatusCode> Statuses => [.. Causes.Keys];

    [Theory]
    [MemberData(nameof(Statuses))]
    public async Task Error_OfAnyKind_CarriesATraceId(HttpStatusCode status)
    {
        var reply = await Causes[status](Failing.CreateClient());

        Assert.Matches("^[0-9a-f]{32}$", (string?)reply.Problem(status)["traceId"]);
        Assert.DoesNotContain("An inner detail", reply.Text);
    }

    [Fact]
    public async Task Error_InATerminal_IsLoggedAsTextUnderItsTraceId()
    {
        using var service = new ServiceProcess("PathLoss__ApiKeys=alpha");
        using var client = await service.Connect();

        var traceId = (string)(await client.Predict()).Problem(HttpStatusCode.Unauthorized)["traceId"]!;

        Assert.Matches(@"^\[[\d:]{8} INF\] POST /v1/predictions answered 401", await service.Log.WaitFor(traceId));
    }

    [Fact]
    public async Task Error_InAContainer_IsLoggedAsJsonUnderTheCallersTraceId()
    {
        using var service = new ServiceProcess("DOTNET_RUNNING_IN_CONTAINER=true");
        using var client = (await service.Connect()).With("traceparent", TraceParent);

        var problem = (await client.Predict("no-such-model")).Problem();

        Assert.Equal(TraceId, (string?)problem["traceId"]);
        Assert.Equal(TraceId, (string?)JsonNode.Parse(await service.Log.WaitFor(TraceId))!["@tr"]);
    }
}
