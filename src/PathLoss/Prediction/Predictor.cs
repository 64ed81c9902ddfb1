using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>Checks a request, finds or chooses its model, and answers it. Safe to share between threads.</summary>
public sealed class Predictor(ModelCatalogue catalogue)
{
    private readonly OptionRules optionRules = new(catalogue);
    private readonly ModelSelector selector = new(catalogue);

    /// <summary>A predictor with the built-in models.</summary>
    public static Predictor Default { get; } = new(ModelCatalogue.BuiltIn);

    internal ModelCatalogue Catalogue => catalogue;

    /// <summary>The loss on one link, with its bands, terms, budget and warnings.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public LossPrediction Predict(PredictionRequest request)
    {
        var faults = new List<InputFault>();
        var named = Check(request, faults);
        InputException.ThrowIfAny(faults);
        return PredictChecked(request, named);
    }

    /// <summary>The request's model, or the one that suits its link, ready for many more links.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public PreparedModel Prepare(PredictionRequest request)
    {
        var faults = new List<InputFault>();
        var named = Check(request, faults);
        InputException.ThrowIfAny(faults);
        return Prepare(request, named, request.Site);
    }

    /// <summary>Adds every fault of a request, and returns its named model, if any.</summary>
    internal IPathLossModel? Check(PredictionRequest request, List<InputFault> faults)
    {
        var named = CheckOptions(request, faults);
        if (request.Link is null)
        {
            return named;
        }

        SiteRules.CheckLink(request.Site, named?.Card, faults);
        if (named is not null)
        {
            new PreparedModel(WithNamedOutdoor(request, named), request).CheckInputs(
                request.Link,
                request.Floor,
                faults
            );
        }
        else if (request is { Model: null, CustomModel: null })
        {
            ModelSelector.CheckInputs(request.Site, faults);
        }

        return named;
    }

    /// <summary>Adds the faults of any kind of request's members and options, and returns its named model.</summary>
    internal IPathLossModel? CheckOptions(ModelOptions options, List<InputFault> faults)
    {
        MemberRules.Check(options, faults);
        return optionRules.Check(options, faults);
    }

    /// <summary>The named model of options that have been checked.</summary>
    internal IPathLossModel? Named(ModelOptions options) =>
        options.CustomModel?.ToModel() ?? (options.Model is null ? null : catalogue.Find(options.Model));

    internal LossPrediction PredictChecked(PredictionRequest request, IPathLossModel? named)
    {
        var prepared = Prepare(request, named, request.Site);
        return prepared.Answer(prepared.Explain(request.Link, request.Floor), request.Budget);
    }

    /// <summary>Prepares checked options; whatever they leave open is chosen to suit <paramref name="site"/>.</summary>
    internal PreparedModel Prepare(ModelOptions options, IPathLossModel? named, in Site site) =>
        new(Choose(options, named, site), options);

    internal ModelChoice Choose(ModelOptions options, IPathLossModel? named, in Site site) =>
        named is null ? selector.Choose(options, site) : selector.Complete(named, options, site);

    private ModelChoice WithNamedOutdoor(ModelOptions options, IPathLossModel named) =>
        new(named)
        {
            Outdoor = catalogue.Find(options.OutdoorModel ?? "") is { Card.IsEntryLoss: false } outdoor
                ? outdoor
                : null,
        };
}
