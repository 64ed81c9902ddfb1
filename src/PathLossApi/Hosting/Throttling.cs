using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.RateLimiting;

namespace PathLossApi.Hosting;

/// <summary>The queue for heavy work, its time limit, and the optional rate for each client.</summary>
internal static class Throttling
{
    private const string Heavy = "heavy";
    private const int RetryAfterSeconds = 2;

    /// <summary>Queues an endpoint behind the concurrency limit, and stops it at the time limit.</summary>
    public static RouteHandlerBuilder AsHeavyWork(this RouteHandlerBuilder endpoint) =>
        endpoint.RequireRateLimiting(Heavy).WithMetadata(new RequestTimeoutAttribute(Heavy));

    /// <summary>Computes on a thread of its own, so that the pool stays free for predictions and probes.</summary>
    public static Task<T> OffThePool<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static void AddThrottling(this IServiceCollection services, Limits limits)
    {
        services.AddRequestTimeouts(timeouts =>
            timeouts.AddPolicy(
                Heavy,
                new RequestTimeoutPolicy
                {
                    Timeout = TimeSpan.FromSeconds(limits.RequestSeconds),
                    TimeoutStatusCode = StatusCodes.Status503ServiceUnavailable,
                    WriteTimeoutResponse = context =>
                        RefuseAsync(
                            context,
                            StatusCodes.Status503ServiceUnavailable,
                            $"The request was stopped at the limit of {limits.RequestSeconds} s (RequestSeconds). Ask for less at once.",
                            RetryAfterSeconds
                        ),
                }
            )
        );
        services.AddRateLimiter(limiter =>
        {
            limiter.AddConcurrencyLimiter(Heavy, queue =>
                (queue.PermitLimit, queue.QueueLimit) = (limits.HeavyRequests, limits.QueuedRequests)
            );
            limiter.OnRejected = async (rejection, _) =>
                await RefuseAsync(
                    rejection.HttpContext,
                    StatusCodes.Status503ServiceUnavailable,
                    "The queue for heavy work is full (HeavyRequests, QueuedRequests).",
                    RetryAfterSeconds
                );
        });
    }

    public static void UseThrottling(this WebApplication app, Limits limits)
    {
        if (limits.RequestsPerMinute is { } perMinute)
        {
            UseRatePerClient(app, perMinute);
        }

        // The clock starts once a request leaves the queue.
        app.UseWhen(
            context => context.GetEndpoint()?.Metadata.GetMetadata<EnableRateLimitingAttribute>() is not null,
            heavy => heavy.UseRateLimiter().UseRequestTimeouts()
        );
    }

    private static void UseRatePerClient(WebApplication app, int perMinute)
    {
        var limiter = PartitionedRateLimiter.Create(
            (string client) =>
                RateLimitPartition.GetFixedWindowLimiter(client, _ =>
                    new() { PermitLimit = perMinute, Window = TimeSpan.FromMinutes(1) }
                )
        );
        app.Lifetime.ApplicationStopped.Register(limiter.Dispose);
        app.Use(
            (context, next) =>
            {
                using var lease = Access.IsGuarded(context) ? limiter.AttemptAcquire(Access.ClientOf(context)) : null;
                return lease?.IsAcquired != false
                    ? next(context)
                    : RefuseAsync(
                        context,
                        StatusCodes.Status429TooManyRequests,
                        $"Over the limit of {perMinute} requests a minute (RequestsPerMinute).",
                        60
                    );
            }
        );
    }

    private static Task RefuseAsync(HttpContext context, int status, string detail, int retryAfterSeconds)
    {
        context.Response.Headers.RetryAfter = retryAfterSeconds.ToString(CultureInfo.InvariantCulture);
        return Problem.WriteAsync(context, status, detail);
    }
}
