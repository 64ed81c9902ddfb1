using PathLoss.Calibration;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Calibrations;

internal static class CalibrationEndpoint
{
    private static readonly Operation Description = new(
        "Calibrate",
        "Surveys",
        "Fit a model to a survey",
        "Takes CSV, TSV or xlsx; choose `multipart/form-data` to send a file. "
            + "The answer's `model` works as `customModel` "
            + "on every route. With `Accept: image/svg+xml`, the answer is a plot of the readings, fit, "
            + "band and residuals."
    )
    {
        FileOptions = typeof(CalibrationUpload),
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
        var (fit, reading, onPlan, report) = upload.Value;
        var kind = context.Request.Negotiate(Answers.Svg);
        var cancellation = context.RequestAborted;
        return Throttling.OffThePool(
            () =>
            {
                var table = Table.Open(upload.File, reading, limits.Surveys);
                var file = SurveyReader.Read(table, new SurveyPurpose(fit) { Plan = onPlan.Plan }, cancellation);
                var counter = onPlan.For(file, limits) is { } plain ? plain with { IsForFit = true } : null;
                file = file.CountedOn(counter, cancellation);
                var result = Fit(file, fit, cancellation);
                var answer = new CalibrationAnswer(result, file)
                {
                    Plot = report.Plot == true ? CalibrationPlot.Of(result) : null,
                };
                telemetry.Count(answer.Warnings);
                return kind == Answers.Svg
                    ? Results.Text(CalibrationPlot.Of(result).ToSvg(result), Answers.Svg)
                    : Results.Json(answer);
            },
            cancellation
        );
    }

    /// <summary>A refusal says how the columns were read, since a misread one is its usual cause.</summary>
    private static CalibrationResult Fit(SurveyFile file, CalibrationOptions options, CancellationToken cancellation)
    {
        try
        {
            return Calibrator.Fit(file.Survey, options, cancellation);
        }
        catch (InputException exception)
        {
            throw new TableException(exception.Faults, file.Columns);
        }
    }
}
