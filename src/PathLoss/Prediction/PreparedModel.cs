using System.Runtime.CompilerServices;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>
/// A model with its options settled, for many links. It reuses its working memory, so give each thread its own.
/// </summary>
public sealed class PreparedModel
{
    private readonly IPathLossModel model;
    private readonly ModelContext context;
    private readonly Preset? namedPreset;
    private readonly EntryPath? entry;
    private readonly double? callerSigmaDb;

    internal PreparedModel(ModelChoice choice, ModelOptions options)
    {
        Choice = choice;
        Options = options;
        model = choice.Model;
        Card = model.Card;
        context = new ModelContext(Card, options.Parameters) { Building = options.Building ?? Site.NoBuilding };
        namedPreset = options.Preset is null ? null : Card.FindPreset(options.Preset);
        context.Use(namedPreset);
        callerSigmaDb = options.SigmaDb;
        entry = Card.IsEntryLoss ? new EntryPath(choice, options) : null;
    }

    /// <summary>The model's card.</summary>
    public ModelCard Card { get; }

    internal ModelChoice Choice { get; }

    internal ModelOptions Options { get; }

    internal int SharedErrorCount =>
        callerSigmaDb is null && model is ISharedErrors shared ? shared.SharedErrorCount : 0;

    internal Preset? Preset => context.Preset;

    internal double? EntryLossDb => entry?.EntryLossDb;

    /// <summary>
    /// The median loss alone, with no warnings. Only the distance and frequency are checked, and for a model with a
    /// normal spread nothing is allocated.
    /// </summary>
    /// <exception cref="InputException">The link lacks an input, or its distance or frequency is
    /// impossible.</exception>
    public double MedianLossDb(Link link, Floor? floor = null)
    {
        if (
            link.DistanceM is not (null or (> 0 and <= Physics.MaxDistanceM))
            || link.FrequencyMhz is not (null or (>= Physics.MinFrequencyMhz and <= Physics.MaxFrequencyMhz))
        )
        {
            Require(link, floor);
        }

        Bind(link, floor, explanation: null);
        var distanceM = link.DistanceM ?? double.NaN;
        context.StartAt(distanceM);

        // The usual link needs no adjustment, and copying its whole distribution would cost a fifth of the time.
        return
            entry is null
            && link is { ExtraLossDb: null, OxygenAbsorption: not true }
            && model.Predict(context).MedianDb is >= 0 and < double.MaxValue and var medianDb
            ? medianDb
            : AdjustedMedianDb(distanceM);
    }

    /// <summary>The full answer for one link.</summary>
    /// <exception cref="InputException">The link is impossible, or lacks an input.</exception>
    public LossPrediction Predict(Link link, Floor? floor = null, Budget? budget = null)
    {
        Require(link, floor);
        return Answer(Explain(link, floor), budget);
    }

    /// <summary>Another for another thread.</summary>
    internal PreparedModel Copy() => new(Choice, Options);

    /// <summary>Sets the link that <see cref="LocalMean"/> evaluates, and chooses its preset.</summary>
    internal void Bind(Link link, Floor? floor, Explanation? explanation)
    {
        if (!ReferenceEquals(context.Explanation, explanation))
        {
            context.Explanation = explanation;
        }

        if (!ReferenceEquals(context.Floor, floor ??= Site.NoFloor))
        {
            context.Floor = floor;
        }

        context.Bind(link);
        if (namedPreset is null)
        {
            context.Use(model.ChoosePreset(context) is { } id ? Card.FindPreset(id) : null);
        }

        entry?.Bind(context);
    }

    /// <summary>Tells an outdoor model that the links which follow end inside a building.</summary>
    internal void PlaceIndoors(IndoorTerminal terminal) => context.IndoorTerminal = terminal;

    /// <summary>The distribution of the local mean on the bound link, at a distance or (NaN) at none.</summary>
    internal LossDistribution LocalMean(double distanceM)
    {
        context.StartAt(distanceM);
        var loss = entry is null ? model.Predict(context) : entry.Predict(context, distanceM);
        var isPlain =
            loss.MedianDb is >= 0 and < double.MaxValue
            && callerSigmaDb is null
            && context.Link is { ExtraLossDb: null, OxygenAbsorption: not true };
        return isPlain ? loss : Adjusted(loss);
    }

    /// <summary>For the last link, its share of each shared error; none where the spread is the caller's.</summary>
    internal void FillSharedErrors(Span<double> errorsDb)
    {
        errorsDb.Clear();
        if (SharedErrorCount > 0 && SharedErrorCount == errorsDb.Length)
        {
            ((ISharedErrors)model).FillSharedErrors(context, errorsDb);
        }
    }

    /// <summary>The same with fast fading, where the options ask for it.</summary>
    internal LossDistribution Distribution(double distanceM) =>
        Options.Fading == Fading.Rayleigh ? LocalMean(distanceM).WithRayleighFading() : LocalMean(distanceM);

    /// <summary>Adds a fault for each input that the link lacks.</summary>
    internal void CheckInputs(Link link, Floor? floor, List<InputFault> faults)
    {
        Bind(link, floor, explanation: null);
        InputRules.AddMissing(Card, context, presetIsNamed: namedPreset is not null, faults);
        entry?.CheckInputs(context, faults);
    }

    /// <summary>Evaluates a link that is known to be possible, gathering its terms and warnings.</summary>
    internal Evaluation Explain(Link link, Floor? floor)
    {
        var explanation = new Explanation();
        Bind(link, floor, explanation);
        var loss = Distribution(link.DistanceM ?? double.NaN);
        WarnOfModel();
        InputRules.WarnOfUnused(Card, context, Options);
        InputRules.WarnOfGeometry(Card, context);
        InputRules.WarnOfResult(Card, context, loss);
        OxygenAbsorption.Warn(Card, context);
        explanation.Warnings.AddRange(Plausibility.OfFrequency(link.FrequencyMhz, "link.frequencyMhz"));
        return new Evaluation(loss, explanation);
    }

    /// <summary>
    /// Warns of the validity of the model and of doubts about its preset, for the last link evaluated.
    /// </summary>
    internal void WarnOfModel()
    {
        Card.Validity.Check(Preset?.Validity, context);
        if (Preset?.Doubt is { } doubt)
        {
            context.Explanation?.Warn(WarningCodes.DoubtfulSource, "preset", doubt);
        }

        if (namedPreset is null && Preset is { IsSiteSpecific: true })
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                "preset",
                $"No preset is named: {Preset.Id} is used ({Preset.Description})."
            );
        }
    }

    internal LossPrediction Answer(Evaluation evaluation, Budget? budget)
    {
        if (Options.Strict == true && evaluation.Explanation.Invalid.Count > 0)
        {
            throw new OutsideValidityException(evaluation.Explanation.Invalid);
        }

        if (budget is not null)
        {
            evaluation.Explanation.Warnings.AddRange(Plausibility.OfPower(budget.TxPowerDbm, "budget.txPowerDbm"));
            evaluation.Explanation.Warnings.AddRange(
                Plausibility.OfSensitivity(budget.SensitivityDbm, "budget.sensitivityDbm")
            );
        }

        var loss = evaluation.Loss;
        return new LossPrediction
        {
            Model = Card.Id,
            Preset = Preset?.Id,
            Selection = Choice.Reason,
            OutdoorModel = entry?.OutdoorModelId,
            PathLossDb = loss.MedianDb,
            EntryLossDb = EntryLossDb,
            SigmaDb = loss.SigmaDb,
            SigmaBasis = loss.Basis,
            Bands = Outcomes.Bands(loss, Options.Confidence, mayBeNegative: entry is not null),
            Terms = evaluation.Explanation.Terms,
            Budget = budget is null ? null : Outcomes.Budget(loss, budget),
            Warnings = evaluation.Explanation.Warnings,
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double AdjustedMedianDb(double distanceM) => LocalMean(distanceM).MedianDb;

    private LossDistribution Adjusted(LossDistribution loss)
    {
        if (!double.IsFinite(loss.MedianDb))
        {
            throw new InputException("link", $"{Card.Id} has no finite answer for this link and these parameters.");
        }

        if (loss.MedianDb < 0)
        {
            context.Add("raised to 0 dB: a path has no gain", -loss.MedianDb);
            loss = loss.Shifted(-loss.MedianDb);
        }

        if (context.Link.OxygenAbsorption == true && OxygenAbsorption.LossDb(context) is > 0 and var oxygenDb)
        {
            context.Add("oxygen absorption", oxygenDb);
            loss = loss.Shifted(oxygenDb);
        }

        if (context.Link.ExtraLossDb is > 0 and var extraDb)
        {
            context.Add("extra loss", extraDb);
            loss = loss.Shifted(extraDb);
        }

        return callerSigmaDb is null ? loss : LossDistribution.Normal(loss.MedianDb, callerSigmaDb, SigmaBasis.Caller);
    }

    private void Require(Link link, Floor? floor)
    {
        var faults = new List<InputFault>();
        InputRules.CheckDescriptors(new Site(context.Building, floor ?? Site.NoFloor, link), Card, faults);
        CheckInputs(link, floor, faults);
        InputException.ThrowIfAny(faults);
    }
}

/// <summary>A link's loss, with the terms and warnings that go with it.</summary>
internal readonly record struct Evaluation(LossDistribution Loss, Explanation Explanation);

/// <summary>A model, with the outdoor model under it if it is an entry loss, and why it was chosen if it was.</summary>
internal sealed record ModelChoice(IPathLossModel Model)
{
    public IPathLossModel? Outdoor { get; init; }

    public string? Reason { get; init; }
}
