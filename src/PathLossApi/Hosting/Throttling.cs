using Microsoft.AspNetCore.Http.Timeouts;

namespace PathLossApi.Hosting;

/// <summary>Marks an endpoint whose every request is heavy work.</summary>
internal sealed class HeavyWork;

/// <summary>Sets up the queue for heavy work, and its time limit.</summary>
internal static class Throttling
{
    /// <summary>A longer body makes any request heavy: many at once would exhaust the memory.</summary>
    public const int LightBodyBytes = 256_000;

    /// <summary>Queues an endpoint behind the concurrency limit, and stops it at the time limit.</summary>
    public static RouteHandlerBuilder AsHeavyWork(this RouteHandlerBuilder endpoint) =>
        endpoint.WithMetadata(new HeavyWork());

    /// <summary>Computes on a thread of its own, so that the pool stays free for predictions and probes.</summary>
    public static Task<T> OffThePool<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static void AddThrottling(this IServiceCollection services, Limits limits)
    {
        services.AddSingleton<WorkQueue>();
        services.AddRequestTimeouts(timeouts =>
            timeouts.DefaultPolicy = new RequestTimeoutPolicy
            {
                Timeout = TimeSpan.FromSeconds(limits.RequestSeconds),
                WriteTimeoutResponse = _ =>
                    throw new BusyException(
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
            var branch = app.New().UseRequestTimeouts();
            branch.Run(next);
            var timed = branch.Build();
            var queue = app.ApplicationServices.GetRequiredService<WorkQueue>();
            return context => WorkQueue.MayBeHeavy(context) ? queue.RunAsync(context, next, timed) : next(context);
        });
}
