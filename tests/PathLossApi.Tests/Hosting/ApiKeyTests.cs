namespace PathLossApi.Tests.Hosting;

public sealed class ApiKeyTests
{
    private static readonly Service Guarded = new("ApiKeys:0=alpha", "ApiKeys:1=beta");

    [Theory]
    [InlineData("alpha")]
    [InlineData("beta")]
    public async Task Key_Listed_LetsARequestIn(string key) =>
        (await Guarded.CreateClient().With("X-Api-Key", key).Predict()).Ok();

    [Theory]
    [InlineData("")]
    [InlineData("alph")]
    [InlineData("ALPHA")]
    [InlineData("alpha, beta")]
    public async Task Key_NotListed_IsRefused(string key)
    {
        var reply = await Guarded.CreateClient().With("X-Api-Key", key).Predict();

        Assert.Contains("X-Api-Key", reply.Detail(HttpStatusCode.Unauthorized));
    }

    [Fact]
    public async Task Key_Absent_EveryOperationIsRefused()
    {
        var client = Guarded.CreateClient();
        var paths = (await client.Get("/swagger/v1/swagger.json")).Ok()["paths"]!.AsObject();

        Assert.NotEmpty(paths);
        foreach (var (path, operations) in paths)
        {
            var reply = await client.Send(path, operations!["post"] is null ? null : Calls.Json("{}"));
            reply.Problem(HttpStatusCode.Unauthorized);
        }
    }

    [Theory]
    [InlineData("/health/live")]
    [InlineData("/health/ready")]
    [InlineData("/metrics")]
    [InlineData("/swagger/index.html")]
    [InlineData("/")]
    public async Task Key_Absent_ProbesAndPagesStayOpen(string route) =>
        Assert.Equal(HttpStatusCode.OK, (await Guarded.CreateClient().Get(route)).Status);

    [Fact]
    public async Task Swagger_OffersAuthorize_WithTheHeaderThatIsRead()
    {
        var client = Guarded.CreateClient();
        var document = (await client.Get("/swagger/v1/swagger.json")).Ok();
        var schemes = document["components"]!["securitySchemes"]!;
        var required = document["security"]!.AsArray().SelectMany(way => way!.AsObject().Select(pair => pair.Key));

        Assert.Equal(["ApiKey", "Bearer"], required);
        Assert.Equal("bearer", (string?)schemes["Bearer"]!["scheme"]);
        (await client.With((string)schemes["ApiKey"]!["name"]!, "alpha").Predict()).Ok();
    }

    [Fact]
    public async Task Key_AtTheMostDetailedLevel_IsNeverLogged()
    {
        using var service = new ServiceProcess(
            "PathLoss__ApiKeys=right-secret",
            "PathLoss__LogRequests=true",
            "PathLoss__LogFormat=json",
            "Serilog__MinimumLevel__Default=Verbose",
            "Serilog__MinimumLevel__Override__Microsoft=Verbose"
        );
        using var accepted = (await service.Connect()).With("X-Api-Key", "right-secret");
        using var refused = (await service.Connect()).With("X-Api-Key", "wrong-secret");

        (await accepted.Predict()).Ok();
        (await refused.Predict()).Problem(HttpStatusCode.Unauthorized);
        await accepted.Get("/the-last-request");

        await service.Log.WaitFor("/the-last-request");
        Assert.Contains(service.Log.Read, line => line.Contains("\"@l\":\"Debug\""));
        Assert.DoesNotContain(service.Log.Read, line => line.Contains("-secret"));
    }
}
