namespace PathLoss.Calibration.Spatial.Fields;

/// <summary>The lattice nodes that a link touches, each with its weight. It reuses its memory.</summary>
internal sealed class FeatureList
{
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private Feature[] items = new Feature[256];

    public int Count { get; private set; }

    public ReadOnlySpan<Feature> Items => items.AsSpan(0, Count);

    /// <summary>A node is named by a 64-bit hash of its field and indexes (the SplitMix64 finaliser).</summary>
    public static ulong Key(ulong seed, long index)
    {
        var hash = seed + ((ulong)index * GoldenRatio);
        hash = (hash ^ (hash >> 30)) * 0xBF58476D1CE4E5B9;
        hash = (hash ^ (hash >> 27)) * 0x94D049BB133111EB;
        return hash ^ (hash >> 31);
    }

    public static ulong Key(ulong seed, long column, long row) => Key(seed, (column << 32) + row);

    public void Clear() => Count = 0;

    public void Add(ulong node, double weight)
    {
        if (Count == items.Length)
        {
            Array.Resize(ref items, 2 * Count);
        }

        items[Count++] = new Feature(node, (float)weight);
    }

    /// <summary>Adds to the node's weight, if it is among the last few.</summary>
    public void Merge(ulong node, double weight, int lastFew)
    {
        for (var i = Count - 1; i >= Math.Max(Count - lastFew, 0); i--)
        {
            if (items[i].Node == node)
            {
                items[i] = new Feature(node, items[i].Weight + (float)weight);
                return;
            }
        }

        Add(node, weight);
    }
}

internal readonly record struct Feature(ulong Node, float Weight);
