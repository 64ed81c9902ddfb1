using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;
using PathLossApi.SurveyImports;

namespace PathLossApi.Calibrations;

internal static class CalibrationEndpoint
{
    private static readonly Operation Description = new(
        "Calibrate",
        "Surveys",
        "Fit a model to a survey",
        "Takes a table (CSV, xlsx, xls or ods), or JSON with `readings`. The options may be a whole project, whose "
            + "`plan` and `transmitters` are used. The answer's `model` works as `customModel` on every route. "
            + "As SVG, the answer is a plot of the readings, the fit and the residuals. "
            + "As PNG, with a `plan`, it is a map of the loss that the plan does not explain."
    )
    {
        Takes = typeof(CalibrationUpload),
        Examples = [Samples.ListedSurvey],
        FileExamples = [Samples.Survey, Samples.SpreadsheetSurvey],
        AlsoGives = [Answers.Svg, Answers.Png],
    };

    public static void MapCalibrations(this RouteGroupBuilder v1) =>
        v1.MapPost("/calibrations", CalibrateAsync).Validate<CalibrationUpload>().AsHeavyWork().Describe(Description);

    private static Task<Results<Ok<CalibrationAnswer>, ContentHttpResult, FileContentHttpResult>> CalibrateAsync(
        Upload<CalibrationUpload> upload,
        HttpContext context,
        Limits limits,
        Telemetry telemetry
    )
    {
        var (_, fit, _, setup, report) = upload.Value;
        var kind = context.Request.Negotiate(Answers.Svg, Answers.Png);
        var cancellation = context.RequestAborted;
        if (kind == Answers.Png && setup.Plan is null)
        {
            throw new InputException("plan", "Is required for a map of the learned loss.");
        }

        // There is nothing to draw unless the building is learned.
        fit = kind == Answers.Png && fit.Spatial != true ? fit with { Spatial = true } : fit;
        return Throttling.OffThePool<Results<Ok<CalibrationAnswer>, ContentHttpResult, FileContentHttpResult>>(
            () =>
            {
                var file = upload.ReadSurvey(SurveyPurpose.ForCalibration(fit, setup), limits, cancellation);
                var analyser = new SurveyAnalyser(limits: limits.Work);
                var result = file.Annotate(
                    file.WithColumnsInRefusal(() => analyser.Calibrate(file.Survey, fit, setup, cancellation))
                );
                telemetry.Count(result.Warnings);
                return kind switch
                {
                    Answers.Svg => TypedResults.Text(CalibrationPicture.ToSvg(result), kind),
                    Answers.Png => TypedResults.Bytes(LearnedLossPicture.Draw(setup.Plan!, result, report.Level), kind),
                    _ => TypedResults.Ok(
                        new CalibrationAnswer(result, file)
                        {
                            Plot = report.Plot == true ? CalibrationPlot.Of(result) : null,
                        }
                    ),
                };
            },
            cancellation
        );
    }
}
