using System.Numerics;
using System.Runtime.CompilerServices;

namespace PathLoss.Design.Placing;

/// <summary>
/// How many of the chosen access points reach each place, in counters that are sliced by bit so that 64 places are
/// counted at once. It scores what one more access point would gain.
/// </summary>
internal sealed class ReachCounts
{
    private const int Slices = 18;

    /// <summary>What a place is worth in a group that has already reached its share.</summary>
    private const double SurplusWorth = 0.2;

    private readonly ReachMatrix matrix;
    private readonly int[] targets;
    private readonly int depth;
    private readonly ulong[] counters;

    // By word and rank: where the count reaches the rank, and where it is at most one short.
    private readonly ulong[] isMet;
    private readonly ulong[] isNear;

    // By word: the places that pass, and those that one more access point could complete.
    private readonly ulong[] passes;
    private readonly ulong[] open;
    private int added;

    /// <summary>Counts with no access point yet, for so many places that should pass in each group.</summary>
    public ReachCounts(ReachMatrix matrix, int[] targets)
    {
        (this.matrix, this.targets, depth) = (matrix, targets, matrix.Depth);
        counters = new ulong[matrix.Words * depth * Slices];
        isMet = [.. matrix.IsFree];
        isNear = [.. matrix.IsFree.Select((bits, i) => i % depth == 0 ? ulong.MaxValue : bits)];
        passes = new ulong[matrix.Words];
        open = new ulong[matrix.Words];
        Passing = new int[targets.Length];
        for (var word = 0; word < matrix.Words; word++)
        {
            Judge(word);
        }
    }

    /// <summary>For each group, the places that pass.</summary>
    public int[] Passing { get; }

    public double Score
    {
        get
        {
            var score = 0.0;
            for (var group = 0; group < targets.Length; group++)
            {
                score += Worth(group, Passing[group]);
            }

            return score;
        }
    }

    public bool ReachesTargets => Passing.Zip(targets, (passing, target) => passing >= target).All(reaches => reaches);

    public double Share => (double)Passing.Sum() / matrix.GroupSizes.Sum();

    public void Add(int accessPoint) => Count(accessPoint, isAdding: true);

    public void Remove(int accessPoint) => Count(accessPoint, isAdding: false);

    /// <summary>What adding an access point would add to the score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double GainOf(int accessPoint)
    {
        var bits = matrix.Bits[accessPoint];
        var groupOfWord = matrix.GroupOfWord;
        var (gain, group, count) = (0.0, 0, 0);
        foreach (var word in matrix.WordsReached[accessPoint])
        {
            if (groupOfWord[word] != group)
            {
                gain += Worth(group, Passing[group] + count) - Worth(group, Passing[group]);
                (group, count) = (groupOfWord[word], 0);
            }

            var completed = open[word];
            for (var at = word * depth; at < (word + 1) * depth; at++)
            {
                completed &= bits[at] | isMet[at];
            }

            count += BitOperations.PopCount(completed);
        }

        return gain + Worth(group, Passing[group] + count) - Worth(group, Passing[group]);
    }

    /// <summary>
    /// The needs that it would help to meet in groups under their target, even where a place still fails.
    /// </summary>
    public int HelpOf(int accessPoint)
    {
        var bits = matrix.Bits[accessPoint];
        var help = 0;
        foreach (var word in matrix.WordsReached[accessPoint])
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

    private void Count(int accessPoint, bool isAdding)
    {
        added += isAdding ? 1 : -1;
        var slicesInUse = BitOperations.Log2((uint)added + 1) + 1;
        foreach (var word in matrix.WordsReached[accessPoint])
        {
            for (var rank = 0; rank < depth; rank++)
            {
                var at = (word * depth) + rank;
                var counter = counters.AsSpan(at * Slices, Slices);
                var carry = matrix.Bits[accessPoint][at];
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
                isMet[at] = atLeast[rank + 1] | matrix.IsFree[at];
                isNear[at] = atLeast[rank] | matrix.IsFree[at];
            }

            Judge(word);
        }
    }

    private void Judge(int word)
    {
        var nowPasses = matrix.IsPlace[word];
        var mayPass = nowPasses;
        for (var at = word * depth; at < (word + 1) * depth; at++)
        {
            nowPasses &= isMet[at];
            mayPass &= isNear[at];
        }

        Passing[matrix.GroupOfWord[word]] += BitOperations.PopCount(nowPasses) - BitOperations.PopCount(passes[word]);
        (passes[word], open[word]) = (nowPasses, mayPass & ~nowPasses);
    }
}
