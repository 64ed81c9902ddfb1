using System.Globalization;
using System.Threading.RateLimiting;

namespace PathLossApi.Hosting;

/// <summary>The optional limit on each client's requests to the API. Every replica counts for itself.</summary>
internal static class RatePerClient
{
    private const int WindowSeconds = 60;

    public static void UseRatePerClient(this WebApplication app, Limits limits)
    {
        if (limits.RequestsPerMinute is not { } perMinute)
        {
            return;
        }

        var limiter = PartitionedRateLimiter.Create(
            (string client) =>
                RateLimitPartition.GetFixedWindowLimiter(client, _ =>
                    new() { PermitLimit = perMinute, Window = TimeSpan.FromSeconds(WindowSeconds) }
                )
        );
        app.Lifetime.ApplicationStopped.Register(limiter.Dispose);
        app.Use(
            (context, next) =>
            {
                using var lease = Access.IsGuarded(context) ? limiter.AttemptAcquire(Access.ClientOf(context)) : null;
                if (lease?.IsAcquired != false)
                {
                    return next(context);
                }

                context.Response.Headers.RetryAfter = WindowSeconds.ToString(CultureInfo.InvariantCulture);
                return Problem.WriteAsync(
                    context,
                    StatusCodes.Status429TooManyRequests,
                    $"Over the limit of {perMinute} requests a minute (RequestsPerMinute)."
                );
            }
        );
    }
}
