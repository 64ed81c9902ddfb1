using System.Text.Json.Serialization;
using PathLoss.Text;
using PathLoss.Uncertainty;

namespace PathLoss.Prediction;

/// <summary>The answer for one link.</summary>
public record LossPrediction
{
    /// <summary>The id of the model that answered.</summary>
    public string Model { get; init; } = "";

    /// <summary>The preset that was used, if any.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Preset { get; init; }

    /// <summary>Why the model was chosen, where the request named none.</summary>
    public string? Selection { get; init; }

    /// <summary>The outdoor model that an entry loss was added to.</summary>
    public string? OutdoorModel { get; init; }

    /// <summary>The median of the local mean loss between isotropic antennas, in dB.</summary>
    public double PathLossDb { get; init; }

    /// <summary>The median entry loss in dB, from an entry-loss model.</summary>
    public double? EntryLossDb { get; init; }

    /// <summary>The standard deviation in dB; null where the source gives no spread.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? SigmaDb { get; init; }

    /// <summary>Where the standard deviation comes from.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public SigmaBasis? SigmaBasis { get; init; }

    /// <summary>One band for each confidence level; empty where there is no spread.</summary>
    public IReadOnlyList<Band> Bands { get; init; } = [];

    /// <summary>The parts of the loss, which add up to `pathLossDb`.</summary>
    public IReadOnlyList<LossTerm> Terms { get; init; } = [];

    /// <summary>The link budget, where the request has one.</summary>
    public BudgetResult? Budget { get; init; }

    /// <summary>What to know before relying on this answer.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>This prediction to 0.01 dB, whose terms still add up to its loss.</summary>
    public LossPrediction Rounded() =>
        this with
        {
            PathLossDb = Rounding.Decibels(PathLossDb),
            EntryLossDb = Rounding.Decibels(EntryLossDb),
            SigmaDb = Rounding.Decibels(SigmaDb),
            Bands =
            [
                .. Bands.Select(band => new Band(
                    band.Confidence,
                    Rounding.Decibels(band.LowerDb),
                    Rounding.Decibels(band.UpperDb)
                )),
            ],
            Terms = RoundedTerms(Terms, Rounding.Decibels(PathLossDb)),
            Budget = Budget is { } budget
                ? new BudgetResult(
                    Rounding.Decibels(budget.ReceivedDbm),
                    Rounding.Decibels(budget.MarginDb),
                    Rounding.Share(budget.CoverageProbability)
                )
                : null,
        };

    // Each spare hundredth goes to the term that rounding moved furthest the other way.
    private static LossTerm[] RoundedTerms(IReadOnlyList<LossTerm> exact, double totalDb)
    {
        var terms = new LossTerm[exact.Count];
        var spareDb = totalDb;
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = exact[i] with { LossDb = Rounding.Decibels(exact[i].LossDb) };
            spareDb -= terms[i].LossDb;
        }

        var stepDb = Math.CopySign(0.01, spareDb);
        for (var left = (int)Math.Min(Math.Round(spareDb / stepDb), terms.Length); left > 0; left--)
        {
            var furthest = Enumerable.Range(0, terms.Length).MaxBy(i => (exact[i].LossDb - terms[i].LossDb) * stepDb);
            terms[furthest] = terms[furthest] with { LossDb = Rounding.Decibels(terms[furthest].LossDb + stepDb) };
        }

        return terms;
    }
}

/// <summary>The range of loss that holds a given share of locations, with equal tails.</summary>
/// <param name="Confidence">The share, between 0 and 1.</param>
/// <param name="LowerDb">The lower end in dB.</param>
/// <param name="UpperDb">The upper end in dB.</param>
public sealed record Band(double Confidence, double LowerDb, double UpperDb);

/// <summary>One part of a loss.</summary>
/// <param name="Name">What causes it.</param>
/// <param name="LossDb">Its size in dB; a gain is negative.</param>
public sealed record LossTerm(string Name, double LossDb);

/// <summary>What a link budget comes to.</summary>
/// <param name="ReceivedDbm">The median received level in dBm.</param>
/// <param name="MarginDb">That level less the sensitivity, in dB.</param>
/// <param name="CoverageProbability">The chance, from 0 to 1, that the level reaches the sensitivity.</param>
public sealed record BudgetResult(
    double ReceivedDbm,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? MarginDb,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? CoverageProbability
);
