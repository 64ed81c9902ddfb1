namespace PathLossApi.Hosting;

/// <summary>
/// Bounds the memory of the bodies that are arriving, queued or running. A body first takes from a small pool as it
/// arrives, so a slow sender holds little. One that outgrows this pool takes its whole length from a second at once.
/// It can then always finish, so bodies never wait for each other in a circle.
/// </summary>
internal sealed class BodyMemory(Limits limits)
{
    private readonly Lock gate = new();
    private readonly int mostGradualBytes = limits.JsonBytes;
    private readonly int mostWaiting = limits.QueuedRequests;
    private long freeGradualBytes = (long)limits.HeavyRequests * limits.JsonBytes;
    private long freeWholeBytes = (limits.HeavyRequests + 1L) / 2 * limits.BodyBytes;
    private int waiting;
    private TaskCompletionSource freed = NewSignal();

    public Share NewShare() => new(this);

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private void SignalFreed() => Interlocked.Exchange(ref freed, NewSignal()).SetResult();

    /// <summary>The memory of one body.</summary>
    public sealed class Share(BodyMemory pools) : IDisposable
    {
        private int gradualBytes;
        private int wholeBytes;

        public bool HoldsWholeBody => wholeBytes > 0;

        /// <summary>Grows to <paramref name="bytes"/>, of a body of at most <paramref name="mostBytes"/>.</summary>
        public bool TryGrow(int bytes, int mostBytes)
        {
            lock (pools.gate)
            {
                if (HoldsWholeBody)
                {
                    return true;
                }

                if (bytes <= pools.mostGradualBytes && bytes - gradualBytes <= pools.freeGradualBytes)
                {
                    Hold(bytes, 0);
                    return true;
                }

                if (mostBytes <= pools.freeWholeBytes)
                {
                    Hold(0, mostBytes);
                }

                return HoldsWholeBody;
            }
        }

        /// <exception cref="BusyException">Too many bodies are waiting already.</exception>
        public async Task GrowAsync(int bytes, int mostBytes, CancellationToken cancellation)
        {
            try
            {
                if (Interlocked.Increment(ref pools.waiting) > pools.mostWaiting)
                {
                    throw WorkQueue.Full();
                }

                // The signal is taken before each try, so that none is missed.
                for (var signal = pools.freed.Task; !TryGrow(bytes, mostBytes); signal = pools.freed.Task)
                {
                    await signal.WaitAsync(cancellation);
                }
            }
            finally
            {
                Interlocked.Decrement(ref pools.waiting);
            }
        }

        public void Dispose()
        {
            lock (pools.gate)
            {
                Hold(0, 0);
            }
        }

        private void Hold(int gradual, int whole)
        {
            var givesBack = gradual < gradualBytes || whole < wholeBytes;
            pools.freeGradualBytes += gradualBytes - gradual;
            pools.freeWholeBytes += wholeBytes - whole;
            (gradualBytes, wholeBytes) = (gradual, whole);
            if (givesBack)
            {
                pools.SignalFreed();
            }
        }
    }
}
