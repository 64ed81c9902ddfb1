using System.Text.Json;
using PathLoss;
using PathLoss.Antennas;
using PathLoss.Coverage;
using PathLoss.Serialization;
using PathLossApi.Binding;
using PathLossApi.Coverage;

namespace PathLossApi.Hosting;

/// <summary>
/// Draws a few small maps while the service starts. The runtime compiles code quickly at first, and well only once it
/// has been used for a while, so without this the first real map would be several times slower.
/// </summary>
internal static class WarmUp
{
    private const int Rounds = 8;

    /// <summary>Longer than the runtime waits before it starts to count calls.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private static int started;

    /// <summary>Runs once in a process, on a thread that does not hold up a shutdown.</summary>
    public static void Start()
    {
        if (Interlocked.Exchange(ref started, 1) == 0)
        {
            new Thread(Run) { IsBackground = true, Name = "Warm-up" }.Start();
        }
    }

    private static void Run()
    {
        var file = Path.Combine(AppContext.BaseDirectory, "wwwroot", "examples", "office.json");
        if (!File.Exists(file))
        {
            return;
        }

        // The ground floor has attenuating areas, and real projects have patterns.
        var office = PathLossJson.Parse<CoverageRequest>(File.ReadAllText(file));
        var cut = string.Concat(Enumerable.Range(0, 36).Select(step => $"{10 * step} {step % 3}\n"));
        var antenna = new Antenna { Pattern = AntennaPattern.Parse($"GAIN 3 dBi\nHORIZONTAL\n{cut}VERTICAL\n{cut}") };
        var radios = office.Transmitters!.Select(
            (radio, i) => radio with { Antenna = i % 2 == 0 ? antenna : null, Level = i / 4 }
        );
        var json = JsonSerializer.Serialize(office with { Transmitters = [.. radios], Level = 0 }, ApiJson.Options);
        for (var round = 0; round < Rounds; round++)
        {
            var map = Planner.Default.Map(PathLossJson.Parse<CoverageRequest>(json));
            JsonSerializer.Serialize(Stream.Null, CoverageAnswer.Of(map), ApiJson.Options);
            Thread.Sleep(Pause);
        }
    }
}
