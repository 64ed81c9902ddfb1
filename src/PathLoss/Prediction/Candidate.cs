using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>
/// A model that the service may choose unasked, with what the choice needs of its card worked out once.
/// </summary>
internal sealed class Candidate(IPathLossModel model)
{
    private readonly ModelCard card = model.Card;

    private readonly Input[] described =
    [
        .. model.Card.Accepts.Concat(model.Card.Requires).Except([Input.FrequencyMhz, Input.DistanceM]),
    ];

    private readonly ModelChoice[] firstChoices =
    [
        .. model.Card.FirstChoiceWith.Select(input => new ModelChoice(model)
        {
            Reason =
                $"{model.Card.Id} was chosen because {input.Path} is given, and its band allows for how much "
                + "buildings, walls and floors differ.",
        }),
    ];

    public IPathLossModel Model => model;

    /// <summary>
    /// This model, where the link has an input that makes it the first choice. No floors crossed is none.
    /// </summary>
    public ModelChoice? AsFirstChoice(in Site site)
    {
        for (var i = 0; i < firstChoices.Length; i++)
        {
            var input = card.FirstChoiceWith[i];
            if (input.IsGiven(site) && !(input == Input.FloorsCrossed && site.Link.FloorsCrossed == 0))
            {
                return firstChoices[i];
            }
        }

        return null;
    }

    /// <summary>How much of what the caller described it uses.</summary>
    public int CountUsed(in Site site)
    {
        var count = 0;
        foreach (var input in described)
        {
            count += input.IsGiven(site) ? 1 : 0;
        }

        return count;
    }

    public string ListUsed(Site site) => string.Join(", ", described.Where(input => input.IsGiven(site)));

    public bool Ignores(string path) => card.Accepts.Concat(card.Requires).All(input => input.Path != path);

    /// <summary>Asks the model; null where it lacks an input, or must not be chosen for this link.</summary>
    public Trial? Try(in Site site)
    {
        // A model that does not serve offices is a specialist, chosen only for its own kind of building.
        var types = card.Validity.BuildingTypes;
        if (types?.Contains(BuildingType.Office) == false && !types.Contains(site.Building.Type ?? BuildingType.Office))
        {
            return null;
        }

        if (card.ChosenOnlyIn is { } surroundings && site.Building.Surroundings != surroundings)
        {
            return null;
        }

        // An entry loss is judged alone; its outdoor model is chosen apart.
        var link = card.IsEntryLoss ? site.Link with { OutdoorLossDb = 0, OutdoorSigmaDb = null } : site.Link;
        var prepared = new PreparedModel(new ModelChoice(model), new ModelOptions { Building = site.Building });
        var faults = new List<InputFault>();
        prepared.CheckInputs(link, site.Floor, faults);
        if (faults.Count > 0 || prepared.Preset is { Doubt: not null } or { IsSiteSpecific: true })
        {
            return null;
        }

        var (loss, explanation) = prepared.Explain(link, site.Floor);
        return new Trial(this, loss.Basis is not null, explanation.Remoteness, explanation.Invalid);
    }
}

/// <summary>How well a candidate suits a link.</summary>
internal sealed record Trial(Candidate Candidate, bool HasSpread, double Remoteness, List<InputFault> Invalid)
{
    public bool IsBetterThan(Trial? other) =>
        other is null || (HasSpread == other.HasSpread ? Remoteness < other.Remoteness : HasSpread);
}
