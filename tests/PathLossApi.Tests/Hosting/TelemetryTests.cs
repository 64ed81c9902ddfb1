using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace PathLossApi.Tests.Hosting;

/// <summary>Metrics are gathered for a whole process, so each test has its own.</summary>
public sealed class TelemetryTests
{
    [Fact]
    public async Task Metrics_AfterSomeWork_CountIt()
    {
        using var service = new ServiceProcess();
        using var client = await service.Connect();
        var model = (await client.Upload("/v1/calibrations?id=my-own", Requests.Survey(20))).Ok()["model"];

        (await client.Predict()).Ok();
        (await client.PredictBatch(items: 3)).Ok();
        await client.Upload("/v1/predictions/batch?model=free-space", Requests.Survey(5));
        (await client.Post("/v1/predictions", $$"""{ "customModel": {{model}}, "link": {{Requests.Link}} }""")).Ok();
        var before = (await client.Get("/metrics")).Text;
        (await client.Map(transmitters: 2)).Ok();
        var after = (await client.Get("/metrics")).Text;

        Assert.Equal(9, Value(before, "pathloss_predictions_total", "model=\"free-space\""));
        Assert.Equal(9, Value(before, "pathloss_warnings_total", "code=\"no-sigma\""));
        Assert.Equal(1, Value(before, "pathloss_predictions_total", "model=\"custom\""));
        Assert.Equal(200, Value(after, "pathloss_map_links_total", "method=\"direct\""));
        Assert.Equal(1, Value(after, "pathloss_map_duration_seconds_count", "method=\"direct\""));
        Assert.Equal(2, Value(after, "http_server_request_duration_seconds_count", "http_route=\"/v1/predictions\""));
        Assert.DoesNotContain("my-own", after);
    }

    [Theory]
    [InlineData("http/protobuf", "/v1/traces", "/v1/metrics")]
    [InlineData("grpc", "TraceService/Export", "MetricsService/Export")]
    public async Task Otlp_Configured_SendsTracesAndMetrics(string protocol, string tracesPath, string metricsPath)
    {
        var received = new LogLines();
        await using var collector = await MockServer.Start(
            async context =>
            {
                // Protocol buffers hold names as plain text.
                using var body = new StreamReader(context.Request.Body, Encoding.Latin1);
                var text = await body.ReadToEndAsync();
                string[] names = ["pathloss-api", "pathloss.predictions", "POST /v1/predictions"];
                received.Add($"{context.Request.Path}: {string.Join(", ", names.Where(text.Contains))}");
            },
            protocol == "grpc" ? HttpProtocols.Http2 : HttpProtocols.Http1
        );
        using var service = new ServiceProcess(
            $"OTEL_EXPORTER_OTLP_ENDPOINT={collector.Urls.Single()}",
            $"OTEL_EXPORTER_OTLP_PROTOCOL={protocol}",
            "OTEL_METRIC_EXPORT_INTERVAL=100",
            "OTEL_BSP_SCHEDULE_DELAY=100"
        );
        using var client = await service.Connect();

        (await client.Predict()).Ok();

        await received.WaitFor($"{tracesPath}: pathloss-api, POST /v1/predictions");
        await received.WaitFor($"{metricsPath}: pathloss-api, pathloss.predictions");
    }

    private static int Value(string metrics, string name, string label)
    {
        var line = Assert.Single(metrics.Split('\n'), line => line.Contains($"{name}{{") && line.Contains(label));
        return int.Parse(line[line.LastIndexOf(' ')..], CultureInfo.InvariantCulture);
    }
}
