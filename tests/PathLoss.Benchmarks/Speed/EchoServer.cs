using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace PathLoss.Benchmarks.Speed;

/// <summary>The yardstick for the service: a bare Minimal API that reads JSON and sends it back.</summary>
internal static class EchoServer
{
    public const string Command = "echo";

    public static void Run(string[] options)
    {
        var builder = WebApplication.CreateBuilder(options);
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.MapGet("/health/ready", () => "Healthy");
        app.MapPost("/v1/predictions", (JsonElement body) => body);
        app.Run();
    }
}
