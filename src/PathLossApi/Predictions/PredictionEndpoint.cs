using FluentValidation;
using PathLoss.Prediction;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Predictions;

internal static class PredictionEndpoint
{
    private static readonly Operation Description = new(
        "Predict",
        "Predictions",
        "Predict the loss on one link",
        "Only `link` is required, and each model asks only for the members that it uses. With no `model`, "
            + "the service chooses."
    )
    {
        Examples =
        [
            new(
                "Wi-Fi through two walls, with a budget",
                """
                { "link": { "frequencyMhz": 2437, "distanceM": 15,
                  "walls": [{ "material": "plasterboard", "count": 2 }] },
                  "budget": { "txPowerDbm": 20, "sensitivityDbm": -67 } }
                """
            ),
            new(
                "A named model through three floors",
                """
                { "model": "floor-attenuation", "preset": "office-1", "building": { "type": "office" },
                  "floor": { "level": 3 },
                  "link": { "frequencyMhz": 914, "distanceM": 30, "floorsCrossed": 3 }, "confidence": [0.9],
                  "budget": { "txPowerDbm": 20, "sensitivityDbm": -90 } }
                """
            ),
            new(
                "From a macro cell into a modern building",
                """
                { "model": "itu-p2109", "outdoorModel": "3gpp-uma",
                  "building": { "construction": "thermally-efficient" },
                  "link": { "frequencyMhz": 3500, "distanceM": 250, "txHeightM": 25, "rxHeightM": 1.5,
                    "elevationDeg": 5 } }
                """
            ),
            new(
                "28 GHz in an office, with fast fading",
                """
                { "model": "3gpp-inh", "fading": "rayleigh", "link": { "frequencyMhz": 28000, "distanceM": 20 } }
                """
            ),
            new(
                "Through a building",
                """
                { "model": "through-building", "building": { "depthM": 15 },
                  "link": { "frequencyMhz": 2000, "through": { "beforeM": 50, "behindM": 20 } } }
                """
            ),
        ],
    };

    public static void MapPredictions(this RouteGroupBuilder v1) =>
        v1.MapPost("/predictions", Predict).Validate<PredictionRequest>().Describe(Description);

    private static JsonAnswer<LossPrediction> Predict(
        JsonBody<PredictionRequest> body,
        Predictor predictor,
        Telemetry telemetry
    )
    {
        var prediction = predictor.Predict(body.Value);
        telemetry.Count(prediction);
        return Answers.Whole(prediction.Rounded());
    }
}

internal sealed class PredictionValidator : AbstractValidator<PredictionRequest>
{
    public PredictionValidator(Predictor predictor) => this.Check(predictor.FindFaults);
}
