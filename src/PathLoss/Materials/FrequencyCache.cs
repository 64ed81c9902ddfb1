namespace PathLoss.Materials;

/// <summary>
/// Keeps a value for each recent frequency, since maps ask for the same few millions of times. Threads may share it.
/// </summary>
internal sealed class FrequencyCache<T>(Func<double, T> compute)
{
    private const int SlotBits = 7;
    private const int Probes = 8;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly Entry?[] slots = new Entry?[(1 << SlotBits) + Probes];

    public T At(double frequencyMhz)
    {
        var first = (int)(unchecked((ulong)(long)frequencyMhz * GoldenRatio) >> (64 - SlotBits));
        var index = first;
        for (; index < first + Probes && slots[index] is { } entry; index++)
        {
            if (entry.FrequencyMhz == frequencyMhz)
            {
                return entry.Value;
            }
        }

        var value = compute(frequencyMhz);
        slots[index < first + Probes ? index : first + Random.Shared.Next(Probes)] = new Entry(frequencyMhz, value);
        return value;
    }

    private sealed record Entry(double FrequencyMhz, T Value);
}
