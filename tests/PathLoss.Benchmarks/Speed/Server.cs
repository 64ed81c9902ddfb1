using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PathLoss.Benchmarks.Speed;

/// <summary>A web program in a process of its own on loopback, each with its own runtime settings.</summary>
internal sealed class Server : IDisposable
{
    private readonly Process process;

    public Server(string assembly, params string[] arguments)
    {
        var address = $"http://127.0.0.1:{FreePort()}";
        var program = Path.Combine(AppContext.BaseDirectory, assembly);
        var start = new ProcessStartInfo("dotnet", [program, .. arguments, "--urls", address])
        {
            RedirectStandardOutput = true,
        };
        // The echo gets the collector that a web project has by default.
        start.Environment["DOTNET_gcServer"] = arguments.Contains(EchoServer.Command) ? "1" : null;
        process = Process.Start(start)!;
        process.BeginOutputReadLine();
        Client = new HttpClient { BaseAddress = new Uri(address), Timeout = TimeSpan.FromMinutes(5) };
        if (!SpinWait.SpinUntil(IsReady, TimeSpan.FromSeconds(30)))
        {
            Dispose();
            throw new IOException($"{assembly} did not start.");
        }
    }

    public HttpClient Client { get; }

    public long PeakBytes
    {
        get
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
    }

    public void Dispose()
    {
        Client.Dispose();
        process.Kill();
        process.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private bool IsReady()
    {
        try
        {
            using var answer = Client.Send(new HttpRequestMessage(HttpMethod.Get, "/health/ready"));
            return answer.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            Thread.Sleep(100);
            return false;
        }
    }
}
