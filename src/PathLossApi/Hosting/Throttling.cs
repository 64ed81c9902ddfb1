using System.Globalization;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Timeouts;

namespace PathLossApi.Hosting;

/// <summary>The queue for heavy work, and its time limit.</summary>
internal static class Throttling
{
    /// <summary>A longer body makes any request heavy: many at once would exhaust the memory.</summary>
    public const int LightBodyBytes = 256_000;

    private const int RetryAfterSeconds = 2;

    /// <summary>Queues an endpoint behind the concurrency limit, and stops it at the time limit.</summary>
    public static RouteHandlerBuilder AsHeavyWork(this RouteHandlerBuilder endpoint) =>
        endpoint.WithMetadata(new HeavyWork());

    /// <summary>Computes on a thread of its own, so that the pool stays free for predictions and probes.</summary>
    public static Task<T> OffThePool<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static void AddThrottling(this IServiceCollection services, Limits limits)
    {
        var queue = new ConcurrencyLimiterOptions
        {
            PermitLimit = limits.HeavyRequests,
            QueueLimit = limits.QueuedRequests,
        };
        services.AddRateLimiter(limiter =>
        {
            limiter.GlobalLimiter = PartitionedRateLimiter.Create(
                (HttpContext _) => RateLimitPartition.GetConcurrencyLimiter(nameof(HeavyWork), _ => queue)
            );
            limiter.OnRejected = async (rejection, _) =>
                await RefuseAsync(
                    rejection.HttpContext,
                    "The queue for heavy work is full (HeavyRequests, QueuedRequests)."
                );
        });
        services.AddRequestTimeouts(timeouts =>
            timeouts.DefaultPolicy = new RequestTimeoutPolicy
            {
                Timeout = TimeSpan.FromSeconds(limits.RequestSeconds),
                WriteTimeoutResponse = context =>
                    RefuseAsync(
                        context,
                        $"The request was stopped at the limit of {limits.RequestSeconds} s (RequestSeconds). "
                            + "Ask for less at once."
                    ),
            }
        );
    }

    public static void UseThrottling(this IApplicationBuilder app) =>
        app.Use(next =>
        {
            // The clock starts once a request leaves the queue.
            var branch = app.New().UseRateLimiter().UseRequestTimeouts();
            branch.Run(next);
            var queued = branch.Build();
            return async context => await (await IsHeavyAsync(context) ? queued : next)(context);
        });

    private static async ValueTask<bool> IsHeavyAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<HeavyWork>() is not null)
        {
            return true;
        }

        var request = context.Request;
        if (!HttpMethods.IsPost(request.Method) || !Access.IsGuarded(context))
        {
            return false;
        }

        if (request.ContentLength is { } statedBytes)
        {
            return statedBytes > LightBodyBytes;
        }

        // Some clients send even small bodies in chunks, so look at the start without consuming it.
        var start = (await request.BodyReader.ReadAtLeastAsync(LightBodyBytes + 1, context.RequestAborted)).Buffer;
        var isLong = start.Length > LightBodyBytes;
        request.BodyReader.AdvanceTo(start.Start, start.End);
        return isLong;
    }

    private static Task RefuseAsync(HttpContext context, string detail)
    {
        context.Response.Headers.RetryAfter = RetryAfterSeconds.ToString(CultureInfo.InvariantCulture);
        return Problem.WriteAsync(context, StatusCodes.Status503ServiceUnavailable, detail);
    }

    private sealed class HeavyWork;
}
