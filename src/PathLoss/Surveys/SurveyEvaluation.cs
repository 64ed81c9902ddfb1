using PathLoss.Calibration;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Surveys;

/// <summary>Models ranked on the heard readings of a survey.</summary>
public sealed record SurveyEvaluation
{
    /// <summary>The models that apply, the least error first.</summary>
    public required IReadOnlyList<ModelScore> Models { get; init; }

    /// <summary>The others of the scenario, with the reason.</summary>
    public required IReadOnlyList<NotApplicable> NotApplicable { get; init; }

    /// <summary>The number of readings that were used.</summary>
    public required int RowsUsed { get; init; }

    /// <summary>Each row that was not used, with the reason.</summary>
    public required IReadOnlyList<SkippedRow> RowsSkipped { get; init; }

    /// <summary>What to know of the survey.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>With a plan, the ends of each reading that was used, in the order of each model's errors.</summary>
    public IReadOnlyList<LinkEnds> Ends { get; init; } = [];
}

/// <summary>The two ends of a surveyed link.</summary>
/// <param name="Transmitter">The radio.</param>
/// <param name="Receiver">The place of the reading, with its level.</param>
public sealed record LinkEnds(Transmitter Transmitter, Receiver Receiver);
