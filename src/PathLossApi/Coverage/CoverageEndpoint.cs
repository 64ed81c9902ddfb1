using System.Diagnostics;
using System.IO.Pipelines;
using System.Text.Json;
using PathLoss.Coverage;
using PathLoss.Formats.Images;
using PathLoss.Formats.Maps;
using PathLoss.Prediction;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Coverage;

internal static class CoverageEndpoint
{
    private static readonly Operation Description = new(
        "MapCoverage",
        "Plans",
        "Map the coverage of a floor",
        "Answers by `Accept`: JSON layers, a PNG, GeoJSON contours or CSV. "
            + "Each cell has the value that `/v1/paths` gives "
            + "at its centre for the strongest transmitter."
    )
    {
        Takes = typeof(MapRequest),
        Gives = typeof(CoverageAnswer),
        AlsoGives = [Answers.Png, Answers.GeoJson, Answers.Csv],
        Examples =
        [
            Example("A coarse grid", """ "resolutionM": 2 """),
            Example("The summary alone; or choose image/png below", """ "resolutionM": 0.05, "layers": [] """),
            Example(
                "Ray traced; choose image/png below",
                """ "resolutionM": 0.25, "method": "ray-tracing", "layers": [] """
            ),
        ],
    };

    public static void MapCoverage(this RouteGroupBuilder v1) =>
        v1.MapPost("/coverage", MapAsync).Validate<MapRequest>().AsHeavyWork().Describe(Description);

    private static Task<IResult> MapAsync(
        JsonBody<MapRequest> body,
        HttpContext context,
        Predictor predictor,
        Limits limits,
        Telemetry telemetry
    )
    {
        var request = body.Value;
        var cancellation = context.RequestAborted;
        var kind = context.Request.Negotiate(Answers.Png, Answers.GeoJson, Answers.Csv);
        var chosen = request.Layers?.Select(name => CoverageRequest.FindLayer(name)!).Distinct().ToList();
        return Throttling.OffThePool(
            () =>
            {
                var start = Stopwatch.GetTimestamp();
                var map = CoverageEngine.Draw(predictor, request, limits.Work, cancellation);
                telemetry.CountMap(
                    request.Method,
                    (long)map.Grid.Cells * request.Transmitters!.Count,
                    Stopwatch.GetElapsedTime(start)
                );
                telemetry.Count(map.Warnings);
                return kind switch
                {
                    Answers.Png => Results.Bytes(
                        CoveragePicture.Draw(map, chosen?.FirstOrDefault() ?? "receivedDbm"),
                        kind
                    ),
                    Answers.GeoJson => Contours(map, chosen?.FirstOrDefault() ?? "pathLossDb"),
                    Answers.Csv => Results.Stream(
                        output =>
                            CoverageCsv.WriteAsync(
                                PipeWriter.Create(output),
                                map,
                                chosen ?? CoverageRequest.LayerNames,
                                cancellation
                            ),
                        $"{kind}; charset=utf-8"
                    ),
                    _ => Results.Json(CoverageAnswer.Of(map, chosen ?? CoverageRequest.LayerNames)),
                };
            },
            cancellation
        );
    }

    private static IResult Contours(CoverageMap map, string layer)
    {
        var buffer = new System.Buffers.ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            ContourGeoJson.Write(
                writer,
                map,
                layer != "bestServer" ? layer : throw new InputException("layers[0]", "bestServer has no contours.")
            );
        }

        return Results.Bytes(buffer.WrittenMemory, Answers.GeoJson);
    }

    private static Example Example(string name, string members) =>
        new(
            name,
            $$"""
            { {{members}}, "sensitivityDbm": -67, "transmitters": [{{Samples.Transmitter}}], "plan": {{Samples.Plan}} }
            """
        );
}
