using PathLoss.Calibration;
using PathLoss.Plans;

namespace PathLoss.Formats.Surveys;

/// <summary>A row that was not used.</summary>
/// <param name="Row">Its number, as a spreadsheet shows it.</param>
/// <param name="Reason">Why not.</param>
internal sealed record SkippedRow(int Row, string Reason);

/// <summary>A survey, and how its file was read.</summary>
internal sealed record SurveyFile(
    Survey Survey,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<ColumnReading> Columns
)
{
    public required IReadOnlyList<Warning> Warnings { get; init; }

    public required int Unheard { get; init; }

    public required bool HasHeights { get; init; }

    /// <summary>The same with its walls and floors counted on a plan, if there is one.</summary>
    public SurveyFile CountedOn(SurveyOnPlan? onPlan, CancellationToken cancellation) =>
        onPlan is null
            ? this
            : this with
            {
                Survey = onPlan.Count(Survey, cancellation),
                Warnings = [.. Warnings, .. onPlan.Places.Warnings()],
            };
}
