namespace PathLossApi.Tests.Hosting;

public sealed class CorsTests
{
    private const string Planner = "https://planner.example";
    private const string AllowOrigin = "Access-Control-Allow-Origin";

    private static readonly Service Listed = new($"CorsOrigins={Planner}/", "ApiKeys=alpha");

    [Fact]
    public async Task Preflight_FromAListedOrigin_NeedsNoKey()
    {
        using var response = await Preflight(Listed.CreateClient(), Planner);

        Assert.Equal(HttpStatusCode.NoContent, response.StatusCode);
        Assert.Equal([Planner], response.Headers.GetValues(AllowOrigin));
        Assert.Equal(["x-api-key"], response.Headers.GetValues("Access-Control-Allow-Headers"));
    }

    [Fact]
    public async Task Preflight_FromAnotherOrigin_IsNotAllowed()
    {
        using var response = await Preflight(Listed.CreateClient(), "https://other.example");

        Assert.False(response.Headers.Contains(AllowOrigin));
    }

    [Fact]
    public async Task Preflight_ByDefault_IsNotAllowed()
    {
        using var response = await Preflight(Service.Default, Planner);

        Assert.False(response.Headers.Contains(AllowOrigin));
    }

    [Fact]
    public async Task Preflight_WithAStar_AllowsAnyOrigin()
    {
        await using var service = new Service("CorsOrigins=*");

        using var response = await Preflight(service.CreateClient(), Planner);

        Assert.Equal(["*"], response.Headers.GetValues(AllowOrigin));
    }

    [Fact]
    public async Task Refusal_ToAListedOrigin_CanBeReadByItsPage()
    {
        var reply = await Listed.CreateClient().With("Origin", Planner).Predict();

        reply.Problem(HttpStatusCode.Unauthorized);
        Assert.Equal([Planner], reply.Headers.GetValues(AllowOrigin));
        Assert.Equal(["Retry-After"], reply.Headers.GetValues("Access-Control-Expose-Headers"));
    }

    private static async Task<HttpResponseMessage> Preflight(HttpClient client, string origin)
    {
        using var request = new HttpRequestMessage(HttpMethod.Options, "/v1/predictions");
        request.Headers.Add("Origin", origin);
        request.Headers.Add("Access-Control-Request-Method", "POST");
        request.Headers.Add("Access-Control-Request-Headers", "x-api-key");
        return await client.SendAsync(request);
    }
}
