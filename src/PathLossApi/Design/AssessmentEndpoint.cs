using PathLoss;
using PathLoss.Design;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Design;

internal static class AssessmentEndpoint
{
    private static readonly Operation Description = new(
        "Assess",
        "Design",
        "Say whether a design passes, and how sure that is",
        "Judges every floor's scope, or the `receivers`, against the requirement. `share` is by median levels. "
            + "`shareBand` and `passProbability` allow for how the real building may differ from the model."
    )
    {
        Examples =
        [
            DesignExamples.Of("One access point", """ "requirement": { "primaryDbm": -67 } """),
            DesignExamples.Of(
                "Two sensors",
                """ "requirement": { "primaryDbm": -80 }, "receivers": [{ "x": 8, "y": 2 }, { "x": 18, "y": 8 }] """
            ),
        ],
    };

    public static void MapAssessments(this RouteGroupBuilder v1) =>
        v1.MapPost("/assessments", AssessAsync).Validate<AssessmentRequest>().AsHeavyWork().Describe(Description);

    private static async Task<Assessment> AssessAsync(
        JsonBody<AssessmentRequest> body,
        Planner planner,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var assessment = await Throttling.OffThePool(() => planner.Assess(body.Value, cancellation), cancellation);
        telemetry.Count(assessment.Warnings);
        return assessment;
    }
}

internal sealed class AssessmentValidator(Planner planner) : ProjectValidator<AssessmentRequest>(planner);
