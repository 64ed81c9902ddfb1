using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLoss.Text;

namespace PathLossApi.Evaluations;

/// <summary>Models ranked on a survey.</summary>
/// <param name="Models">The models that apply, the least error first.</param>
/// <param name="NotApplicable">The others of the scenario, with the reason.</param>
/// <param name="RowsUsed">The number of readings that were used.</param>
/// <param name="RowsSkipped">Each row that was not used, with the reason.</param>
/// <param name="Columns">How each column was read.</param>
/// <param name="Warnings">What to know of the survey.</param>
internal sealed record EvaluationAnswer(
    IReadOnlyList<ModelScore> Models,
    IReadOnlyList<NotApplicable> NotApplicable,
    int RowsUsed,
    IReadOnlyList<SkippedRow> RowsSkipped,
    IReadOnlyList<ColumnReading> Columns,
    IReadOnlyList<Warning> Warnings
)
{
    public static EvaluationAnswer Of(SurveyEvaluation evaluation, SurveyFile file) =>
        new(
            [.. evaluation.Models.Select(Rounded)],
            evaluation.NotApplicable,
            evaluation.RowsUsed,
            evaluation.RowsSkipped,
            file.Columns,
            evaluation.Warnings
        );

    private static ModelScore Rounded(ModelScore score) =>
        score with
        {
            BiasDb = Rounding.Decibels(score.BiasDb),
            RmseDb = Rounding.Decibels(score.RmseDb),
            HitRate90 = Rounding.Share(score.HitRate90),
            OutsideValidityShare = Rounding.Share(score.OutsideValidityShare),
        };
}
