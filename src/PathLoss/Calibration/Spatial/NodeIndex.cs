using PathLoss.Calibration.Spatial.Fields;

namespace PathLoss.Calibration.Spatial;

/// <summary>
/// Numbers the nodes by their keys. A map looks up tens of millions, and this open table is quicker than a dictionary.
/// </summary>
internal sealed class NodeIndex
{
    private Slot[] slots = new Slot[1024];

    public int Count { get; private set; }

    /// <summary>The node's number; negative where it has none.</summary>
    public int Find(ulong key) => slots[SlotOf(key)].NumberFromOne - 1;

    /// <summary>The node's number; a new one gets the next.</summary>
    public int FindOrAdd(ulong key)
    {
        if (2 * Count >= slots.Length)
        {
            Grow();
        }

        ref var slot = ref slots[SlotOf(key)];
        if (slot.NumberFromOne == 0)
        {
            slot = new Slot(key, ++Count);
        }

        return slot.NumberFromOne - 1;
    }

    private int SlotOf(ulong key)
    {
        var table = slots;
        var at = (int)((key * FeatureList.GoldenRatio) >> 32) & (table.Length - 1);
        while (table[at].Key != key && table[at].NumberFromOne != 0)
        {
            at = (at + 1) & (table.Length - 1);
        }

        return at;
    }

    private void Grow()
    {
        var old = slots;
        slots = new Slot[2 * old.Length];
        foreach (var slot in old.Where(slot => slot.NumberFromOne != 0))
        {
            slots[SlotOf(slot.Key)] = slot;
        }
    }

    private readonly record struct Slot(ulong Key, int NumberFromOne);
}
