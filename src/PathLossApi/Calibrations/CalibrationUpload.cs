using FluentValidation;
using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;

namespace PathLossApi.Calibrations;

/// <summary>What to add to a calibration's answer.</summary>
internal sealed record ReportOptions
{
    /// <summary>True to add the readings beside their fit, for drawing.</summary>
    public bool? Plot { get; init; }
}

internal sealed record CalibrationUpload(
    CalibrationOptions Fit,
    TableOptions Table,
    SurveyPlanOptions OnPlan,
    ReportOptions Report
);

internal sealed class CalibrationValidator : AbstractValidator<CalibrationUpload>
{
    public CalibrationValidator(Limits limits) =>
        this.Check(
            (upload, faults) =>
            {
                CalibrationRules.Check(upload.Fit, faults);
                MemberRules.Check(upload.Table, faults);
                upload.OnPlan.Check(limits, faults);
            }
        );
}
