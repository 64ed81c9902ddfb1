using System.Diagnostics;

namespace PathLoss.Benchmarks.Speed;

/// <summary>A row of the table of results.</summary>
internal sealed record Figure(string What, string Measured, string Target = "", bool IsMet = true);

internal static class Timing
{
    private const double WarmUpSeconds = 1.5;

    /// <summary>The median of so many runs, after long enough for the JIT to reach its last tier.</summary>
    public static double Seconds(Action work, int runs = 7)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < WarmUpSeconds)
        {
            work();
        }

        return Median(Enumerable.Range(0, runs).Select(_ => Once(work)));
    }

    public static double Once(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new IOException($"{program} exited with {process.ExitCode}.");
    }
}
