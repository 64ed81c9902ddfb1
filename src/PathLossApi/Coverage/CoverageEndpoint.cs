using System.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss;
using PathLoss.Coverage;
using PathLoss.Formats.Images;
using PathLoss.Formats.Maps;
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
        "Answers by `format` or `Accept`: JSON layers, a PNG, GeoJSON contours or CSV. "
            + "Each cell has the value that `/v1/paths` gives "
            + "at its centre for the strongest transmitter."
    )
    {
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
        v1.MapPost("/coverage", MapAsync).Validate<CoverageRequest>().AsHeavyWork().Describe(Description);

    private static Task<Results<Ok<CoverageAnswer>, FileContentHttpResult, PushStreamHttpResult>> MapAsync(
        JsonBody<CoverageRequest> body,
        HttpContext context,
        Planner planner,
        Telemetry telemetry
    )
    {
        var request = body.Value;
        var cancellation = context.RequestAborted;
        var kind = context.Request.Negotiate(Answers.Png, Answers.GeoJson, Answers.Csv);

        return Throttling.OffThePool<Results<Ok<CoverageAnswer>, FileContentHttpResult, PushStreamHttpResult>>(
            () =>
            {
                var start = Stopwatch.GetTimestamp();
                var map = planner.Map(request, cancellation);
                telemetry.CountMap(
                    request.Method,
                    (long)map.Grid.Columns * map.Grid.Rows * request.Transmitters!.Count,
                    Stopwatch.GetElapsedTime(start)
                );
                telemetry.Count(map.Warnings);
                var first = request.Layers is [var name, ..] ? name : null;
                return kind switch
                {
                    Answers.Png => TypedResults.Bytes(
                        CoveragePicture.Draw(map, MapLayer.Find(first)?.Name ?? "receivedDbm"),
                        kind
                    ),
                    Answers.GeoJson => TypedResults.Bytes(ContourGeoJson.Write(map, first ?? "pathLossDb"), kind),
                    Answers.Csv => TypedResults.Stream(
                        output => CoverageCsv.WriteAsync(output, map, cancellation),
                        $"{kind}; charset=utf-8"
                    ),
                    _ => TypedResults.Ok(CoverageAnswer.Of(map)),
                };
            },
            cancellation
        );
    }

    private static Example Example(string name, string members) =>
        new(
            name,
            $$"""
            { {{members}}, "sensitivityDbm": -67, "transmitters": [{{Samples.Transmitter}}], "plan": {{Samples.Plan}} }
            """
        );
}

internal sealed class CoverageValidator(Planner planner) : ProjectValidator<CoverageRequest>(planner);
