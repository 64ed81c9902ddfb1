using PathLoss.Coverage;
using PathLoss.Design.Assessing;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Design.Placing;

/// <summary>
/// Which places each access point reaches, as bits: one set for the level that the strongest must have, one for the
/// second's and one for the third's. Each group of places starts on a new word.
/// </summary>
internal sealed class ReachMatrix
{
    private const int WordBits = 64;

    /// <param name="job">The existing radios, and one at each site.</param>
    /// <param name="places">Where the design is judged.</param>
    /// <param name="marginDb">How far above its limit each level must be.</param>
    public ReachMatrix(PlanJob job, Places places, double marginDb)
    {
        var groups = places.All.GroupBy(place => place.Part.Group).ToList();
        var ordered = new List<Place>();
        var bitOfPlace = new List<int>();
        var groupOfWord = new List<int>();
        foreach (var (number, group) in groups.Index())
        {
            bitOfPlace.AddRange(Enumerable.Range(groupOfWord.Count * WordBits, group.Count()));
            ordered.AddRange(group.OrderBy(place => ZOrder(places.Locate(place))));
            groupOfWord.AddRange(Enumerable.Repeat(number, (group.Count() + WordBits - 1) / WordBits));
        }

        GroupOfWord = [.. groupOfWord];
        GroupSizes = [.. groups.Select(group => group.Count())];
        GroupShares = [.. groups.Select(group => group.First().Part.Criteria.Share)];
        Depth = places.Parts.Max(part => part.Criteria.Needs.Depth);
        IsPlace = new ulong[Words];
        IsFree = new ulong[Words * Depth];
        Bits = [.. job.Project.Transmitters!.Select(_ => new ulong[Words * Depth])];

        var channels = job.Project.Transmitters!.Select(radio => ServerChannel.Of(radio, job.Project)).ToArray();
        var partNumbers = places.Parts.Index().ToDictionary(part => part.Item, part => part.Index);
        var partOfPlace = ordered.ConvertAll(place => partNumbers[place.Part]);
        var byWidth = job
            .Sources.Select(source => channels[source.Index])
            .DistinctBy(channel => channel.WidthMhz)
            .ToDictionary(
                channel => channel.WidthMhz,
                channel => places.Parts.Select(part => part.Criteria.LevelsDbm(channel)).ToArray()
            );
        var limitsDbm = Array.ConvertAll(channels, channel => byWidth.GetValueOrDefault(channel.WidthMhz));
        var usualDbm = byWidth.Values.First();
        for (var place = 0; place < ordered.Count; place++)
        {
            var (word, bit) = Math.DivRem(bitOfPlace[place], WordBits);
            IsPlace[word] |= 1UL << bit;
            for (var rank = 0; rank < Depth; rank++)
            {
                IsFree[(word * Depth) + rank] |= double.IsNegativeInfinity(usualDbm[partOfPlace[place]][rank])
                    ? 1UL << bit
                    : 0;
            }
        }

        void Mark(PlacedTransmitter source, int place, float levelDbm)
        {
            var (word, bit) = Math.DivRem(bitOfPlace[place], WordBits);
            var limits = limitsDbm[source.Index]![partOfPlace[place]];
            for (var rank = 0; rank < Depth; rank++)
            {
                if (levelDbm >= limits[rank] + marginDb - Criterion.HalfStep)
                {
                    Interlocked.Or(ref Bits[source.AccessPoint][(word * Depth) + rank], 1UL << bit);
                }
            }
        }

        var limitsInUse = byWidth.Values.SelectMany(parts => parts).SelectMany(limits => limits).Where(double.IsFinite);
        places.FindLevels(job, ordered, limitsInUse.DefaultIfEmpty().Min() + marginDb - 1, Mark);
        WordsReached = Array.ConvertAll(Bits, bits =>
            Enumerable.Range(0, Words).Where(word => bits.AsSpan(word * Depth, Depth).ContainsAnyExcept(0UL)).ToArray()
        );
    }

    /// <summary>How many access points a place needs at most.</summary>
    public int Depth { get; }

    public int Words => GroupOfWord.Length;

    public int[] GroupOfWord { get; }

    public int[] GroupSizes { get; }

    /// <summary>The share of each group that must pass.</summary>
    public double[] GroupShares { get; }

    /// <summary>For each word, the bits that are places and not padding.</summary>
    public ulong[] IsPlace { get; }

    /// <summary>By word and rank, the places that set no limit on that rank.</summary>
    public ulong[] IsFree { get; }

    /// <summary>By the access point's number, and then by word and rank.</summary>
    public ulong[][] Bits { get; }

    /// <summary>For each access point, the words in which it reaches any place.</summary>
    public int[][] WordsReached { get; }

    /// <summary>Interleaves the bits of the coordinates, so that a word's places lie close together.</summary>
    private static (int Level, long Order) ZOrder(in Location place)
    {
        const int UnitBits = 10;
        var order = 0L;
        for (var bit = 0; bit < 22; bit++)
        {
            order |=
                (((place.Point.At.X >> (UnitBits + bit)) & 1) << (2 * bit))
                | (((place.Point.At.Y >> (UnitBits + bit)) & 1) << ((2 * bit) + 1));
        }

        return (place.Level, order);
    }
}
