using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace PathLossApi.Hosting;

/// <summary>API keys and bearer tokens. Where both are set, either lets a request in.</summary>
internal static class Access
{
    public const string KeyHeader = "X-Api-Key";

    private const string Bearer = JwtBearerDefaults.AuthenticationScheme;

    private static readonly Guarded Mark = new();

    public static RouteGroupBuilder RequireAccess(this RouteGroupBuilder group) => group.WithMetadata(Mark);

    public static bool IsGuarded(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<Guarded>() is not null;

    /// <summary>Who is asking, for the rate limit: the key or token's subject, else the address.</summary>
    public static string ClientOf(HttpContext context) =>
        context.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? context.Connection.RemoteIpAddress?.ToString() ?? "";

    public static void AddAccess(this IServiceCollection services, Settings settings)
    {
        if (settings.Jwt.Authority is not { } authority)
        {
            return;
        }

        // The core alone: the full set brings data protection, which wants to write keys to disk.
        services.AddAuthenticationCore().AddWebEncoders().AddSingleton(TimeProvider.System);
        new AuthenticationBuilder(services).AddJwtBearer(jwt =>
        {
            jwt.Authority = authority;
            jwt.Audience = settings.Jwt.Audience;
            jwt.RequireHttpsMetadata = !new Uri(authority).IsLoopback;
            jwt.TokenValidationParameters.ClockSkew = TimeSpan.FromSeconds(30);
        });
        services.AddSingleton<IAuthenticationConfigurationProvider, NoConfiguration>();
    }

    public static void UseAccess(this WebApplication app, Settings settings)
    {
        if (!settings.ControlsAccess)
        {
            return;
        }

        var hashes = Array.ConvertAll(settings.ApiKeys, key => Hash(key.Trim()));
        var takesTokens = settings.Jwt.Authority is not null;
        string?[] ways =
        [
            hashes.Length > 0 ? $"a key in the {KeyHeader} header" : null,
            takesTokens ? "a bearer token" : null,
        ];
        app.Use(
            async (context, next) =>
            {
                if (!IsGuarded(context) || HasKey(context, hashes) || (takesTokens && await HasTokenAsync(context)))
                {
                    await next(context);
                    return;
                }

                context.Response.Headers.WWWAuthenticate = takesTokens ? Bearer : "ApiKey";
                await Problem.WriteAsync(
                    context,
                    StatusCodes.Status401Unauthorized,
                    $"This service needs {string.Join(" or ", ways.OfType<string>())}, and none that is valid was sent."
                );
            }
        );
    }

    /// <summary>Hashes are of one length, and all are compared, so the time taken says nothing of any key.</summary>
    private static bool HasKey(HttpContext context, byte[][] hashes)
    {
        var sent = Hash(context.Request.Headers[KeyHeader].ToString());
        var match = -1;
        for (var i = 0; i < hashes.Length; i++)
        {
            match = CryptographicOperations.FixedTimeEquals(sent, hashes[i]) ? i : match;
        }

        if (match >= 0)
        {
            context.User = new ClaimsPrincipal(
                new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, $"key {match}")], "ApiKey")
            );
        }

        return match >= 0;
    }

    private static async Task<bool> HasTokenAsync(HttpContext context)
    {
        var result = await context.AuthenticateAsync(Bearer);
        context.User = result.Principal ?? context.User;
        return result.Succeeded;
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    private sealed class Guarded;

    private sealed class NoConfiguration : IAuthenticationConfigurationProvider
    {
        public IConfiguration AuthenticationConfiguration { get; } = new ConfigurationBuilder().Build();
    }
}
