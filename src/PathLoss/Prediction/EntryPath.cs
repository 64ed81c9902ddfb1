using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>An entry loss on top of an outdoor loss, the two taken as independent (Rice 1959).</summary>
internal sealed class EntryPath(ModelChoice choice, ModelOptions options)
{
    private const double StreetLevelM = 2;

    private readonly PreparedModel? outdoor = choice.Outdoor is null
        ? null
        : new(
            new ModelChoice(choice.Outdoor),
            new ModelOptions { Preset = options.OutdoorPreset, Building = options.Building }
        );

    private bool usesOutdoorModel;

    public double EntryLossDb { get; private set; }

    public string? OutdoorModelId => usesOutdoorModel ? outdoor!.Card.Id : null;

    public void Bind(ModelContext context)
    {
        usesOutdoorModel = outdoor is not null && context.Link.OutdoorLossDb is null;
        context.OutdoorModel = usesOutdoorModel ? choice.Outdoor : null;
        if (usesOutdoorModel)
        {
            outdoor!.PlaceIndoors(
                (choice.Model as IPlacesTerminal)?.Terminal(context) ?? IndoorTerminal.AsStated(context)
            );
            outdoor.Bind(OutdoorLink(context.Link), context.Floor, context.Explanation);
        }
    }

    public void CheckInputs(ModelContext context, List<InputFault> faults)
    {
        if (context.Link.OutdoorLossDb is not null)
        {
            return;
        }

        if (context.Link.DistanceM is null && options.OutdoorModel is null)
        {
            const string Message =
                "An entry loss is added to an outdoor loss: give this, or link.distanceM and "
                + "optionally an outdoorModel. Send 0 for the entry loss alone.";
            faults.Add(new InputFault("link.outdoorLossDb", Message));
        }
        else
        {
            outdoor?.CheckInputs(OutdoorLink(context.Link), context.Floor, faults);
        }
    }

    public LossDistribution Predict(ModelContext context, double distanceM)
    {
        var outside = Outside(context, distanceM);
        var entry = choice.Model.Predict(context);
        EntryLossDb = entry.MedianDb;
        if (entry.Basis is null || outside.SigmaDb is null or 0)
        {
            if (entry.Basis is not null && outside.Basis is null && usesOutdoorModel && options.SigmaDb is null)
            {
                context.Explanation?.Warn(
                    WarningCodes.NoSigma,
                    "link.outdoorSigmaDb",
                    $"{OutdoorModelId} gives no spread, so the bands hold the entry loss's alone. "
                        + "Give link.outdoorSigmaDb."
                );
            }

            return entry.Shifted(outside.MedianDb);
        }

        var total = LossDistribution.Sum(outside, entry, SigmaBasis.Derived);
        var skewDb = total.MedianDb - outside.MedianDb - entry.MedianDb;
        if (Math.Abs(skewDb) > 1e-9)
        {
            // Medians add only for symmetric distributions.
            context.Add("skew of the combined spread", skewDb);
        }

        return total;
    }

    private LossDistribution Outside(ModelContext context, double distanceM)
    {
        var link = context.Link;
        if (link.OutdoorLossDb is { } statedDb)
        {
            context.Explanation?.Terms.Add(new LossTerm("outdoor loss", statedDb));
            return LossDistribution.Normal(statedDb, link.OutdoorSigmaDb, SigmaBasis.Caller);
        }

        if (outdoor is null)
        {
            throw new InputException("link.outdoorLossDb", "Is required, since no outdoor model was chosen.");
        }

        var loss = outdoor.LocalMean(distanceM);
        if (context.Explanation is { } explanation)
        {
            outdoor.WarnOfModel();
            explanation.Terms.Clear();
            explanation.Terms.Add(new LossTerm($"outdoor loss ({OutdoorModelId})", loss.MedianDb));
            if (options.OutdoorModel is null)
            {
                explanation.Warn(
                    WarningCodes.InputAssumed,
                    "outdoorModel",
                    $"outdoorModel is not given: {OutdoorModelId} is used."
                );
            }
        }

        return link.OutdoorSigmaDb is { } sigmaDb
            ? LossDistribution.Normal(loss.MedianDb, sigmaDb, SigmaBasis.Caller)
            : loss;
    }

    // A model with its own gain with height would otherwise be given that gain twice.
    private Link OutdoorLink(Link link) =>
        link with
        {
            Scenario = null,
            Walls = null,
            FloorsCrossed = null,
            ExtraLossDb = null,
            OxygenAbsorption = null,
            RxHeightM = choice.Model.Card.EntersFromStreetLevel
                ? Math.Min(link.RxHeightM ?? CommonTerms.DefaultRxHeightM, StreetLevelM)
                : link.RxHeightM,
        };
}
