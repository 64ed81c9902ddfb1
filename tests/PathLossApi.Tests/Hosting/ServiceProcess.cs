using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PathLossApi.Tests.Hosting;

/// <summary>
/// The service as a process on loopback, for what belongs to a process: its output, exit code and metrics.
/// The environment is written "NAME=value".
/// </summary>
internal sealed partial class ServiceProcess : IDisposable
{
    private readonly Process process;

    public ServiceProcess(params string[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["ASPNETCORE_URLS"] = "http://127.0.0.1:0", ["DOTNET_RUNNING_IN_CONTAINER"] = "false" },
        };
        foreach (var parts in environment.Select(variable => variable.Split('=', 2)))
        {
            start.Environment[parts[0]] = parts[1];
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Log.Add(line.Data ?? "");
        process.BeginOutputReadLine();
    }

    public LogLines Log { get; } = new();

    public async Task<HttpClient> Connect()
    {
        var line = await Log.WaitFor("Now listening on");
        return new HttpClient { BaseAddress = new Uri(Address().Match(line).Value) };
    }

    /// <summary>What a service that must refuse to start says as it does so.</summary>
    public async Task<string> Refusal()
    {
        var message = await process.StandardError.ReadToEndAsync().WaitAsync(LogLines.Patience);
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 1, $"Exit code {process.ExitCode}: {message}");
        return message;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Address();
}
