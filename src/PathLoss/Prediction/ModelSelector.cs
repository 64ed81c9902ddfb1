namespace PathLoss.Prediction;

/// <summary>
/// Chooses a model from the cards: one that has a spread, is valid for the link (or the nearest to valid),
/// and uses the most of what the caller described.
/// </summary>
internal sealed class ModelSelector(ModelCatalogue catalogue)
{
    private readonly ILookup<Scenario, IPathLossModel> candidates = catalogue
        .Models.Where(model => model.Card.Preference is not null)
        .OrderByDescending(model => model.Card.Preference)
        .ToLookup(model => model.Card.Scenario);

    /// <summary>Adds a fault for each input without which no model of the scenario could answer.</summary>
    public static void CheckInputs(Site site, List<InputFault> faults)
    {
        Input[] needed = site.Link switch
        {
            { Scenario: Scenario.Through } => [Input.FrequencyMhz, Input.Through, Input.DepthM],
            { Scenario: Scenario.Into, OutdoorLossDb: not null } => [Input.FrequencyMhz],
            _ => [Input.FrequencyMhz, Input.DistanceM],
        };
        var message = $"Is required.{InputRules.ScenarioHint(site.Link)}";
        faults.AddRange(
            needed.Where(input => !input.IsGiven(site)).Select(input => new InputFault(input.Path, message))
        );
    }

    public ModelChoice Choose(ModelOptions options, Site site)
    {
        var scenario = site.Link.Scenario ?? Scenario.Within;
        var crossing =
            site.Link.FloorsCrossed == 0 ? site with { Link = site.Link with { FloorsCrossed = null } } : site;
        foreach (var model in candidates[scenario])
        {
            if (model.Card.FirstChoiceWith.FirstOrDefault(input => input.IsGiven(crossing)) is { } given)
            {
                var reason =
                    $"{model.Card.Id} was chosen because {given.Path} is given, and its band allows for how "
                    + "much buildings, walls and floors differ.";
                return new ModelChoice(model) { Reason = reason };
            }
        }

        var best = Best(scenario, site);
        return Complete(best.Model, options, site) with { Reason = Reason(best, site) };
    }

    /// <summary>Adds the outdoor model that an entry loss needs.</summary>
    public ModelChoice Complete(IPathLossModel model, ModelOptions options, Site site)
    {
        if (!model.Card.IsEntryLoss)
        {
            return new ModelChoice(model);
        }

        var outdoor =
            options.OutdoorModel is { } id ? catalogue.Find(id)
            : site.Link is { OutdoorLossDb: null, DistanceM: not null, FrequencyMhz: not null }
                ? Best(Scenario.Outdoor, site with { Link = site.Link with { Scenario = null, Walls = null } }).Model
            : null;
        return new ModelChoice(model) { Outdoor = outdoor };
    }

    private Trial Best(Scenario scenario, Site site)
    {
        Trial? best = null;
        foreach (var model in candidates[scenario].OrderByDescending(model => Used(model.Card, site).Count()))
        {
            if (IsForOtherBuildings(model.Card, site.Building) || Try(model, site) is not { } trial)
            {
                continue;
            }

            if (trial is { HasSpread: true, Remoteness: 0 })
            {
                // A model is not the better for ignoring the very input that puts another out of its range.
                return best is { HasSpread: true } && best.InvalidPaths.All(path => Ignores(model.Card, path))
                    ? best
                    : trial;
            }

            if (best is null || (!trial.HasSpread, trial.Remoteness).CompareTo((!best.HasSpread, best.Remoteness)) < 0)
            {
                best = trial;
            }
        }

        return best ?? throw new InputException("model", "No model can be chosen for this link: name one.");
    }

    /// <summary>
    /// A model that does not serve offices is a specialist, chosen only for its own kind of building.
    /// </summary>
    private static bool IsForOtherBuildings(ModelCard card, Building building) =>
        card.Validity.BuildingTypes is { } types
        && !types.Contains(BuildingType.Office)
        && !types.Contains(building.Type ?? BuildingType.Office);

    private static bool Ignores(ModelCard card, string path) =>
        card.Accepts.Concat(card.Requires).All(input => input.Path != path);

    private static Trial? Try(IPathLossModel model, Site site)
    {
        // An entry loss is judged alone; its outdoor model is chosen apart.
        var link = model.Card.IsEntryLoss ? site.Link with { OutdoorLossDb = 0, OutdoorSigmaDb = null } : site.Link;
        var prepared = new PreparedModel(new ModelChoice(model), new ModelOptions { Building = site.Building });
        var faults = new List<InputFault>();
        prepared.CheckInputs(link, site.Floor, faults);
        if (faults.Count > 0 || prepared.Preset is { Doubt: not null } or { IsSiteSpecific: true })
        {
            return null;
        }

        var (loss, explanation) = prepared.Explain(link, site.Floor);
        var invalidPaths = explanation.Invalid.Select(fault => fault.Path);
        return new Trial(model, loss.Basis is not null, explanation.Remoteness, invalidPaths);
    }

    private static IEnumerable<Input> Used(ModelCard card, Site site) =>
        card
            .Accepts.Concat(card.Requires)
            .Where(input => input != Input.FrequencyMhz && input != Input.DistanceM && input.IsGiven(site));

    private static string Reason(Trial trial, Site site)
    {
        var card = trial.Model.Card;
        if (trial.Remoteness > 0)
        {
            return $"No model is valid for this link, and {card.Id} is the nearest.";
        }

        if (!trial.HasSpread)
        {
            return $"{card.Id} was chosen because it suits this link best, though no model that does has a spread.";
        }

        var used = string.Join(", ", Used(card, site));
        var why =
            used.Length > 0 ? $"uses the most of what was described ({used})" : "needs no more than was described";
        return $"{card.Id} was chosen because it is valid for this link, has a spread and {why}.";
    }

    private sealed record Trial(
        IPathLossModel Model,
        bool HasSpread,
        double Remoteness,
        IEnumerable<string> InvalidPaths
    );
}
