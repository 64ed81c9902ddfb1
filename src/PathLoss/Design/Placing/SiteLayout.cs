namespace PathLoss.Design.Placing;

/// <summary>A choice of sites that is being improved: grown greedily, thinned, and annealed.</summary>
internal sealed class SiteLayout
{
    // Temperatures, as shares of the places that one access point serves.
    private const double HotShare = 0.03;
    private const double ColdShare = 0.001;

    /// <summary>One move in so many may go anywhere in the building.</summary>
    private const int MovesPerJump = 12;
    private const int SitesPerJump = 500;

    /// <summary>What helping a place that still fails is worth beside completing one.</summary>
    private const double HelpWorth = 0.5;

    private readonly Candidates candidates;
    private readonly int[][] tooNear;
    private readonly int[] crowding;
    private readonly int[] everywhere;
    private readonly Random random = new(1);
    private readonly CancellationToken cancellation;
    private readonly int places;

    public SiteLayout(Candidates candidates, ReachMatrix matrix, int[] targets, CancellationToken cancellation)
    {
        this.candidates = candidates;
        this.cancellation = cancellation;
        places = matrix.GroupSizes.Sum();
        tooNear = candidates.Within(candidates.ApartM);
        crowding = new int[candidates.Sites.Count];
        Array.ForEach(candidates.Taken, site => crowding[site]++);
        everywhere = [.. Enumerable.Range(0, crowding.Length)];
        Counts = new ReachCounts(matrix, targets);
        Array.ForEach(candidates.Existing, Counts.Add);
    }

    public List<int> Chosen { get; } = [];

    public ReachCounts Counts { get; }

    public void Reset(IEnumerable<int> sites)
    {
        int[] wanted = [.. sites];
        Chosen.ForEach(site => Occupy(site, -1));
        Chosen.Clear();
        Chosen.AddRange(wanted);
        Chosen.ForEach(site => Occupy(site, 1));
    }

    /// <summary>
    /// Adds the most useful site; false where none helps, or with <paramref name="anyway"/> where none is free.
    /// </summary>
    public bool AddBest(bool anyway = false)
    {
        cancellation.ThrowIfCancellationRequested();
        var (best, bestGain) = (-1, anyway ? -1.0 : 0);
        foreach (var site in everywhere.Where(site => crowding[site] == 0))
        {
            var gain =
                Counts.GainOf(candidates.FirstSite + site) + (HelpWorth * Counts.HelpOf(candidates.FirstSite + site));
            (best, bestGain) = gain > bestGain ? (site, gain) : (best, bestGain);
        }

        if (best >= 0)
        {
            Chosen.Add(best);
            Occupy(best, 1);
        }

        return best >= 0;
    }

    /// <summary>Takes out the site that is missed least, and returns it.</summary>
    public int RemoveLeastUseful()
    {
        cancellation.ThrowIfCancellationRequested();
        var least = Chosen.MaxBy(site =>
        {
            Counts.Remove(candidates.FirstSite + site);
            var score = Counts.Score;
            Counts.Add(candidates.FirstSite + site);
            return score;
        });
        Chosen.Remove(least);
        Occupy(least, -1);
        return least;
    }

    /// <summary>
    /// Simulated annealing: each move lifts one access point and sets it down again, the more likely at a site the more
    /// it gains there. Ends on the best layout that was seen, and returns the number of moves that were made.
    /// </summary>
    public int Anneal(int moves, bool stopsAtTargets)
    {
        int[] best = [.. Chosen];
        var bestRank = (Counts.ReachesTargets, Counts.Score);
        var perRadio = (double)places / Math.Max(Chosen.Count + candidates.Existing.Length, 1);
        var move = 0;
        for (; move < moves && Chosen.Count > 0 && !(stopsAtTargets && bestRank.ReachesTargets); move++)
        {
            cancellation.ThrowIfCancellationRequested();
            var temperature = perRadio * HotShare * Math.Pow(ColdShare / HotShare, (double)move / moves);
            var slot = move % Chosen.Count;
            Occupy(Chosen[slot], -1);
            Chosen[slot] = Draw(
                random.Next(MovesPerJump) == 0 ? Scattered() : candidates.Nearest[Chosen[slot]],
                Chosen[slot],
                temperature
            );
            Occupy(Chosen[slot], 1);
            if ((Counts.ReachesTargets, Counts.Score).CompareTo(bestRank) > 0)
            {
                (best, bestRank) = ([.. Chosen], (Counts.ReachesTargets, Counts.Score));
            }
        }

        Reset(best);
        return move;
    }

    private int[] Scattered() =>
        everywhere.Length <= SitesPerJump ? everywhere : random.GetItems(everywhere, SitesPerJump);

    /// <summary>The largest gain with Gumbel noise added is a draw from the Boltzmann distribution.</summary>
    private int Draw(int[] sites, int current, double temperature)
    {
        const double MostNoise = 12;
        var (best, bestGain) = (current, Counts.GainOf(candidates.FirstSite + current));
        foreach (var site in sites)
        {
            var gain = crowding[site] == 0 ? Counts.GainOf(candidates.FirstSite + site) : double.NegativeInfinity;
            if (gain + (MostNoise * temperature) > bestGain)
            {
                gain -= temperature * Math.Log(-Math.Log(random.NextDouble()));
                (best, bestGain) = gain > bestGain ? (site, gain) : (best, bestGain);
            }
        }

        return best;
    }

    private void Occupy(int site, int change)
    {
        foreach (var near in tooNear[site])
        {
            crowding[near] += change;
        }

        if (change > 0)
        {
            Counts.Add(candidates.FirstSite + site);
        }
        else
        {
            Counts.Remove(candidates.FirstSite + site);
        }
    }
}
