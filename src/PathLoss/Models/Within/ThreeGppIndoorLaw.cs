using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

/// <summary>A + B log d + C log f: the form of every indoor row of 3GPP TR 38.901 Table 7.4.1-1.</summary>
internal sealed record ThreeGppIndoorLaw(string Id, double A, double B, double C, double SigmaDb)
{
    public static readonly ModelParameter[] Parameters =
    [
        ModelParameter.Decibels("interceptDb", "A, the loss at 1 m and 1 GHz; in a mixture, of the obstructed case."),
        ModelParameter.Loss("distanceDbPerDecade", "B, the slope with distance."),
        ModelParameter.Loss("frequencyDbPerDecade", "C, the slope with frequency."),
    ];

    /// <summary>The row that this one never falls below.</summary>
    public ThreeGppIndoorLaw? AtLeast { get; init; }

    public Preset ToPreset(string description) =>
        new(Id, description, [A, B, C], SigmaDb) { Validity = new() { LineOfSight = AtLeast is null } };

    /// <summary>Adds this row's terms, with the caller's overrides.</summary>
    public LossDistribution Predict(ModelContext context)
    {
        var (atOneMetreDb, distanceDb) = Overridden(context);
        context.Add("loss at 1 m", atOneMetreDb);
        context.Add("distance", distanceDb);
        if (AtLeast?.PublishedDb(context) - context.TotalDb is > 0 and var shortDb)
        {
            context.Add($"raised to the {AtLeast!.Id} row", shortDb);
        }

        return context.Normal(SigmaDb);
    }

    /// <summary>Adds the mixture of this obstructed row with the line-of-sight one.</summary>
    public LossDistribution Mix(ModelContext context, ThreeGppIndoorLaw clear, double chanceOfSight)
    {
        var (atOneMetreDb, distanceDb) = Overridden(context);
        var blockedDb = Math.Max(atOneMetreDb + distanceDb, AtLeast!.PublishedDb(context));
        return context.AddMixture(
            chanceOfSight,
            LossDistribution.Normal(clear.PublishedDb(context), clear.SigmaDb, SigmaBasis.Reported),
            LossDistribution.Normal(blockedDb, SigmaDb, SigmaBasis.Reported)
        );
    }

    /// <summary>The chance of sight depends on the horizontal distance, which needs both heights.</summary>
    public static double HorizontalM(ModelContext context) =>
        context.HorizontalDistanceM(context.Link.TxHeightM - context.Link.RxHeightM ?? 0);

    private (double AtOneMetreDb, double DistanceDb) Overridden(ModelContext context) =>
        (
            (context.Find(Parameters[0]) ?? A) + ((context.Find(Parameters[2]) ?? C) * context.LogFrequencyGhz),
            context.DistanceLossDb(context.Find(Parameters[1]) ?? B)
        );

    private double PublishedDb(ModelContext context) =>
        Math.Max(
            A + context.DistanceLossDb(B) + (C * context.LogFrequencyGhz),
            AtLeast?.PublishedDb(context) ?? double.NegativeInfinity
        );
}
