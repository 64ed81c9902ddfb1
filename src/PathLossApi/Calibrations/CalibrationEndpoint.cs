using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Surveys;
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
            + "As SVG, the answer is a plot of the readings, the fit and the residuals."
    )
    {
        Takes = typeof(CalibrationUpload),
        Examples = [Samples.ListedSurvey],
        FileExamples = [Samples.Survey, Samples.SpreadsheetSurvey],
        Gives = typeof(CalibrationAnswer),
        AlsoGives = [Answers.Svg],
    };

    public static void MapCalibrations(this RouteGroupBuilder v1) =>
        v1.MapPost("/calibrations", CalibrateAsync).Validate<CalibrationUpload>().AsHeavyWork().Describe(Description);

    private static Task<IResult> CalibrateAsync(
        Upload<CalibrationUpload> upload,
        HttpContext context,
        Limits limits,
        Telemetry telemetry
    )
    {
        var (_, fit, _, setup, report) = upload.Value;
        var kind = context.Request.Negotiate(Answers.Svg);
        var cancellation = context.RequestAborted;
        return Throttling.OffThePool(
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
                    Answers.Svg => Results.Text(CalibrationPicture.ToSvg(result), kind),
                    _ => Results.Json(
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
