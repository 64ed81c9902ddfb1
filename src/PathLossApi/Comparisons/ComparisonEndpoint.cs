using FluentValidation;
using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss.Formats.Images;
using PathLoss.Prediction;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Comparisons;

internal static class ComparisonEndpoint
{
    private static readonly Operation Description = new(
        "Compare",
        "Predictions",
        "Compare every model on one link",
        "A model applies if it is for this scenario and band, and has the inputs that it needs. "
            + "With `format=svg`, the answer is a plot of loss against distance, "
            + "with the last `confidence` band (default 0.9)."
    )
    {
        AlsoGives = [Answers.Svg],
        Examples =
        [
            new(
                "An office at 3.5 GHz",
                """
                { "building": { "type": "office" },
                  "link": { "frequencyMhz": 3500, "distanceM": 20, "lineOfSight": false } }
                """
            ),
            new(
                "Into a building at 1800 MHz",
                """
                { "floor": { "level": 1 }, "link": { "scenario": "into", "frequencyMhz": 1800, "distanceM": 300 } }
                """
            ),
        ],
    };

    public static void MapComparisons(this RouteGroupBuilder v1) =>
        v1.MapPost("/comparisons", Compare).Validate<ComparisonRequest>().Describe(Description);

    private static async Task<Results<JsonAnswer<Comparison>, ContentHttpResult>> Compare(
        JsonBody<ComparisonRequest> body,
        HttpContext context,
        Predictor predictor
    )
    {
        if (context.Request.Negotiate(Answers.Svg) == Answers.Svg)
        {
            var svg = await Throttling.OffThePool(
                () => ComparisonPlot.Draw(predictor, body.Value),
                context.RequestAborted
            );
            return TypedResults.Text(svg, Answers.Svg);
        }

        var comparison = predictor.Compare(body.Value);
        return Answers.Whole(
            comparison with
            {
                Predictions = [.. comparison.Predictions.Select(prediction => prediction.Rounded())],
            }
        );
    }
}

internal sealed class ComparisonValidator : AbstractValidator<ComparisonRequest>
{
    public ComparisonValidator(Predictor predictor) => this.Check(predictor.FindFaults);
}
