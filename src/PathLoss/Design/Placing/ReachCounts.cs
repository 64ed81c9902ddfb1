using System.Numerics;

namespace PathLoss.Design.Placing;

/// <summary>
/// How many of the chosen access points reach each place, in counters that are sliced by bit so that 64 places are
/// counted at once. It scores what one more access point would gain.
/// </summary>
internal sealed class ReachCounts(ReachMatrix matrix, int[] targets)
{
    private const int Slices = 18;

    /// <summary>What a place is worth in a group that has already reached its share.</summary>
    private const double SurplusWorth = 0.2;

    private readonly int depth = matrix.Depth;
    private readonly ulong[] counters = new ulong[matrix.Words * matrix.Depth * Slices];

    // By word and rank: where the count reaches the rank, and where it is at most one short.
    private readonly ulong[] isMet = [.. matrix.IsFree];
    private readonly ulong[] isNear =
    [
        .. matrix.IsFree.Select((bits, i) => i % matrix.Depth == 0 ? ulong.MaxValue : bits),
    ];

    // The words with places that one more access point could complete.
    private readonly (int Word, ulong Places)[] open = new (int, ulong)[matrix.Words];
    private int openCount;
    private int added;

    /// <summary>For each group, the places that pass. Valid after <see cref="Update"/>.</summary>
    public int[] Passing { get; } = new int[targets.Length];

    public double Score { get; private set; }

    public bool ReachesTargets { get; private set; }

    public double Share => (double)Passing.Sum() / matrix.GroupSizes.Sum();

    public void Add(int accessPoint) => Count(matrix.Bits[accessPoint], isAdding: true);

    public void Remove(int accessPoint) => Count(matrix.Bits[accessPoint], isAdding: false);

    public ReachCounts Update()
    {
        Array.Clear(Passing);
        openCount = 0;
        for (var word = 0; word < matrix.Words; word++)
        {
            var passes = matrix.IsPlace[word];
            var mayPass = passes;
            for (var at = word * depth; at < (word + 1) * depth; at++)
            {
                passes &= isMet[at];
                mayPass &= isNear[at];
            }

            Passing[matrix.GroupOfWord[word]] += BitOperations.PopCount(passes);
            open[openCount] = (word, mayPass & ~passes);
            openCount += mayPass == passes ? 0 : 1;
        }

        (Score, ReachesTargets) = (0, true);
        for (var group = 0; group < targets.Length; group++)
        {
            Score += Worth(group, Passing[group]);
            ReachesTargets &= Passing[group] >= targets[group];
        }

        return this;
    }

    /// <summary>What adding an access point would add to the score.</summary>
    public double GainOf(int accessPoint)
    {
        var bits = matrix.Bits[accessPoint];
        var (gain, group, count) = (0.0, 0, 0);
        foreach (var (word, places) in open.AsSpan(0, openCount))
        {
            if (matrix.GroupOfWord[word] != group)
            {
                gain += Worth(group, Passing[group] + count) - Worth(group, Passing[group]);
                (group, count) = (matrix.GroupOfWord[word], 0);
            }

            var completed = places;
            for (var at = word * depth; at < (word + 1) * depth; at++)
            {
                completed &= bits[at] | isMet[at];
            }

            count += BitOperations.PopCount(completed);
        }

        return gain + Worth(group, Passing[group] + count) - Worth(group, Passing[group]);
    }

    /// <summary>The needs that it would help to meet in groups under their target, whether or not a place then passes.</summary>
    public int HelpOf(int accessPoint)
    {
        var bits = matrix.Bits[accessPoint];
        var help = 0;
        for (var word = 0; word < matrix.Words; word++)
        {
            var group = matrix.GroupOfWord[word];
            for (var at = word * depth; at < (word + 1) * depth && Passing[group] < targets[group]; at++)
            {
                help += BitOperations.PopCount(bits[at] & ~isMet[at]);
            }
        }

        return help;
    }

    private double Worth(int group, int passing) =>
        passing <= targets[group] ? passing : targets[group] + (SurplusWorth * (passing - targets[group]));

    private void Count(ulong[] bits, bool isAdding)
    {
        added += isAdding ? 1 : -1;
        var slicesInUse = BitOperations.Log2((uint)added + 1) + 1;
        for (var at = 0; at < bits.Length; at++)
        {
            if (bits[at] == 0)
            {
                continue;
            }

            var counter = counters.AsSpan(at * Slices, Slices);
            var carry = bits[at];
            for (var slice = 0; carry != 0; slice++)
            {
                (counter[slice], carry) = (
                    counter[slice] ^ carry,
                    (isAdding ? counter[slice] : ~counter[slice]) & carry
                );
            }

            var four = 0UL;
            for (var slice = 2; slice < slicesInUse; slice++)
            {
                four |= counter[slice];
            }

            ReadOnlySpan<ulong> atLeast =
            [
                ulong.MaxValue,
                four | counter[1] | counter[0],
                four | counter[1],
                four | (counter[1] & counter[0]),
            ];
            var rank = at % depth;
            isMet[at] = atLeast[rank + 1] | matrix.IsFree[at];
            isNear[at] = atLeast[rank] | matrix.IsFree[at];
        }
    }
}
