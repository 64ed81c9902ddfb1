using FluentValidation;
using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.SurveyImports;

internal static class SurveyImportEndpoint
{
    private static readonly Operation Description = new(
        "ImportSurvey",
        "Surveys",
        "Read a survey's table, without fitting it",
        "Takes the file and options of a calibration. The answer's `readings` work as the JSON body of "
            + "`/v1/calibrations` and `/v1/evaluations`."
    )
    {
        FileExamples = [Samples.SpreadsheetSurvey],
    };

    public static void MapSurveyImports(this RouteGroupBuilder v1) =>
        v1.MapPost("/surveys/import", ImportAsync).Validate<SurveyImportUpload>().AsHeavyWork().Describe(Description);

    private static Task<ImportedSurvey> ImportAsync(
        Upload<SurveyImportUpload> upload,
        Limits limits,
        CancellationToken cancellation
    ) =>
        Throttling.OffThePool(
            () =>
            {
                var purpose = SurveyPurpose.ForCalibration(upload.Value.Fit, upload.Value.Setup);
                var file = upload.ReadSurvey(purpose, limits, cancellation);
                return new ImportedSurvey(
                    [.. file.Survey.Readings.Select(SurveyReading.Of)],
                    file.Columns,
                    file.RowsSkipped,
                    file.Warnings
                )
                {
                    Origin = file.Origin,
                };
            },
            cancellation
        );
}

internal sealed record SurveyImportUpload(
    ListedSurvey Listed,
    TableOptions Table,
    SurveySetup Setup,
    CalibrationOptions Fit
) : ISurveyUpload;

internal sealed class SurveyImportValidator : AbstractValidator<SurveyImportUpload>
{
    public SurveyImportValidator(Limits limits) =>
        this.Check(upload => [.. upload.Fit.FindFaults(), .. upload.FindSurveyFaults(limits)]);
}

/// <summary>A survey's readings, and how its file was read.</summary>
/// <param name="Readings">The readings, heard and unheard, in metres, MHz and dB.</param>
/// <param name="Columns">How each column was read.</param>
/// <param name="RowsSkipped">Each row that gave no reading, with the reason.</param>
/// <param name="Warnings">What was assumed, and what looks wrong.</param>
internal sealed record ImportedSurvey(
    IReadOnlyList<SurveyReading> Readings,
    IReadOnlyList<ColumnReading> Columns,
    IReadOnlyList<SkippedRow> RowsSkipped,
    IReadOnlyList<Warning> Warnings
)
{
    /// <summary>For a survey in latitude and longitude: the place that its positions are metres from.</summary>
    public PlanOrigin? Origin { get; init; }
}
