using PathLoss;
using PathLoss.Paths;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Paths;

internal static class PathsEndpoint
{
    private static readonly Operation Description = new(
        "PredictPaths",
        "Plans",
        "Predict from a transmitter to points on a plan",
        "Each result is a prediction with the `link` that the plan gave. A dominant path adds its `route`; "
            + "ray tracing adds the strongest `rays` and the delay spread."
    )
    {
        Examples =
        [
            Example("The straight line", "direct"),
            Example("The dominant path", "dominant-path"),
            Example("Ray tracing", "ray-tracing"),
        ],
    };

    public static void MapPaths(this RouteGroupBuilder v1) =>
        v1.MapPost("/paths", PredictAsync).Validate<PathsRequest>().AsHeavyWork().Describe(Description);

    private static async Task<PathsAnswer> PredictAsync(
        JsonBody<PathsRequest> body,
        Planner planner,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var results = await Throttling.OffThePool(() => planner.PredictPaths(body.Value, cancellation), cancellation);
        foreach (var result in results)
        {
            telemetry.Count(result);
        }

        return new PathsAnswer(results);
    }

    private static Example Example(string name, string method) =>
        new(
            name,
            $$"""
            { "method": "{{method}}", "transmitter": {{Samples.Transmitter}}, "receivers": [{ "x": 16, "y": 6 }],
              "plan": {{Samples.Plan}} }
            """
        );
}

/// <summary>The answer for paths.</summary>
/// <param name="Results">One result for each receiver, in order.</param>
internal sealed record PathsAnswer(IReadOnlyList<PathResult> Results);

internal sealed class PathsValidator(Planner planner) : ProjectValidator<PathsRequest>(planner);
