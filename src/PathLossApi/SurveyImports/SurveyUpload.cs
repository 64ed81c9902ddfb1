using PathLoss.Formats.Surveys;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;

namespace PathLossApi.SurveyImports;

/// <summary>A survey that comes as JSON.</summary>
internal sealed record ListedSurvey
{
    /// <summary>The survey itself, where there is no file.</summary>
    public IReadOnlyList<SurveyReading>? Readings { get; init; }
}

/// <summary>The options that every route with a survey has.</summary>
internal interface ISurveyUpload : ITakesProject
{
    ListedSurvey Listed { get; }

    TableOptions Table { get; }

    SurveySetup Setup { get; }
}

/// <summary>Checks and reads the survey of a request, whether it is a file or a list.</summary>
internal static class SurveyUpload
{
    public static IReadOnlyList<InputFault> FindSurveyFaults(this ISurveyUpload upload, Limits limits)
    {
        var setup = upload.Setup;
        var faults = new List<InputFault>();
        faults.AddRange(limits.Work.FindFaults(setup.Plan));
        if (setup.Transmitters?.Count is { } count && count > limits.Transmitters)
        {
            faults.Add(
                new(
                    "transmitters",
                    Limits.Over(nameof(limits.Transmitters), limits.Transmitters, count, "transmitters")
                )
            );
        }

        return [.. InputFault.FindIn(upload.Table), .. faults.Count > 0 ? faults : setup.FindFaults()];
    }

    public static SurveyFile ReadSurvey<T>(
        this Upload<T> upload,
        SurveyPurpose purpose,
        Limits limits,
        CancellationToken cancellation
    )
        where T : class, ISurveyUpload =>
        (upload.Value.Listed.Readings, upload.HasFile) switch
        {
            (null, true) => SurveyFile.Read(upload.File, upload.Value.Table, purpose, limits.Surveys, cancellation),
            ({ } readings, false) => SurveyFile.Of(readings, upload.Value.Table, purpose, limits.Surveys),
            (null, false) when !upload.IsRaw => throw new InputException("file", "The form has no part named file."),
            (null, false) => throw new InputException(
                "readings",
                "Is required in a JSON body. Or send a table as the file."
            ),
            _ => throw new InputException("readings", "Cannot be sent with a file. Send one or the other."),
        };

    /// <summary>A refusal says how the columns were read, since a misread one is its usual cause.</summary>
    public static T WithColumnsInRefusal<T>(this SurveyFile file, Func<T> analyse)
    {
        try
        {
            return analyse();
        }
        catch (InputException exception) when (file.Columns.Count > 0 && exception is not OutsideValidityException)
        {
            throw new TableException(exception.Faults, file.Columns);
        }
    }
}
