namespace PathLoss.Design.Channels;

/// <summary>Places that have the same server, and hear the same other radios.</summary>
/// <param name="Server">The server's number.</param>
/// <param name="Heard">The other radios that count there if they overlap it.</param>
/// <param name="Allowed">How many of those may.</param>
/// <param name="Count">The number of places.</param>
internal sealed record Neighbourhood(int Server, int[] Heard, int Allowed, int Count);

/// <summary>What a channel plan is chosen from, and what it is judged by.</summary>
/// <param name="Options">For each radio, the channels that it may have.</param>
/// <param name="Overlapping">For each channel, those that overlap it, itself included.</param>
/// <param name="Neighbourhoods">The places; each that has too many radios on its server's channel costs 1.</param>
/// <param name="Rivals">For each radio, what it costs to overlap each other one. This settles what the places leave
/// open.</param>
internal sealed record ChannelProblem(
    int[][] Options,
    int[][] Overlapping,
    Neighbourhood[] Neighbourhoods,
    (int Radio, double Cost)[][] Rivals
);

/// <summary>Simulated annealing over a channel plan: each move chooses one radio's channel again.</summary>
internal sealed class ChannelSearch
{
    private const double MostWork = 1e8;
    private const int MostSweeps = 3000;
    private const int FewestSweeps = 30;

    // Temperatures, as shares of the places that one radio serves.
    private const double HotShare = 0.2;
    private const double ColdShare = 0.01;

    private readonly ChannelProblem problem;
    private readonly Random random;
    private readonly int[] channels;
    private readonly bool[] overlaps;
    private readonly int[][] served;
    private readonly int[][] heardIn;
    private readonly int[] conflicts;
    private readonly double[] costs;
    private readonly int[] counts;

    public ChannelSearch(ChannelProblem problem, int seed)
    {
        this.problem = problem;
        random = new Random(seed);
        var (options, overlapping, places, _) = problem;
        channels = Array.ConvertAll(options, own => own[random.Next(own.Length)]);
        costs = new double[overlapping.Length];
        counts = new int[overlapping.Length];
        overlaps = [.. overlapping.SelectMany(others => Enumerable.Range(0, costs.Length).Select(others.Contains))];
        var byServer = Enumerable.Range(0, places.Length).ToLookup(i => places[i].Server);
        var byHeard = places
            .SelectMany((place, i) => place.Heard.Select(radio => (radio, i)))
            .ToLookup(one => one.radio, one => one.i);
        served = [.. options.Select((_, radio) => byServer[radio].ToArray())];
        heardIn = [.. options.Select((_, radio) => byHeard[radio].ToArray())];
        conflicts = Array.ConvertAll(places, ConflictsOf);
    }

    /// <summary>Each radio's channel in the best plan that was seen, and that plan's cost.</summary>
    public (int[] Channels, double Cost) Run(CancellationToken cancellation)
    {
        var workPerSweep =
            (3.0 * heardIn.Sum(places => places.Length))
            + (conflicts.Length * costs.Length)
            + problem.Rivals.Sum(rivals => rivals.Length);
        var sweeps = (int)Math.Clamp(MostWork / (workPerSweep + 1), FewestSweeps, MostSweeps);
        var perRadio = (double)problem.Neighbourhoods.Sum(place => place.Count) / channels.Length;
        (int[] Channels, double Cost) best = ([.. channels], Cost());
        for (var sweep = 0; sweep < sweeps + 3; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            var temperature =
                sweep >= sweeps ? 0 : perRadio * HotShare * Math.Pow(ColdShare / HotShare, (double)sweep / sweeps);
            for (var radio = 0; radio < channels.Length; radio++)
            {
                Move(radio, temperature);
            }

            best = Cost() is var cost && cost < best.Cost ? ([.. channels], cost) : best;
        }

        return best;
    }

    private bool Overlap(int one, int other) => overlaps[(one * costs.Length) + other];

    private int ConflictsOf(Neighbourhood place)
    {
        var count = 0;
        foreach (var radio in place.Heard)
        {
            count += Overlap(channels[place.Server], channels[radio]) ? 1 : 0;
        }

        return count;
    }

    private double Cost()
    {
        var cost = 0.0;
        for (var i = 0; i < conflicts.Length; i++)
        {
            cost += conflicts[i] > problem.Neighbourhoods[i].Allowed ? problem.Neighbourhoods[i].Count : 0;
        }

        for (var radio = 0; radio < channels.Length; radio++)
        {
            foreach (var (rival, rivalCost) in problem.Rivals[radio])
            {
                cost += Overlap(channels[radio], channels[rival]) ? rivalCost / 2 : 0;
            }
        }

        return cost;
    }

    private void Move(int radio, double temperature)
    {
        PriceChannels(radio);
        var old = channels[radio];
        var leastCost = double.PositiveInfinity;
        foreach (var channel in problem.Options[radio])
        {
            // The least cost with Gumbel noise taken off is a draw from the Boltzmann distribution.
            var cost = costs[channel] + (temperature * Math.Log(-Math.Log(Math.Max(random.NextDouble(), 1e-12))));
            (channels[radio], leastCost) = cost < leastCost ? (channel, cost) : (channels[radio], leastCost);
        }

        if (channels[radio] == old)
        {
            return;
        }

        foreach (var i in heardIn[radio])
        {
            var server = channels[problem.Neighbourhoods[i].Server];
            conflicts[i] += (Overlap(server, channels[radio]) ? 1 : 0) - (Overlap(server, old) ? 1 : 0);
        }

        foreach (var i in served[radio])
        {
            conflicts[i] = ConflictsOf(problem.Neighbourhoods[i]);
        }
    }

    /// <summary>What each channel would cost a radio, with the others as they are.</summary>
    private void PriceChannels(int radio)
    {
        Array.Clear(costs);
        foreach (var i in heardIn[radio])
        {
            var place = problem.Neighbourhoods[i];
            var server = channels[place.Server];
            if (conflicts[i] - (Overlap(server, channels[radio]) ? 1 : 0) == place.Allowed)
            {
                Charge(server, place.Count);
            }
        }

        foreach (var i in served[radio])
        {
            var place = problem.Neighbourhoods[i];
            Array.Clear(counts);
            foreach (var other in place.Heard)
            {
                foreach (var channel in problem.Overlapping[channels[other]])
                {
                    costs[channel] += counts[channel]++ == place.Allowed ? place.Count : 0;
                }
            }
        }

        foreach (var (rival, cost) in problem.Rivals[radio])
        {
            Charge(channels[rival], cost);
        }
    }

    private void Charge(int taken, double cost)
    {
        foreach (var channel in problem.Overlapping[taken])
        {
            costs[channel] += cost;
        }
    }
}
