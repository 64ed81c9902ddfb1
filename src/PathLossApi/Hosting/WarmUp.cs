using System.Text.Json;
using PathLoss;
using PathLoss.Coverage;
using PathLoss.Serialization;
using PathLossApi.Binding;
using PathLossApi.Coverage;

namespace PathLossApi.Hosting;

/// <summary>
/// Draws a small map while the service starts, so that the first real one does not wait for its code to be compiled.
/// </summary>
internal static class WarmUp
{
    private const int Rounds = 3;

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
        var office = Path.Combine(AppContext.BaseDirectory, "wwwroot", "examples", "office.json");
        if (!File.Exists(office))
        {
            return;
        }

        var request = PathLossJson.Parse<CoverageRequest>(File.ReadAllText(office));
        for (var round = 0; round < Rounds; round++)
        {
            JsonSerializer.Serialize(Stream.Null, CoverageAnswer.Of(Planner.Default.Map(request)), ApiJson.Options);
        }
    }
}
