using Microsoft.AspNetCore.Http;

namespace PathLossApi.Tests.Hosting;

/// <summary>The addresses here are labels on requests in memory; nothing is sent to them.</summary>
public sealed class ProxyTests
{
    private static readonly Service BehindProxy = new("TrustedProxies=192.0.2.1, 198.51.100.0/24");
    private static readonly Service UnderPath = new("PathBase=/radio/", "ApiKeys=alpha");

    [Theory]
    [InlineData("192.0.2.1")]
    [InlineData("198.51.100.77")]
    [InlineData("::ffff:192.0.2.1")]
    public async Task ForwardedHeaders_FromATrustedProxy_AreBelieved(string proxy)
    {
        var context = await Forward(BehindProxy, proxy, "203.0.113.5");

        Assert.Equal("203.0.113.5", context.Connection.RemoteIpAddress!.ToString());
        Assert.Equal("https", context.Request.Scheme);
        Assert.Equal("/outer", context.Request.PathBase);
    }

    [Theory]
    [InlineData("192.0.2.2")]
    [InlineData("127.0.0.1")]
    public async Task ForwardedHeaders_FromAnyoneElse_AreIgnored(string sender)
    {
        var context = await Forward(BehindProxy, sender, "203.0.113.5");

        Assert.Equal(sender, context.Connection.RemoteIpAddress!.ToString());
        Assert.Equal("http", context.Request.Scheme);
        Assert.Equal("", context.Request.PathBase);
    }

    [Fact]
    public async Task ForwardedHeaders_InAChain_AreBelievedUpToTheFirstStranger()
    {
        var context = await Forward(BehindProxy, "192.0.2.1", "203.0.113.9, 203.0.113.5, 198.51.100.77");

        Assert.Equal("203.0.113.5", context.Connection.RemoteIpAddress!.ToString());
    }

    [Fact]
    public async Task ForwardedHeaders_WithNoTrustedProxy_AreIgnored()
    {
        await using var service = new Service();

        var context = await Forward(service, "127.0.0.1", "203.0.113.5");

        Assert.Equal(IPAddress.Loopback, context.Connection.RemoteIpAddress);
    }

    [Fact]
    public async Task RequestsPerMinute_BehindAProxy_CountsEachForwardedAddress()
    {
        await using var service = new Service("TrustedProxies=192.0.2.1", "Limits:RequestsPerMinute=1");

        Assert.Equal(200, (await Forward(service, "192.0.2.1", "203.0.113.5")).Response.StatusCode);
        Assert.Equal(429, (await Forward(service, "192.0.2.1", "203.0.113.5")).Response.StatusCode);
        Assert.Equal(200, (await Forward(service, "192.0.2.1", "203.0.113.6")).Response.StatusCode);
    }

    [Theory]
    [InlineData("/radio/")]
    [InlineData("/radio/js/main.js")]
    [InlineData("/radio/swagger")]
    [InlineData("/radio/v1/models")]
    [InlineData("/radio/health/ready")]
    [InlineData("/health/ready")]
    public async Task PathBase_Set_ServesEverythingUnderIt(string route)
    {
        var reply = await UnderPath.CreateClient().With("X-Api-Key", "alpha").Get(route);

        Assert.Equal(HttpStatusCode.OK, reply.Status);
    }

    [Theory]
    [InlineData("/radio/v1/models")]
    [InlineData("/v1/models")]
    public async Task PathBase_Set_IsNoWayRoundTheKey(string route) =>
        (await UnderPath.CreateClient().Get(route)).Problem(HttpStatusCode.Unauthorized);

    [Fact]
    public async Task PathBase_WithNoSlash_RedirectsSoThatRelativeLinksWork()
    {
        var reply = await UnderPath.CreateDefaultClient().Get("/radio");

        Assert.Equal("/radio/", reply.Headers.Location?.OriginalString);
    }

    [Fact]
    public async Task PathBase_Set_IsSwaggersServer()
    {
        var document = (await UnderPath.CreateClient().Get("/radio/swagger/v1/swagger.json")).Ok();

        Assert.Equal("/radio", (string?)document["servers"]![0]!["url"]);
    }

    private static Task<HttpContext> Forward(Service service, string sender, string forwardedFor) =>
        service.Server.SendAsync(context =>
        {
            context.Connection.RemoteIpAddress = IPAddress.Parse(sender);
            context.Request.Method = "GET";
            context.Request.Path = "/v1/models/free-space";
            context.Request.Headers["X-Forwarded-For"] = forwardedFor;
            context.Request.Headers["X-Forwarded-Proto"] = "https";
            context.Request.Headers["X-Forwarded-Prefix"] = "/outer";
        });
}
