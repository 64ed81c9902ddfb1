using PathLoss.Paths;
using PathLoss.Prediction;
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
        Takes = typeof(PointsRequest),
        Gives = typeof(PathsAnswer),
        Examples =
        [
            Example("The straight line", "direct"),
            Example("The dominant path", "dominant-path"),
            Example("Ray tracing", "ray-tracing"),
        ],
    };

    public static void MapPaths(this RouteGroupBuilder v1) =>
        v1.MapPost("/paths", PredictAsync).Validate<PointsRequest>().AsHeavyWork().Describe(Description);

    private static async Task<PathsAnswer> PredictAsync(
        JsonBody<PointsRequest> body,
        Predictor predictor,
        Limits limits,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var results = await Throttling.OffThePool(
            () => PathPlanner.Predict(predictor, body.Value, limits.Work, cancellation),
            cancellation
        );
        Array.ForEach(results, result => telemetry.Count(result.Prediction));
        return new PathsAnswer(Array.ConvertAll(results, result => new PathResult(result)));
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
