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
        Takes = typeof(RangeRequest),
        Gives = typeof(RangeResult),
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

    private static IResult Find(JsonBody<RangeRequest> body, Predictor predictor, Telemetry telemetry)
    {
        var range = new RangeSolver(predictor, body.Value).Solve();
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
    public RangeValidator(Predictor predictor)
    {
        this.Check((request, faults) => predictor.Check(RangeSolver.AtFirstGuess(request), faults));
        RuleFor(request => request.Budget)
            .NotNull()
            .OverridePropertyName("budget")
            .WithMessage("Is required, with txPowerDbm and sensitivityDbm.");
        RuleFor(request => request.Budget!.SensitivityDbm)
            .NotNull()
            .When(request => request.Budget is not null)
            .OverridePropertyName("budget.sensitivityDbm")
            .WithMessage("Is required for a range.");
        RuleFor(request => request.Reliability)
            .Must(value => value is null || OptionRules.IsProbability(value.Value))
            .OverridePropertyName("reliability")
            .WithMessage((_, value) => OptionRules.NotAProbability(value!.Value));
    }
}
