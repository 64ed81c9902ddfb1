using PathLoss.Calibration;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Readings;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>A survey, and how its file was read.</summary>
public sealed record SurveyFile
{
    internal SurveyFile(Survey survey) => Survey = survey;

    /// <summary>The readings, heard and unheard.</summary>
    public Survey Survey { get; }

    /// <summary>Each row that gave no reading, with the reason.</summary>
    public IReadOnlyList<SkippedRow> RowsSkipped { get; internal init; } = [];

    /// <summary>How each column was read.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; internal init; } = [];

    /// <summary>What was assumed, and what looks wrong.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>
    /// For a survey in latitude and longitude: the place on the Earth that its positions are metres from.
    /// </summary>
    public PlanOrigin? Origin { get; internal init; }

    /// <summary>How many of the skipped rows had no signal.</summary>
    internal int SkippedUnheard { get; init; }

    /// <summary>
    /// Reads a table of measurements: CSV, TSV, xlsx, xls or ods, or one of them in a zip or gzip archive.
    /// </summary>
    /// <exception cref="InputException">
    /// The options are impossible, or the file is no survey. A <see cref="TableException"/> has its columns too.
    /// </exception>
    public static SurveyFile Read(
        UserFile file,
        TableOptions? options = null,
        SurveyPurpose? purpose = null,
        FileLimits? limits = null,
        CancellationToken cancellation = default
    )
    {
        (options, purpose) = Checked(options, purpose);
        var table = Table.Open(file, options, purpose.ToTableUse(), limits ?? FileLimits.Default);
        return new SurveyReader(table, purpose).Read(cancellation);
    }

    /// <summary>Takes readings that need no table. The options fill in what they leave out.</summary>
    /// <exception cref="InputException">The options or a reading are impossible.</exception>
    public static SurveyFile Of(
        IReadOnlyList<SurveyReading> readings,
        TableOptions? options = null,
        SurveyPurpose? purpose = null,
        FileLimits? limits = null
    )
    {
        (options, purpose) = Checked(options, purpose);
        return new ListedReadings(options, purpose).Read(readings, limits ?? FileLimits.Default);
    }

    /// <summary>A fit of this survey, with the file's own skipped rows and warnings added.</summary>
    public CalibrationResult Annotate(CalibrationResult result)
    {
        var powerIsUnsaid = result.Model.PowerIsUnknown && Warnings.All(one => one.Code != WarningCodes.UnknownPower);
        return result with
        {
            RowsUnheard = result.RowsUnheard + SkippedUnheard,
            RowsSkipped = WithOwn(result.RowsSkipped),
            Warnings =
            [
                .. Warnings,
                .. powerIsUnsaid ? [LevelChecks.UnknownPower(isFitted: true)] : Array.Empty<Warning>(),
                .. result.Warnings,
            ],
        };
    }

    /// <summary>An evaluation of this survey, with the file's own skipped rows and warnings added.</summary>
    public SurveyEvaluation Annotate(SurveyEvaluation evaluation) =>
        evaluation with
        {
            RowsSkipped = WithOwn(evaluation.RowsSkipped),
            Warnings = [.. Warnings, .. evaluation.Warnings],
        };

    private static (TableOptions, SurveyPurpose) Checked(TableOptions? options, SurveyPurpose? purpose)
    {
        options ??= new TableOptions();
        purpose ??= SurveyPurpose.ForCalibration();
        InputException.ThrowIfAny([
            .. InputFault.FindIn(options),
            .. purpose.Fit.FindFaults(),
            .. purpose.Setup.FindFaults(),
        ]);
        return (options, purpose);
    }

    private List<SkippedRow> WithOwn(IEnumerable<SkippedRow> others) =>
        [.. RowsSkipped.Concat(others).Distinct().OrderBy(row => row.Row)];
}
