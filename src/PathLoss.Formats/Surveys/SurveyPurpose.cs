using PathLoss.Calibration;
using PathLoss.Plans;

namespace PathLoss.Formats.Surveys;

/// <summary>What a survey is read for, which decides what each row must have.</summary>
internal sealed record SurveyPurpose(CalibrationOptions Fit)
{
    /// <summary>The plan on which walls will be counted, if there is one.</summary>
    public Plan? Plan { get; init; }

    /// <summary>False for an evaluation, in which each model asks for what it needs.</summary>
    public bool IsFitted { get; init; } = true;

    public bool NeedsDistance { get; init; } = CalibrationRules.NeedsDistance(Fit.Form);

    /// <summary>The further columns that a calibrated regression takes.</summary>
    public IReadOnlyList<string> ExtraColumns { get; init; } = [];
}
