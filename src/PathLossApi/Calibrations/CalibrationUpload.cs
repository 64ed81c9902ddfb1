using System.ComponentModel.DataAnnotations;
using FluentValidation;
using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.SurveyImports;

namespace PathLossApi.Calibrations;

/// <summary>What to add to a calibration's answer.</summary>
internal sealed record ReportOptions
{
    /// <summary>True to add the readings beside their fit, for drawing.</summary>
    public bool? Plot { get; init; }

    /// <summary>The level that a map of the learned loss shows. Default: the one with the most readings.</summary>
    [Range(-20, 300)]
    public int? Level { get; init; }
}

internal sealed record CalibrationUpload(
    ListedSurvey Listed,
    CalibrationOptions Fit,
    TableOptions Table,
    SurveySetup Setup,
    ReportOptions Report
) : ISurveyUpload;

internal sealed class CalibrationValidator : AbstractValidator<CalibrationUpload>
{
    public CalibrationValidator(Limits limits) =>
        this.Check(upload =>
            [.. upload.Fit.FindFaults(), .. upload.FindSurveyFaults(limits), .. InputFault.FindIn(upload.Report)]
        );
}
