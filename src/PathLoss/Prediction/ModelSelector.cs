using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>
/// Chooses a model from the cards: one that has a spread, is valid for the link (or the nearest to valid),
/// and uses the most of what the caller described.
/// </summary>
internal sealed class ModelSelector(ModelCatalogue catalogue)
{
    private readonly Candidate[][] byScenario = Array.ConvertAll(Enum.GetValues<Scenario>(), scenario =>
        catalogue
            .Models.Where(model => model.Card.Scenario == scenario && model.Card.Preference is not null)
            .OrderByDescending(model => model.Card.Preference)
            .Select(model => new Candidate(model))
            .ToArray()
    );

    /// <summary>Adds a fault for each input without which no model of the scenario could answer.</summary>
    public static void CheckInputs(Site site, List<InputFault> faults)
    {
        ReadOnlySpan<Input> needed = site.Link switch
        {
            { Scenario: Scenario.Through } => [Input.FrequencyMhz, Input.Through, Input.DepthM],
            { Scenario: Scenario.Into, OutdoorLossDb: not null } => [Input.FrequencyMhz],
            _ => [Input.FrequencyMhz, Input.DistanceM],
        };
        foreach (var input in needed)
        {
            if (!input.IsGiven(site))
            {
                faults.Add(new InputFault(input.Path, $"Is required.{InputRules.ScenarioHint(site.Link)}"));
            }
        }
    }

    public ModelChoice Choose(ModelOptions options, Site site)
    {
        var scenario = site.Link.Scenario ?? Scenario.Within;
        foreach (var candidate in byScenario[(int)scenario])
        {
            if (candidate.AsFirstChoice(site) is { } choice)
            {
                return choice;
            }
        }

        var best = Best(scenario, site);
        return Complete(best.Candidate.Model, options, site) with { Reason = Reason(best, site) };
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
                ? Best(
                    Scenario.Outdoor,
                    site with
                    {
                        Link = site.Link with { Scenario = null, Walls = null },
                    }
                ).Candidate.Model
            : null;
        return new ModelChoice(model) { Outdoor = outdoor };
    }

    private Trial Best(Scenario scenario, Site site)
    {
        Trial? best = null;
        foreach (var candidate in byScenario[(int)scenario].OrderByDescending(candidate => candidate.CountUsed(site)))
        {
            var trial = candidate.Try(site);
            if (trial is { HasSpread: true, Remoteness: 0 })
            {
                // A model is not the better for ignoring the very input that puts another out of its range.
                var onlyIgnores =
                    best is { HasSpread: true } && best.Invalid.All(fault => candidate.Ignores(fault.Path));
                return onlyIgnores ? best! : trial;
            }

            best = trial?.IsBetterThan(best) == true ? trial : best;
        }

        return best ?? throw new InputException("model", "No model can be chosen for this link: name one.");
    }

    private static string Reason(Trial trial, Site site)
    {
        var card = trial.Candidate.Model.Card;
        if (trial.Remoteness > 0)
        {
            return $"No model is valid for this link, and {card.Id} is the nearest.";
        }

        if (!trial.HasSpread)
        {
            return $"{card.Id} was chosen because it suits this link best, though no model that does has a spread.";
        }

        var used = trial.Candidate.ListUsed(site);
        var why =
            used.Length > 0 ? $"uses the most of what was described ({used})" : "needs no more than was described";
        return $"{card.Id} was chosen because it is valid for this link, has a spread and {why}.";
    }
}
