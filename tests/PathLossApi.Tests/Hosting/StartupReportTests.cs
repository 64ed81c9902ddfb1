using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Extensions.Logging;

namespace PathLossApi.Tests.Hosting;

/// <summary>The server in memory reports its addresses and opens none of them.</summary>
public sealed class StartupReportTests
{
    private const string LastUrl = "http://localhost:1";

    [Theory]
    [InlineData("http://0.0.0.0:8080", true)]
    [InlineData("http://[::]:8080", true)]
    [InlineData("http://127.0.0.1:8080", false)]
    [InlineData("http://[::1]:8080", false)]
    [InlineData("http://0.0.0.0:8080", false, "ApiKeys=alpha")]
    public async Task Start_WarnsOnlyWhereOpenBeyondLoopback(string url, bool warns, params string[] settings)
    {
        var log = await Start($"{url};{LastUrl}", LastUrl, settings);

        Assert.Equal(warns, log.Read.Any(line => line.StartsWith("Warning", StringComparison.Ordinal)));
        Assert.Equal(warns, log.Read.Any(line => line.Contains("no access control") && line.Contains(url)));
    }

    [Fact]
    public async Task Start_WithNoAddress_ListensOnLoopback()
    {
        var log = await Start(urls: "", lastLine: "Now listening on");

        Assert.Contains("http://localhost:5080", log.Read[^1]);
    }

    private static async Task<LogLines> Start(string urls, string lastLine, params string[] settings)
    {
        var log = new LogLines();
        var logger = new LoggerConfiguration().WriteTo.Sink(new Sink(log)).CreateLogger();
        await using var service = new Service(settings)
        {
            Register = services => services.AddSingleton<ILoggerFactory>(new SerilogLoggerFactory(logger)),
        };
        service.WithWebHostBuilder(host => host.UseSetting("urls", urls)).StartServer();

        // The report may be written after the start has returned, and must be before the service is disposed of.
        await log.WaitFor(lastLine);
        return log;
    }

    private sealed class Sink(LogLines log) : ILogEventSink
    {
        public void Emit(LogEvent logEvent)
        {
            if (logEvent.Properties.GetValueOrDefault("SourceContext") is ScalarValue { Value: "PathLossApi" })
            {
                log.Add($"{logEvent.Level} {logEvent.RenderMessage(CultureInfo.InvariantCulture)}");
            }
        }
    }
}
