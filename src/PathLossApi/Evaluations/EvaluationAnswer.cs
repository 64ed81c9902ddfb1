using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;

namespace PathLossApi.Evaluations;

/// <summary>Models ranked on a survey.</summary>
internal sealed record EvaluationAnswer
{
    /// <summary>The models that apply, the least error first.</summary>
    public required IReadOnlyList<ModelScore> Models { get; init; }

    /// <summary>The others of the scenario, with the reason.</summary>
    public required IReadOnlyList<NotApplicable> NotApplicable { get; init; }

    /// <summary>The number of readings that were used.</summary>
    public required int RowsUsed { get; init; }

    /// <summary>Each row that was not used, with the reason.</summary>
    public required IReadOnlyList<SkippedRow> RowsSkipped { get; init; }

    /// <summary>How each column was read.</summary>
    public required IReadOnlyList<ColumnReading> Columns { get; init; }

    /// <summary>What to know of the survey.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}
