using System.Numerics;
using PathLoss.Design.Placing;

namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// A number of access points that no layout on the search's sites can beat: the Lagrangian dual of the linear
/// programme, climbed by subgradient steps (Held, Wolfe and Crowder 1974). Every step gives a valid bound.
/// </summary>
internal static class PlacementBound
{
    private const int Steps = 1500;
    private const int WordBits = 64;

    public static double Of(ReachMatrix matrix, int knownCount)
    {
        // A need is one rank at one place, and has a price.
        var needsOfSite = Array.ConvertAll(matrix.Bits, bits => NeedsIn(bits).ToArray());
        int[] places = [.. NeedsIn(matrix.IsPlace)];
        var wanted = (int)Math.Ceiling(matrix.GroupShares[0] * places.Length);
        var prices = new double[matrix.Words * matrix.Depth * WordBits];
        Array.Fill(prices, 1.0 / needsOfSite.Max(needs => needs.Length));
        var (direction, slope) = (new double[prices.Length], new double[prices.Length]);
        int NeedOf(int place, int rank) => (((place / WordBits * matrix.Depth) + rank) * WordBits) + (place % WordBits);
        double PriceOf(int place) =>
            Enumerable.Range(0, matrix.Depth).Sum(rank => (rank + 1) * prices[NeedOf(place, rank)]);

        var best = 0.0;
        for (var step = 0; step < Steps; step++)
        {
            Array.Clear(slope);
            var bound = 0.0;
            foreach (
                var (place, price) in places
                    .Select(place => (place, Price: PriceOf(place)))
                    .OrderBy(one => one.Price)
                    .Take(wanted)
            )
            {
                bound += price;
                for (var rank = 0; rank < matrix.Depth; rank++)
                {
                    slope[NeedOf(place, rank)] += rank + 1;
                }
            }

            foreach (var needs in needsOfSite)
            {
                var profit = needs.Sum(need => prices[need]) - 1;
                bound -= Math.Max(profit, 0);
                Array.ForEach(profit > 0 ? needs : [], need => slope[need]--);
            }

            best = Math.Max(best, bound);
            direction = [.. direction.Zip(slope, (before, now) => double.Lerp(before, now, 0.1))];
            var length =
                0.05 * Math.Pow(0.01, (double)step / Steps) * (knownCount - best) / direction.Sum(part => part * part);
            prices = [.. prices.Zip(direction, (price, part) => Math.Max(price + (length * part), 0))];
        }

        return best;
    }

    private static IEnumerable<int> NeedsIn(ulong[] words)
    {
        foreach (var (index, word) in words.Index())
        {
            for (var left = word; left != 0; left &= left - 1)
            {
                yield return (index * WordBits) + BitOperations.TrailingZeroCount(left);
            }
        }
    }
}
