using PathLoss.Calibration;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys;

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
    public SurveyFile CountedOn(SurveyOnPlan? onPlan, CancellationToken cancellation)
    {
        if (onPlan is null)
        {
            return this;
        }

        var faults = onPlan.Places.FaultsByRow();
        var placed = Survey with { Readings = [.. Survey.Readings.Where(one => !faults.ContainsKey(one.Row))] };
        Warning[] unplaced =
            faults.Count == 0
                ? []
                :
                [
                    new(
                        WarningCodes.RowsSkipped,
                        $"The plan has no place for {Names.Count(faults.Count, "row")}: rowsSkipped says why."
                    ),
                ];
        return this with
        {
            Survey = onPlan.Count(placed, cancellation),
            Skipped =
            [
                .. Skipped
                    .Concat(faults.Select(fault => new SkippedRow(fault.Key, fault.Value)))
                    .OrderBy(row => row.Row),
            ],
            Warnings = [.. Warnings, .. unplaced, .. onPlan.Places.Warnings()],
        };
    }
}
