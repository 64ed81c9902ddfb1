using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss;
using PathLoss.Design;
using PathLoss.Formats.Reports;
using PathLoss.Validation;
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
            + "`shareBand` and `passProbability` allow for how the real building may differ from the model. "
            + "As PDF, the answer is a report for a client."
    )
    {
        AlsoGives = [Answers.Pdf],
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

    private static Task<Results<Ok<Assessment>, FileContentHttpResult>> AssessAsync(
        JsonBody<AssessmentRequest> body,
        HttpContext context,
        Planner planner,
        Telemetry telemetry
    )
    {
        var request = body.Value;
        var cancellation = context.RequestAborted;
        var isReport = context.Request.Negotiate(Answers.Pdf) == Answers.Pdf;
        InputException.ThrowIfAny(isReport ? [.. AssessmentReport.FindFaults(request)] : []);
        return Throttling.OffThePool<Results<Ok<Assessment>, FileContentHttpResult>>(
            () =>
            {
                var assessment = planner.Assess(request, cancellation);
                telemetry.Count(assessment.Warnings);
                return isReport
                    ? TypedResults.Bytes(
                        AssessmentReport.Write(request, assessment, planner, cancellation),
                        Answers.Pdf
                    )
                    : TypedResults.Ok(assessment);
            },
            cancellation
        );
    }
}

internal sealed class AssessmentValidator(Planner planner) : ProjectValidator<AssessmentRequest>(planner);
