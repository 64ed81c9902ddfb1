using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;
using PathLossApi.SurveyImports;

namespace PathLossApi.Evaluations;

internal static class EvaluationEndpoint
{
    private static readonly Operation Description = new(
        "Evaluate",
        "Surveys",
        "Rank the models on a survey",
        "The bias, RMSE and hit rate of every model that applies, or of the one that is named. It takes a survey as "
            + "`/v1/calibrations` does. With a `plan`, the answer as PNG is a map of the best model's error."
    )
    {
        Takes = typeof(EvaluationUpload),
        Examples = [Samples.ListedSurvey],
        FileExamples = [Samples.Survey, Samples.SpreadsheetSurvey],
        AlsoGives = [Answers.Png],
    };

    public static void MapEvaluations(this RouteGroupBuilder v1) =>
        v1.MapPost("/evaluations", EvaluateAsync).Validate<EvaluationUpload>().AsHeavyWork().Describe(Description);

    private static Task<Results<Ok<EvaluationAnswer>, FileContentHttpResult>> EvaluateAsync(
        Upload<EvaluationUpload> upload,
        HttpContext context,
        Predictor predictor,
        Limits limits
    )
    {
        var (_, _, model, about, setup) = upload.Value;
        var isMap = context.Request.Negotiate(Answers.Png) == Answers.Png;
        var cancellation = context.RequestAborted;
        if (isMap && setup.Plan is null)
        {
            throw new InputException("plan", "Is required for an error map: send it in the form's options.");
        }

        var purpose = SurveyPurpose.ForEvaluation(new LinkBatch(predictor, model).Card, setup, about.Scenario);
        return Throttling.OffThePool<Results<Ok<EvaluationAnswer>, FileContentHttpResult>>(
            () =>
            {
                var file = upload.ReadSurvey(purpose, limits, cancellation);
                var analyser = new SurveyAnalyser(predictor, limits.Work);
                var evaluation = file.WithColumnsInRefusal(() =>
                    analyser.Evaluate(file.Survey, model, setup, cancellation)
                );
                return isMap
                    ? TypedResults.Bytes(ErrorPicture.Draw(setup.Plan!, evaluation, about.Level), Answers.Png)
                    : TypedResults.Ok(EvaluationAnswer.Of(file.Annotate(evaluation), file));
            },
            cancellation
        );
    }
}
