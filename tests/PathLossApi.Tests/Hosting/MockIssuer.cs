using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace PathLossApi.Tests.Hosting;

/// <summary>An OpenID Connect issuer on loopback, and a service that takes its tokens.</summary>
public sealed class MockIssuer : IAsyncLifetime
{
    private const string Audience = "pathloss";

    private readonly SigningCredentials credentials = NewCredentials();
    private WebApplication server = null!;

    internal Service Service { get; private set; } = null!;

    internal string[] Settings => [$"Jwt:Authority={Url}", $"Jwt:Audience={Audience}"];

    private string Url => server.Urls.Single();

    public static SigningCredentials NewCredentials() =>
        new(new RsaSecurityKey(RSA.Create(2048)) { KeyId = "key-1" }, SecurityAlgorithms.RsaSha256);

    public string Issue(string subject = "planner", Action<SecurityTokenDescriptor>? change = null)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Url,
            Audience = Audience,
            Claims = new Dictionary<string, object> { ["sub"] = subject },
            NotBefore = DateTime.UtcNow.AddHours(-1),
            Expires = DateTime.UtcNow.AddHours(1),
            SigningCredentials = credentials,
        };
        change?.Invoke(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }

    public async ValueTask InitializeAsync()
    {
        var key = JsonWebKeyConverter.ConvertFromSecurityKey(credentials.Key);
        var publicKey = new Dictionary<string, string>
        {
            ["kty"] = key.Kty,
            ["kid"] = key.Kid,
            ["n"] = key.N,
            ["e"] = key.E,
        };
        server = await MockServer.Start(context =>
            context.Response.WriteAsJsonAsync<object>(
                context.Request.Path == "/keys"
                    ? new { keys = new[] { publicKey } }
                    : new { issuer = Url, jwks_uri = $"{Url}/keys" }
            )
        );
        Service = new Service(Settings);
    }

    public async ValueTask DisposeAsync()
    {
        await Service.DisposeAsync();
        await server.DisposeAsync();
    }
}
