namespace PathLoss.Design.Placing;

/// <summary>
/// Searches one matrix for layouts. The work is counted in moves, so the same request gives the same answer.
/// </summary>
internal sealed class LayoutSearch
{
    private const int MovesPerRadio = 2000;

    /// <summary>The moves of a whole search, times the words that each one reads.</summary>
    private const double MostWork = 8e7;

    private readonly SiteLayout layout;
    private readonly double effort;
    private readonly int mostMoves;

    /// <param name="candidates">The sites.</param>
    /// <param name="matrix">What each reaches.</param>
    /// <param name="effort">1 for a full search, and less for a quick one.</param>
    /// <param name="cancellation">Stops the search.</param>
    public LayoutSearch(Candidates candidates, ReachMatrix matrix, double effort, CancellationToken cancellation)
    {
        this.effort = effort;
        mostMoves = (int)(
            effort * MostWork / ((matrix.WordsReached.Average(words => words.Length) * matrix.Depth) + 50)
        );

        // Where even every site together falls short, aim for the required share of what they do reach.
        int[] wanted =
        [
            .. matrix.GroupSizes.Zip(matrix.GroupShares, (size, share) => (int)Math.Ceiling((size * share) - 1e-9)),
        ];
        var all = new ReachCounts(matrix, wanted);
        Array.ForEach(
            [.. candidates.Existing, .. Enumerable.Range(candidates.FirstSite, candidates.Sites.Count)],
            all.Add
        );
        IsWithinReach = all.ReachesTargets;
        ReachableShare = all.Share;
        int[] targets =
        [
            .. wanted.Select(
                (count, group) =>
                    all.Passing[group] >= count ? count : (int)(all.Passing[group] * matrix.GroupShares[group])
            ),
        ];
        layout = new SiteLayout(candidates, matrix, targets, cancellation);
    }

    /// <summary>Whether an access point at every site would meet the requirement.</summary>
    public bool IsWithinReach { get; }

    public double ReachableShare { get; }

    public double Share => layout.Counts.Share;

    /// <summary>Each is added where it gains most, until the requirement is met.</summary>
    public int[] Greedy(int most)
    {
        layout.Reset([]);
        while (!layout.Counts.ReachesTargets && layout.Chosen.Count < most && layout.AddBest()) { }

        return [.. layout.Chosen];
    }

    /// <summary>
    /// From the greedy layout, takes out one site at a time for as long as annealing can make up for it.
    /// </summary>
    public int[] Fewest(int most)
    {
        var fewest = Greedy(most);
        var movesLeft = mostMoves;
        while (layout.Counts.ReachesTargets && layout.Chosen.Count > 0 && movesLeft > 0)
        {
            fewest = [.. layout.Chosen];
            layout.RemoveLeastUseful();

            // A short, quick cooling is enough while there are radios to spare.
            movesLeft -= layout.Anneal(Moves() / 10, stopsAtTargets: true) + layout.Chosen.Count;
            movesLeft -= layout.Anneal(Moves(), stopsAtTargets: true);
        }

        return Best(layout.Counts.ReachesTargets ? [.. layout.Chosen] : fewest, count: null, moves: Moves() / 3);
    }

    /// <summary>The best layout of so many sites that is found from a start.</summary>
    public int[] Best(int[] start, int? count, int? moves = null)
    {
        layout.Reset(start);
        while (layout.Chosen.Count > count)
        {
            layout.RemoveLeastUseful();
        }

        while (layout.Chosen.Count < count && layout.AddBest(anyway: true)) { }

        layout.Anneal(moves ?? Moves(), stopsAtTargets: false);
        return [.. layout.Chosen];
    }

    /// <summary>The sites from the most useful to the least, with the share after none, one, two and so on.</summary>
    public (int[] Order, double[] Shares) Rank(int[] sites)
    {
        layout.Reset(sites);
        var order = new int[sites.Length];
        var shares = new double[sites.Length + 1];
        for (var count = sites.Length; count > 0; count--)
        {
            shares[count] = Share;
            order[count - 1] = layout.RemoveLeastUseful();
        }

        shares[0] = Share;
        return (order, shares);
    }

    private int Moves() => (int)Math.Min(effort * MovesPerRadio * layout.Chosen.Count, mostMoves / 3);
}
