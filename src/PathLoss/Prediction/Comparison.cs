using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>A model that does not apply.</summary>
/// <param name="Model">Its id.</param>
/// <param name="Reason">Why it does not.</param>
public sealed record NotApplicable(string Model, string Reason);

/// <summary>Every model side by side on one link.</summary>
/// <param name="Predictions">The answer of each model that applies, from the least loss to the most.</param>
/// <param name="NotApplicable">Each of the others, with the reason.</param>
public sealed record Comparison(IReadOnlyList<LossPrediction> Predictions, IReadOnlyList<NotApplicable> NotApplicable)
{
    /// <summary>Compares the catalogue, and the request's custom model if it has one, on a checked request.</summary>
    internal static Comparison Of(Predictor predictor, PredictionRequest request)
    {
        var predictions = new List<LossPrediction>();
        var others = new List<NotApplicable>();
        foreach (var model in Contenders(predictor, request))
        {
            var faults = new List<InputFault>();
            if (Predict(predictor, request, model, faults) is { } prediction)
            {
                predictions.Add(prediction);
            }
            else
            {
                others.Add(new NotApplicable(model.Card.Id, InputFault.Describe(faults)));
            }
        }

        return new Comparison([.. predictions.OrderBy(prediction => prediction.PathLossDb)], others);
    }

    private static IEnumerable<IPathLossModel> Contenders(Predictor predictor, ModelOptions options) =>
        options.CustomModel?.ToModel() is { } custom
            ? predictor.Catalogue.Models.Where(model => model.Card.Id != custom.Card.Id).Prepend(custom)
            : predictor.Catalogue.Models;

    private static LossPrediction? Predict(
        Predictor predictor,
        PredictionRequest request,
        IPathLossModel model,
        List<InputFault> faults
    )
    {
        var card = model.Card;
        var scenario = request.Link.Scenario ?? Scenario.Within;
        if (card.Scenario != scenario && !card.FitsAnyScenario)
        {
            var message =
                $"It is for the scenario {Names.Kebab(card.Scenario)}; link.scenario is {Names.Kebab(scenario)}.";
            faults.Add(new InputFault("link.scenario", message));
            return null;
        }

        try
        {
            SiteRules.CheckLink(request.Site, card, faults);
            var prepared = predictor.Prepare(request, model, request.Site);
            prepared.CheckInputs(request.Link, request.Floor, faults);
            InputException.ThrowIfAny(faults);
            var evaluation = prepared.Explain(request.Link, request.Floor);

            // A model from another band would mislead; one that is stretched in distance stays, with its warning.
            faults.AddRange(
                evaluation
                    .Explanation.Invalid.Where(fault => fault.Path == Input.FrequencyMhz.Path)
                    .Except(evaluation.Explanation.Extrapolated)
            );
            return faults.Count > 0 ? null : prepared.Answer(evaluation, request.Budget);
        }
        catch (InputException exception)
        {
            faults.AddRange([.. exception.Faults]);
            return null;
        }
    }
}
