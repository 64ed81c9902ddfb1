using System.Threading.RateLimiting;
using PathLossApi.Binding;

namespace PathLossApi.Hosting;

/// <summary>
/// Lets a few heavy requests run at once. A request takes a place only when its whole body is in, so a slow upload
/// holds none.
/// </summary>
internal sealed class WorkQueue(Limits limits) : IDisposable
{
    private const long MostIdleHeapBytes = 300_000_000;

    private readonly BodyMemory memory = new(limits);

    private readonly ConcurrencyLimiter places = new(
        new() { PermitLimit = limits.HeavyRequests, QueueLimit = limits.QueuedRequests }
    );

    public static bool MayBeHeavy(HttpContext context) =>
        context.Request.ContentLength is null or > Throttling.LightBodyBytes
            ? context.GetEndpoint()?.Metadata.GetMetadata<BodyType>() is not null || IsAlwaysHeavy(context)
            : IsAlwaysHeavy(context);

    public static BusyException Full() => new("The queue for heavy work is full (HeavyRequests, QueuedRequests).");

    public async Task RunAsync(HttpContext context, RequestDelegate light, RequestDelegate heavy)
    {
        var aborted = context.RequestAborted;
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        waiting.CancelAfter(TimeSpan.FromSeconds(limits.QueueSeconds));
        using var share = memory.NewShare();
        var length = await ReceiveAsync(context, share, waiting.Token);
        if (length <= Throttling.LightBodyBytes && !IsAlwaysHeavy(context))
        {
            await light(context);
            return;
        }

        using var place = await TakePlaceAsync(waiting.Token, aborted);
        ReturnUnusedMemory();
        try
        {
            await heavy(context);
        }
        catch (OperationCanceledException) when (context.Response.HasStarted)
        {
            // Time ran out part way through the answer, which must not pass for a whole one.
            context.Abort();
        }
    }

    public void Dispose() => places.Dispose();

    private static bool IsAlwaysHeavy(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<HeavyWork>() is not null;

    /// <summary>
    /// The heap keeps what large requests have used, and pictures and PDFs are drawn outside it. Together they could
    /// exceed the container's memory. While no other heavy work runs, little is alive and a full collection is quick.
    /// </summary>
    private void ReturnUnusedMemory()
    {
        if (
            GC.GetGCMemoryInfo().TotalCommittedBytes > MostIdleHeapBytes
            && places.GetStatistics()?.CurrentAvailablePermits == limits.HeavyRequests - 1
        )
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private async Task<int> ReceiveAsync(HttpContext context, BodyMemory.Share share, CancellationToken waiting)
    {
        var allowed = TimeSpan.FromSeconds(limits.RequestSeconds);
        using var arriving = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        arriving.CancelAfter(allowed);
        try
        {
            return (await RequestBody.ReceiveAsync(context, limits, ReserveAsync, arriving.Token)).Bytes.Count;
        }
        catch (OperationCanceledException) when (!context.RequestAborted.IsCancellationRequested)
        {
            throw arriving.IsCancellationRequested
                ? new BusyException($"The body did not arrive within {limits.RequestSeconds} s (RequestSeconds).")
                : WaitedTooLong();
        }

        // A wait for memory is not the sender's doing, so the body's time starts again after one.
        async ValueTask<bool> ReserveAsync(int bytes, int mostBytes)
        {
            if (!share.TryGrow(bytes, mostBytes))
            {
                arriving.CancelAfter(Timeout.InfiniteTimeSpan);
                await share.GrowAsync(bytes, mostBytes, waiting);
                arriving.CancelAfter(allowed);
            }

            return share.HoldsWholeBody;
        }
    }

    private async Task<RateLimitLease> TakePlaceAsync(CancellationToken waiting, CancellationToken aborted)
    {
        try
        {
            var place = places.AttemptAcquire();
            place = place.IsAcquired ? place : await places.AcquireAsync(1, waiting);
            return place.IsAcquired ? place : throw Full();
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            throw WaitedTooLong();
        }
    }

    private BusyException WaitedTooLong() =>
        new($"The request found no place in the queue within {limits.QueueSeconds} s (QueueSeconds).");
}
