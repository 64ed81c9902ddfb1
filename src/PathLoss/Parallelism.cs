using System.Runtime.ExceptionServices;

namespace PathLoss;

/// <summary>Spreads a loop over every core, with one worker's state for each.</summary>
internal static class Parallelism
{
    public static void For(int count, Action<int> work, CancellationToken cancellation) =>
        For(count, () => work, (each, i) => each(i), cancellation);

    public static void For<TWorker>(
        int count,
        Func<TWorker> newWorker,
        Action<TWorker, int> work,
        CancellationToken cancellation
    )
    {
        var next = -1;
        Run(Math.Min(count, Environment.ProcessorCount), _ =>
        {
            var worker = newWorker();
            for (var i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
            {
                cancellation.ThrowIfCancellationRequested();
                work(worker, i);
            }
        });
    }

    /// <summary>Runs each share on a thread of its own, so that long work never starves the thread pool.</summary>
    public static void Run(int shares, Action<int> work)
    {
        if (shares <= 1)
        {
            work(0);
            return;
        }

        var tasks = Enumerable
            .Range(0, shares)
            .Select(share =>
                Task.Factory.StartNew(
                    () => work(share),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            );
        try
        {
            Task.WaitAll(tasks);
        }
        catch (AggregateException exception)
        {
            ExceptionDispatchInfo.Throw(exception.InnerExceptions[0]);
        }
    }
}
