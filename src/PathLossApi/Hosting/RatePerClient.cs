using System.Globalization;
using System.Threading.RateLimiting;

namespace PathLossApi.Hosting;

/// <summary>The optional limit on each client's requests to the API. Every replica counts for itself.</summary>
internal static class RatePerClient
{
    public const string Policy = nameof(RatePerClient);

    private const int WindowSeconds = 60;

    public static void AddRatePerClient(this IServiceCollection services, Limits limits)
    {
        if (limits.RequestsPerMinute is not { } perMinute)
        {
            return;
        }

        services.AddRateLimiter(limiter =>
        {
            limiter.AddPolicy(Policy, context =>
                RateLimitPartition.GetFixedWindowLimiter(Access.ClientOf(context), _ =>
                    new() { PermitLimit = perMinute, Window = TimeSpan.FromSeconds(WindowSeconds) }
                )
            );
            limiter.OnRejected = async (rejection, _) =>
            {
                var context = rejection.HttpContext;
                context.Response.Headers.RetryAfter = WindowSeconds.ToString(CultureInfo.InvariantCulture);
                await Problem.WriteAsync(
                    context,
                    StatusCodes.Status429TooManyRequests,
                    $"Over the limit of {perMinute} requests a minute (RequestsPerMinute)."
                );
            };
        });
    }

    public static void UseRatePerClient(this WebApplication app, Limits limits)
    {
        if (limits.RequestsPerMinute is not null)
        {
            app.UseRateLimiter();
        }
    }
}
