using PathLoss.Calibration;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Evaluations;

internal static class EvaluationEndpoint
{
    private static readonly Operation Description = new(
        "Evaluate",
        "Surveys",
        "Rank the models on a survey",
        "The bias, RMSE and hit rate of every model that applies, or of the one that is named. "
            + "With a `plan` and `Accept: image/png`, the answer is a map of the best model's error in 3 dB steps."
    )
    {
        FileOptions = typeof(EvaluationUpload),
        FileExamples = [Samples.Survey, Samples.SpreadsheetSurvey],
        Gives = typeof(EvaluationAnswer),
        AlsoGives = [Answers.Png],
    };

    public static void MapEvaluations(this RouteGroupBuilder v1) =>
        v1.MapPost("/evaluations", EvaluateAsync).Validate<EvaluationUpload>().AsHeavyWork().Describe(Description);

    private static Task<IResult> EvaluateAsync(
        Upload<EvaluationUpload> upload,
        HttpContext context,
        Predictor predictor,
        Limits limits
    )
    {
        var (reading, model, about, plan) = upload.Value;
        var isMap = context.Request.Negotiate(Answers.Png) == Answers.Png;
        var cancellation = context.RequestAborted;
        if (isMap && plan.Plan is null)
        {
            throw new InputException("plan", "Is required for an error map: send it in the form's options.");
        }

        var card = predictor.Named(model)?.Card;
        var purpose = new SurveyPurpose(new CalibrationOptions { Scenario = about.Scenario })
        {
            Plan = plan.Plan,
            IsFitted = false,
            NeedsDistance = card?.Requires.Contains(Input.DistanceM) ?? true,
            ExtraColumns =
            [
                .. card?.Parameters.Where(parameter => parameter.IsRequired).Select(parameter => parameter.Name) ?? [],
            ],
        };
        return Throttling.OffThePool(
            () =>
            {
                var file = SurveyReader.Read(Table.Open(upload.File, reading, limits.Surveys), purpose, cancellation);
                var onPlan = plan.For(file, limits) is { } plain ? plain with { Card = card } : null;
                file = file.CountedOn(onPlan, cancellation);
                var (survey, assumed) = UnknownWalls.Assume(file.Survey, card);
                var scores = ModelScores.Of(predictor, survey, model, cancellation);
                return isMap
                    ? Results.Bytes(ErrorPicture.Draw(onPlan!, survey, scores.Models[0], about.Level), Answers.Png)
                    : Results.Json(Answer(scores, file with { Warnings = [.. file.Warnings, .. assumed] }));
            },
            cancellation
        );
    }

    private static EvaluationAnswer Answer(ModelScores scores, SurveyFile file) =>
        new()
        {
            Models =
            [
                .. scores.Models.Select(score =>
                    score with
                    {
                        BiasDb = Rounding.Decibels(score.BiasDb),
                        RmseDb = Rounding.Decibels(score.RmseDb),
                        HitRate90 = Rounding.Share(score.HitRate90),
                        OutsideValidityShare = Rounding.Share(score.OutsideValidityShare),
                    }
                ),
            ],
            NotApplicable = scores.NotApplicable,
            RowsUsed = file.Survey.Readings.Count,
            RowsSkipped = file.Skipped,
            Columns = file.Columns,
            Warnings = file.Warnings,
        };
}
