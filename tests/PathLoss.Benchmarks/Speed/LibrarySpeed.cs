using System.Text.RegularExpressions;

namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// The median loss on one core, beside ns-3's on the same kind of links: 1,024 receivers on four floors.
/// </summary>
internal static class LibrarySpeed
{
    private const int Rounds = 30_000;

    private static readonly Contest[] Contests =
    [
        new("log-distance", "same-floor", "LogDistance"),
        new("itu-p1238-floors", "office", "ItuR1238"),
        new("3gpp-inh", "nlos", "ThreeGppIndoorOffice"),
    ];

    public static IEnumerable<Figure> Measure()
    {
        var peerOutput = RunPeer();
        var links = Links();
        foreach (var contest in Contests)
        {
            var model = Predictor.Default.Prepare(
                new()
                {
                    Model = contest.Model,
                    Preset = contest.Preset,
                    Link = links[0],
                }
            );
            Timing.Seconds(() => Sum(model, links, rounds: 10), runs: 1);

            // The peer reports its best of five runs of half a second, so this does too.
            var seconds = Enumerable.Range(0, 5).Min(_ => Timing.Once(() => Sum(model, links, Rounds)));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Sum(model, links, rounds: 10);
            var bytes = GC.GetAllocatedBytesForCurrentThread() - before;

            var rate = links.Length * Rounds / seconds;
            var peerText = Regex.Match(peerOutput, $@"{contest.Peer}.*?(\d+) calls/s").Groups[1].Value;
            var peerRate = double.Parse(peerText, CultureInfo.InvariantCulture);
            yield return new(
                $"`{contest.Model}` beside ns-3's {contest.Peer}",
                $"{rate / peerRate:0.0} × ({rate / 1e6:0} and {peerRate / 1e6:0.0} million a second), "
                    + $"{bytes} bytes allocated",
                "≥ 2 ×, none",
                rate >= 2 * peerRate && bytes == 0
            );
        }
    }

    private static double Sum(PreparedModel model, Link[] links, int rounds)
    {
        var sumDb = 0.0;
        for (var round = 0; round < rounds; round++)
        {
            foreach (var link in links)
            {
                sumDb += model.MedianLossDb(link);
            }
        }

        return sumDb;
    }

    private static Link[] Links()
    {
        var random = new Random(1);
        double Across() => double.Hypot((60 * random.NextDouble()) - 30, (40 * random.NextDouble()) - 20);
        Link To(int level) =>
            new()
            {
                FrequencyMhz = 1900,
                DistanceM = double.Hypot(Across(), (3 * level) - 1.3),
                FloorsCrossed = level,
            };
        return [.. Enumerable.Range(0, 1024).Select(i => To(i % 4))];
    }

    private static string RunPeer()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var program = Path.Combine(folder.FullName, "peer");
            var source = Path.Combine(SampleFiles.Folder, "peers", "ns3-bench.cc");
            string[] modules = ["buildings", "propagation", "mobility", "network", "core"];
            Timing.Run("g++", ["-O2", "-std=c++17", source, "-o", program, .. modules.Select(name => $"-lns3-{name}")]);
            return Timing.Run(program);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private sealed record Contest(string Model, string Preset, string Peer);
}
