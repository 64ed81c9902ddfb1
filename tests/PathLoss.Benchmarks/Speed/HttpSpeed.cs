using System.Text;
using System.Text.RegularExpressions;

namespace PathLoss.Benchmarks.Speed;

/// <summary>Single predictions under wrk beside a bare echo, and a batch of a million rows beside those.</summary>
internal static partial class HttpSpeed
{
    private const string Service = "PathLossApi.dll";
    private const int Rows = 1_000_000;

    private const string Named = """
        { "model": "floor-attenuation", "preset": "office-1", "building": { "type": "office" }, "floor": { "level": 3 },
          "link": { "frequencyMhz": 914, "distanceM": 30, "floorsCrossed": 3 },
          "confidence": [0.9], "budget": { "txPowerDbm": 20, "sensitivityDbm": -90 } }
        """;

    private const string Chosen = """
        { "link": { "frequencyMhz": 2437, "distanceM": 15 },
          "budget": { "txPowerDbm": 20, "sensitivityDbm": -67 } }
        """;

    public static IEnumerable<Figure> Measure()
    {
        var singles = new List<double>();
        using (var service = new Server(Service))
        using (var echo = new Server("PathLoss.Benchmarks.dll", EchoServer.Command))
        {
            foreach (var (what, body) in new[] { ("a named model", Named), ("no model named", Chosen) })
            {
                // The two take turns, so that a drift of the machine falls on both; the first rounds warm up.
                var rounds = Enumerable
                    .Range(0, 10)
                    .Select(_ => (Own: Load(service, body), Echo: Load(echo, body)))
                    .ToList()[3..];
                var ratio = Timing.Median(rounds.Select(round => round.Own / round.Echo));
                singles.Add(Timing.Median(rounds.Select(round => round.Own)));
                var measured = $"{ratio:0.00} × ({singles[^1]:N0} a second)";
                yield return new($"`/v1/predictions`, {what}, beside a bare echo", measured, "≥ 0.8 ×", ratio >= 0.8);
            }
        }

        yield return Batch("a named model", "?model=floor-attenuation&preset=office-1", singles[0]);
        yield return Batch("no model named", "", singles[1]);
    }

    private static Figure Batch(string what, string query, double singlesPerSecond)
    {
        var table = Table();
        using var service = new Server(Service);
        var seconds = Timing.Median(Enumerable.Range(0, 3).Select(_ => Timing.Once(() => Send(service, query, table))));
        var ratio = Rows / seconds / singlesPerSecond;
        var peakMb = service.PeakBytes / 1e6;
        return new(
            $"a CSV batch of a million rows, {what}, beside single requests",
            $"{ratio:0.0} × ({seconds:0.0} s), at most {peakMb:0} MB",
            "≥ 10 ×, < 400 MB",
            ratio >= 10 && peakMb < 400
        );
    }

    /// <summary>HttpClient sends the whole body before it reads any of the answer.</summary>
    private static void Send(Server service, string query, byte[] table)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"/v1/predictions/batch{query}");
        request.Content = new ByteArrayContent(table);
        using var answer = service.Client.Send(request, HttpCompletionOption.ResponseHeadersRead);
        using var stream = answer.EnsureSuccessStatusCode().Content.ReadAsStream();
        var buffer = new byte[1 << 16];
        var lines = 0;
        while (stream.Read(buffer) is > 0 and var length)
        {
            lines += buffer.AsSpan(0, length).Count((byte)'\n');
        }

        if (lines != Rows + 1)
        {
            throw new IOException($"The batch answered {lines} lines.");
        }
    }

    private static byte[] Table()
    {
        var random = new Random(1);
        var rows = Enumerable
            .Range(0, Rows)
            .Select(i => $"link-{i},{10 + (70 * random.NextDouble()):0.00},914,{i % 4}\n");
        return Encoding.UTF8.GetBytes($"id,distance_m,frequency_mhz,floors\n{string.Concat(rows)}");
    }

    private static double Load(Server server, string body)
    {
        var script = Path.GetTempFileName();
        File.WriteAllText(
            script,
            $"wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = [==[{body}]==]"
        );
        var output = Timing.Run(
            "wrk",
            "-t1",
            "-c64",
            "-d3s",
            "-s",
            script,
            $"{server.Client.BaseAddress}v1/predictions"
        );
        File.Delete(script);
        return output.Contains("Non-2xx", StringComparison.Ordinal)
            ? throw new IOException("Some requests failed.")
            : double.Parse(Rate().Match(output).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();
}
