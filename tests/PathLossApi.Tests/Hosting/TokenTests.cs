using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.Tokens;

namespace PathLossApi.Tests.Hosting;

public sealed class TokenTests(MockIssuer issuer) : IClassFixture<MockIssuer>
{
    private static readonly Dictionary<string, Action<SecurityTokenDescriptor>> Flaws = new()
    {
        ["expired"] = token => token.Expires = DateTime.UtcNow.AddMinutes(-2),
        ["not yet valid"] = token => token.NotBefore = DateTime.UtcNow.AddMinutes(30),
        ["for another service"] = token => token.Audience = "payroll",
        ["from another issuer"] = token => token.Issuer = "another",
        ["signed with another key"] = token => token.SigningCredentials = MockIssuer.NewCredentials(),
        ["unsigned"] = token => token.SigningCredentials = null,
    };

    public static TheoryData<string> FlawNames => [.. Flaws.Keys];

    [Fact]
    public async Task Token_FromTheIssuer_LetsARequestIn() => (await Predict(issuer.Service, issuer.Issue())).Ok();

    [Theory]
    [MemberData(nameof(FlawNames))]
    public async Task Token_Flawed_IsRefused(string flaw)
    {
        var reply = await Predict(issuer.Service, issuer.Issue(change: Flaws[flaw]));

        reply.Problem(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Token_AbsentOrMalformed_IsAskedFor()
    {
        Reply[] replies = [await issuer.Service.CreateClient().Predict(), await Predict(issuer.Service, "a.b.c")];

        Assert.All(replies, reply => Assert.Contains("bearer token", reply.Detail(HttpStatusCode.Unauthorized)));
        Assert.All(replies, reply => Assert.Equal("Bearer", reply.Headers.WwwAuthenticate.Single().Scheme));
    }

    [Fact]
    public async Task Token_BesideKeys_EitherIsEnough()
    {
        await using var service = new Service([.. issuer.Settings, "ApiKeys=alpha"]);

        (await Predict(service, issuer.Issue())).Ok();
        (await service.CreateClient().With("X-Api-Key", "alpha").Predict()).Ok();
        (await service.CreateClient().Predict()).Problem(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Token_WhileTheIssuerIsDown_IsAskedToRetry_AndTheCauseIsLogged()
    {
        await using var broken = await MockServer.Start(context =>
            context.Response.WriteAsync("Down for maintenance.")
        );
        using var service = new ServiceProcess(
            $"PathLoss__Jwt__Authority={broken.Urls.Single()}",
            "PathLoss__Jwt__Audience=pathloss",
            "PathLoss__ApiKeys=alpha"
        );
        using var client = await service.Connect();

        (await client.Predict()).Problem(HttpStatusCode.Unauthorized);
        var reply = await client.With("Authorization", $"Bearer {issuer.Issue()}").Predict();

        Assert.Contains("issuer", reply.Detail(HttpStatusCode.ServiceUnavailable));
        Assert.NotNull(reply.Headers.RetryAfter);
        Assert.Contains(broken.Urls.Single(), await service.Log.WaitFor("no signing keys"));
        (await client.With("X-Api-Key", "alpha").Predict()).Ok();
    }

    [Fact]
    public async Task RequestsPerMinute_WithTokens_CountsEachSubject()
    {
        await using var service = new Service([.. issuer.Settings, "Limits:RequestsPerMinute=1"]);

        (await Predict(service, issuer.Issue("ann"))).Ok();
        (await Predict(service, issuer.Issue("ann"))).Problem(HttpStatusCode.TooManyRequests);
        (await Predict(service, issuer.Issue("ben"))).Ok();
    }

    private static Task<Reply> Predict(Service service, string token) =>
        service.CreateClient().With("Authorization", $"Bearer {token}").Predict();
}
