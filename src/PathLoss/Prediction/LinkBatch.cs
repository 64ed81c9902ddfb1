using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>Answers many links under one set of options. A bad link fails alone. One thread at a time.</summary>
public sealed class LinkBatch
{
    private readonly Predictor predictor;
    private readonly ModelOptions options;
    private readonly IPathLossModel? named;
    private readonly Building building;
    private PreparedModel? shared;
    private Budget? validBudget;

    /// <summary>A batch with the model that the options name. If they name none, one is chosen for each link.</summary>
    /// <exception cref="InputException">The options are impossible.</exception>
    public LinkBatch(Predictor predictor, ModelOptions options)
        : this(predictor, options, predictor.RequireOptions(options)) { }

    internal LinkBatch(Predictor predictor, ModelOptions options, IPathLossModel? named)
    {
        this.predictor = predictor;
        this.options = options;
        this.named = named;
        building = options.Building ?? Site.NoBuilding;
    }

    /// <summary>The card of the named model; null where one is chosen for each link.</summary>
    public ModelCard? Card => named?.Card;

    /// <summary>The confidence level of each band in an answer.</summary>
    public IReadOnlyList<double> Confidence => options.Confidence ?? Outcomes.DefaultConfidence;

    /// <summary>The batch for a row whose further columns are the inputs of a calibrated regression.</summary>
    public LinkBatch With(IReadOnlyDictionary<string, double>? columns)
    {
        if (
            columns is null
            || named?.Card.Parameters.Where(parameter => parameter.IsRequired).ToList() is not { Count: > 0 } inputs
        )
        {
            return this;
        }

        var parameters = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in (options.Parameters ?? columns).Concat(columns))
        {
            if (inputs.Any(input => input.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                parameters[name] = value;
            }
        }

        return new LinkBatch(predictor, options with { Parameters = parameters }, named);
    }

    /// <summary>The answer, or null with <paramref name="faults"/> added to.</summary>
    public LossPrediction? Predict(Link link, Floor? floor, Budget? budget, List<InputFault> faults)
    {
        try
        {
            CheckBudget(budget, faults);
            var prepared = Prepare(link, floor, faults);
            var evaluation = prepared?.Explain(link, floor);
            if (options.Strict == true && evaluation?.Explanation.Invalid is { Count: > 0 } invalid)
            {
                faults.AddRange(invalid);
                return null;
            }

            return prepared?.Answer(evaluation!.Value, budget);
        }
        catch (InputException exception)
        {
            faults.AddRange(exception.Faults);
            return null;
        }
    }

    /// <summary>The model for this link, or null with <paramref name="faults"/> added to.</summary>
    internal PreparedModel? Prepare(Link link, Floor? floor, List<InputFault> faults)
    {
        var site = new Site(building, floor ?? Site.NoFloor, link);
        InputRules.CheckDescriptors(site, named?.Card, faults);
        if (named is null)
        {
            ModelSelector.CheckInputs(site, faults);
        }

        // A choice of model, or of outdoor model, needs a possible link and is made again for each.
        var needsChoice = named is null || (named.Card.IsEntryLoss && options.OutdoorModel is null);
        if (needsChoice && faults.Count > 0)
        {
            return null;
        }

        if (needsChoice || shared is null)
        {
            var choice = predictor.Choose(options, named, site);
            shared = choice == shared?.Choice ? shared : new PreparedModel(choice, options);
        }

        shared.CheckInputs(link, floor, faults);
        return faults.Count > 0 ? null : shared;
    }

    // Links mostly share one budget, which is then checked once.
    private void CheckBudget(Budget? budget, List<InputFault> faults)
    {
        if (budget is not null && !ReferenceEquals(budget, validBudget))
        {
            var start = faults.Count;
            MemberRules.Check(budget, faults);
            MemberRules.Nest(faults, start, "budget");
            validBudget = faults.Count == start ? budget : null;
        }
    }
}
