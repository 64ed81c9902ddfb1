using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace PathLossApi.Hosting;

/// <summary>API keys and bearer tokens. Where both are set, either lets a request in.</summary>
internal static class Access
{
    public const string KeyHeader = "X-Api-Key";

    private const string Bearer = JwtBearerDefaults.AuthenticationScheme;

    /// <summary>Applies the operator's keys, tokens and rate limit, where there are any.</summary>
    public static RouteGroupBuilder RequireAccess(this RouteGroupBuilder group)
    {
        var settings = ((IEndpointRouteBuilder)group).ServiceProvider.GetRequiredService<Settings>();
        if (settings.ControlsAccess)
        {
            group.RequireAuthorization();
        }

        return settings.Limits.RequestsPerMinute is null ? group : group.RequireRateLimiting(RatePerClient.Policy);
    }

    /// <summary>Who is asking, for the rate limit: the key or token's subject, else the address.</summary>
    public static string ClientOf(HttpContext context) =>
        context.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? context.Connection.RemoteIpAddress?.ToString() ?? "";

    public static void AddAccess(this IServiceCollection services, Settings settings)
    {
        if (!settings.ControlsAccess)
        {
            return;
        }

        // The core alone: the full set brings data protection, which wants to write keys to disk.
        services.AddAuthenticationCore().AddWebEncoders().AddSingleton(TimeProvider.System);
        services.AddSingleton<IAuthenticationConfigurationProvider, NoConfiguration>();
        var schemes = new AuthenticationBuilder(services);
        var policy = new AuthorizationPolicyBuilder().RequireAuthenticatedUser();
        if (settings.ApiKeys.Length > 0)
        {
            schemes.AddScheme<ApiKeyOptions, ApiKeyHandler>(ApiKeyHandler.Name, keys => keys.Allow(settings.ApiKeys));
            policy.AddAuthenticationSchemes(ApiKeyHandler.Name);
        }

        if (settings.Jwt.Authority is not null)
        {
            schemes.AddJwtBearer(jwt => TokenIssuer.Configure(jwt, settings.Jwt));
            policy.AddAuthenticationSchemes(Bearer);
        }

        services.AddAuthorizationBuilder().SetDefaultPolicy(policy.Build());
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, Refusal>();
    }

    public static void UseAccess(this WebApplication app, Settings settings)
    {
        if (settings.ControlsAccess)
        {
            app.UseAuthentication().UseAuthorization();
        }
    }

    /// <summary>Answers a refused request with a problem that says what to send.</summary>
    private sealed class Refusal(Settings settings) : IAuthorizationMiddlewareResultHandler
    {
        public Task HandleAsync(
            RequestDelegate next,
            HttpContext context,
            AuthorizationPolicy policy,
            PolicyAuthorizationResult authorizeResult
        )
        {
            if (authorizeResult.Succeeded)
            {
                return next(context);
            }

            if (TokenIssuer.WasUnreachable(context))
            {
                throw new BusyException("The token cannot be checked, because its issuer does not answer.");
            }

            var takesTokens = settings.Jwt.Authority is not null;
            string?[] ways =
            [
                settings.ApiKeys.Length > 0 ? $"a key in the {KeyHeader} header" : null,
                takesTokens ? "a bearer token" : null,
            ];
            context.Response.Headers.WWWAuthenticate = takesTokens ? Bearer : ApiKeyHandler.Name;
            return Problem.WriteAsync(
                context,
                StatusCodes.Status401Unauthorized,
                $"This service needs {string.Join(" or ", ways.OfType<string>())}, and none that is valid was sent."
            );
        }
    }

    private sealed class NoConfiguration : IAuthenticationConfigurationProvider
    {
        public IConfiguration AuthenticationConfiguration { get; } = new ConfigurationBuilder().Build();
    }
}
