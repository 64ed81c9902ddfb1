using System.Globalization;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace PathLossApi.Hosting;

/// <summary>Serilog: readable in a terminal, and one JSON object to a line in a container.</summary>
internal static class Logs
{
    private const string Line = "[{Timestamp:HH:mm:ss} {Level:u3}] {Message:lj}{NewLine}{Exception}";

    public static void AddLogs(this WebApplicationBuilder builder, Settings settings)
    {
        var inContainer = builder.Configuration["DOTNET_RUNNING_IN_CONTAINER"] is "true" or "1";
        var isJson = (settings.LogFormat ?? (inContainer ? LogFormat.Json : LogFormat.Text)) == LogFormat.Json;
        builder.Logging.ClearProviders();
        builder.Services.AddSerilog(
            logs =>
                logs.ReadLevels(builder.Configuration, settings)
                    .WriteTo.Async(sink =>
                        _ = isJson
                            ? sink.Console(new RenderedCompactJsonFormatter())
                            : sink.Console(outputTemplate: Line, formatProvider: CultureInfo.InvariantCulture)
                    ),
            preserveStaticLogger: true
        );
    }

    /// <summary>A line for each request costs throughput, so it is a setting; errors are always logged.</summary>
    public static void UseLogs(this WebApplication app, Settings settings)
    {
        if (settings.LogRequests)
        {
            app.UseSerilogRequestLogging(options =>
            {
                options.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
                options.GetMessageTemplateProperties = (context, _, elapsedMs, status) =>
                    [
                        new("RequestMethod", new ScalarValue(context.Request.Method)),
                        new("RequestPath", new ScalarValue(context.Request.Path.ToUriComponent())),
                        new("StatusCode", new ScalarValue(status)),
                        new("Elapsed", new ScalarValue(elapsedMs)),
                    ];
            });
        }
    }

    private static LoggerConfiguration ReadLevels(
        this LoggerConfiguration logs,
        ConfigurationManager configuration,
        Settings settings
    )
    {
        try
        {
            logs.MinimumLevel.Override("Microsoft", LogEventLevel.Warning);
            if (!settings.LogRequests && !configuration.GetSection("Serilog:MinimumLevel:Override").Exists())
            {
                // While this logger is on, every request gets a trace. Only errors need one, and Problem starts it.
                logs.MinimumLevel.Override("Microsoft.AspNetCore.Hosting.Diagnostics", LevelAlias.Off);
            }

            return logs.ReadFrom.Configuration(configuration);
        }
        catch (InvalidOperationException exception)
        {
            throw new SettingsException($"Serilog: {exception.Message}");
        }
    }
}
