using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace PathLossApi.Hosting;

/// <summary>Prometheus always; traces and OTLP only where a collector is configured.</summary>
internal static class TelemetrySetup
{
    private const string CollectorSetting = "OTEL_EXPORTER_OTLP_ENDPOINT";

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<Telemetry>();
        var telemetry = builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("pathloss-api").AddEnvironmentVariableDetector())
            .WithMetrics(metrics =>
                metrics
                    .AddMeter("Microsoft.AspNetCore.Hosting", "System.Runtime", Telemetry.MeterName)
                    .AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0)
            );
        if (builder.Configuration[CollectorSetting] is not { Length: > 0 } collector)
        {
            return;
        }

        // The exporter would say nothing, and send to its default address.
        if (SettingsRules.WebAddress(collector) is null)
        {
            throw new SettingsException($"{CollectorSetting}: Must be an address such as http://collector:4317.");
        }

        telemetry.WithTracing(traces => traces.AddAspNetCoreInstrumentation()).UseOtlpExporter();
    }
}
