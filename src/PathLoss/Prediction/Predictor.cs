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

    /// <summary>The models that requests can name.</summary>
    public ModelCatalogue Catalogue => catalogue;

    /// <summary>The loss on one link, with its bands, terms, budget and warnings.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public LossPrediction Predict(PredictionRequest request)
    {
        var prepared = Prepare(request);
        return prepared.Answer(prepared.Explain(request.Link, request.Floor), request.Budget);
    }

    /// <summary>The request's model, or the one that suits its link, ready for many more links.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public PreparedModel Prepare(PredictionRequest request)
    {
        var faults = new List<InputFault>();
        var prepared = Check(request, faults);
        InputException.ThrowIfAny(faults);

        // An entry loss may still need an outdoor model chosen for it.
        return prepared is { Card.IsEntryLoss: false }
            ? prepared
            : Prepare(request, prepared?.Choice.Model, request.Site);
    }

    /// <summary>Every model side by side on one link. The request names no model; a custom one joins in.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public Comparison Compare(ComparisonRequest request)
    {
        InputException.ThrowIfAny(FindFaults(request));
        return Comparison.Of(this, request);
    }

    /// <summary>The distance out to which a link budget closes.</summary>
    /// <exception cref="InputException">The request is impossible, or lacks an input.</exception>
    public RangeResult FindRange(RangeRequest request)
    {
        InputException.ThrowIfAny(FindFaults(request));
        return new RangeSolver(this, request).Solve();
    }

    /// <summary>What is wrong with a request for a prediction, a comparison or a range; empty if nothing.</summary>
    public IReadOnlyList<InputFault> FindFaults(PredictionRequest request)
    {
        var faults = new List<InputFault>();
        Check(request.AsPrediction(faults), faults);
        return faults;
    }

    /// <summary>What is wrong with the model, its options and the ranges of any request; empty if nothing.</summary>
    public IReadOnlyList<InputFault> FindOptionFaults(ModelOptions options)
    {
        var faults = new List<InputFault>();
        CheckOptions(options, faults);
        return faults;
    }

    /// <summary>The named model, if any, of options that have no fault.</summary>
    internal IPathLossModel? RequireOptions(ModelOptions options)
    {
        InputException.ThrowIfAny(FindOptionFaults(options));
        return Named(options);
    }

    /// <summary>Adds every fault of a request, and returns its named model, if any.</summary>
    private PreparedModel? Check(PredictionRequest request, List<InputFault> faults)
    {
        var named = CheckOptions(request, faults);
        if (request.Link is null)
        {
            return null;
        }

        SiteRules.CheckLink(request.Site, named?.Card, faults);
        if (request is { Model: null, CustomModel: null })
        {
            ModelSelector.CheckInputs(request.Site, faults);
        }

        var prepared = named is null ? null : new PreparedModel(WithNamedOutdoor(request, named), request);
        prepared?.CheckInputs(request.Link, request.Floor, faults);
        return prepared;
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
