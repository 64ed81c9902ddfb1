using System.ComponentModel.DataAnnotations;
using FluentValidation;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.SurveyImports;

namespace PathLossApi.Evaluations;

/// <summary>What a survey is of, and which floor to draw.</summary>
internal sealed record EvaluationOptions
{
    /// <summary>The scenario of the surveyed links. Default: the named model's, else `within`.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>The level that an error map shows. Default: the one with the most readings.</summary>
    [Range(-20, 300)]
    public int? Level { get; init; }
}

internal sealed record EvaluationUpload(
    ListedSurvey Listed,
    TableOptions Table,
    ModelOptions Model,
    EvaluationOptions Survey,
    SurveySetup Setup
) : ISurveyUpload;

internal sealed class EvaluationValidator : AbstractValidator<EvaluationUpload>
{
    public EvaluationValidator(Predictor predictor, Limits limits) =>
        this.Check(upload =>
            [
                .. predictor.FindOptionFaults(upload.Model),
                .. InputFault.FindIn(upload.Survey),
                .. upload.FindSurveyFaults(limits),
            ]
        );
}
