using FluentValidation;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Ranges;

internal static class RangeEndpoint
{
    private static readonly Operation Description = new(
        "FindRange",
        "Predictions",
        "Find how far a link budget reaches",
        "The distance out to which the budget closes with the given reliability, "
            + "and the share of the area inside it that is covered."
    )
    {
        Examples =
        [
            new(
                "Voice over Wi-Fi at 5 GHz",
                """
                { "link": { "frequencyMhz": 5500 },
                  "budget": { "txPowerDbm": 17, "txGainDbi": 4, "sensitivityDbm": -67 }, "reliability": 0.9 }
                """
            ),
            new(
                "Indoor service from a macro cell",
                """
                { "model": "3gpp-o2i", "preset": "low-loss", "outdoorModel": "3gpp-uma", "outdoorPreset": "nlos",
                  "link": { "frequencyMhz": 3500, "indoorDistanceM": 10, "txHeightM": 25, "rxHeightM": 1.5 },
                  "budget": { "txPowerDbm": 18, "txGainDbi": 24, "sensitivityDbm": -115 }, "reliability": 0.75 }
                """
            ),
        ],
    };

    public static void MapRanges(this RouteGroupBuilder v1) =>
        v1.MapPost("/ranges", Find).Validate<RangeRequest>().Describe(Description);

    private static JsonAnswer<RangeResult> Find(JsonBody<RangeRequest> body, Predictor predictor, Telemetry telemetry)
    {
        var range = predictor.FindRange(body.Value);
        telemetry.Count(range.Warnings);
        return Answers.Whole(
            range with
            {
                RangeM = range.RangeM is { } rangeM ? Math.Round(rangeM, rangeM < 10 ? 3 : 2) : null,
                AreaReliability = Rounding.Share(range.AreaReliability),
                MaxPathLossDb = Rounding.Decibels(range.MaxPathLossDb),
                PathLossDb = Rounding.Decibels(range.PathLossDb),
            }
        );
    }
}

internal sealed class RangeValidator : AbstractValidator<RangeRequest>
{
    public RangeValidator(Predictor predictor) => this.Check(predictor.FindFaults);
}
