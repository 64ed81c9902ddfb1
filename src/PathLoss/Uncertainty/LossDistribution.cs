using PathLoss.Descriptors;

namespace PathLoss.Uncertainty;

/// <summary>Where a standard deviation comes from.</summary>
public enum SigmaBasis
{
    /// <summary>The model's source gives it.</summary>
    Reported,

    /// <summary>Computed from reported figures.</summary>
    Derived,

    /// <summary>Fitted to a survey.</summary>
    Calibrated,

    /// <summary>The request gave it.</summary>
    Caller,
}

/// <summary>The distribution of a loss over the locations that share one description.</summary>
public readonly record struct LossDistribution
{
    // Normal and skewed distributions, the common cases, need no object: predicting one allocates nothing.
    private readonly double plainSigmaDb;
    private readonly Shape? shape;

    private LossDistribution(double medianDb, double plainSigmaDb, Shape? shape, SigmaBasis? basis)
    {
        MedianDb = medianDb;
        this.plainSigmaDb = plainSigmaDb;
        this.shape = shape;
        Basis = basis;
    }

    /// <summary>The median loss.</summary>
    public double MedianDb { get; private init; }

    /// <summary>Where the spread comes from; null where there is none.</summary>
    public SigmaBasis? Basis { get; }

    /// <summary>The standard deviation; null where the source gives no spread.</summary>
    public double? SigmaDb => Basis is null ? null : shape?.SigmaDb ?? plainSigmaDb;

    /// <summary>How far below the median a skewed distribution ends; 0 for every other.</summary>
    private double DepthDb { get; init; }

    private bool IsSkewed => DepthDb > 0;

    private Shape Deviation =>
        shape ?? (IsSkewed ? new SkewedShape(plainSigmaDb, DepthDb) : new NormalShape(plainSigmaDb));

    /// <summary>
    /// A loss that is normal in dB or, where <paramref name="sigmaDb"/> is null, has no known spread.
    /// </summary>
    public static LossDistribution Normal(double medianDb, double? sigmaDb, SigmaBasis basis) =>
        new(medianDb, sigmaDb.GetValueOrDefault(), null, sigmaDb is null ? null : basis);

    /// <summary>A loss of any shape, given as a rising function of a standard normal variable.</summary>
    public static LossDistribution FromNormalScore(Func<double, double> lossDbAtScore, SigmaBasis basis) =>
        FromNormalScore(lossDbAtScore(0), lossDbAtScore, basis);

    /// <summary>The loss that is not exceeded with the given probability.</summary>
    /// <exception cref="InvalidOperationException">The distribution has no spread.</exception>
    public double QuantileDb(double probability)
    {
        RequireSpread();
        return shape is null ? AtScore(NormalShape.Score(probability)) : MedianDb + shape.Quantile(probability);
    }

    /// <summary>The probability that the loss is at most <paramref name="lossDb"/>.</summary>
    /// <exception cref="InvalidOperationException">The distribution has no spread.</exception>
    public double ProbabilityAtMost(double lossDb)
    {
        RequireSpread();
        var aboveDb = lossDb - MedianDb;
        return shape?.Cdf(aboveDb)
            ?? (IsSkewed ? SkewedShape.Cdf(aboveDb, plainSigmaDb, DepthDb) : NormalShape.Cdf(aboveDb, plainSigmaDb));
    }

    /// <summary>The loss that a standard normal draw stands for: the quantile at its probability.</summary>
    internal double AtScore(double score) =>
        MedianDb
        + (
            shape?.AtScore(score)
            ?? (IsSkewed ? SkewedShape.AtScore(score, plainSigmaDb, DepthDb) : plainSigmaDb * score)
        );

    /// <summary>A loss with a long upper tail, which is never under <paramref name="lowestDb"/>.</summary>
    internal static LossDistribution Skewed(double medianDb, double sigmaDb, double lowestDb) =>
        new(medianDb, sigmaDb, null, SigmaBasis.Derived) { DepthDb = medianDb - lowestDb };

    /// <summary>For a source that prints a median, and has a separate rule for its random draws.</summary>
    internal static LossDistribution FromNormalScore(
        double medianDb,
        Func<double, double> lossDbAtScore,
        SigmaBasis basis
    ) => new(medianDb, 0, new ScoreShape(score => lossDbAtScore(score) - medianDb), basis);

    internal static LossDistribution StudentT(double medianDb, double scaleDb, double degreesOfFreedom) =>
        new(medianDb, 0, new StudentShape(scaleDb, degreesOfFreedom), SigmaBasis.Calibrated);

    /// <summary>The first distribution with probability <paramref name="firstShare"/>, else the second.</summary>
    internal static LossDistribution Mixture(double firstShare, LossDistribution first, LossDistribution second)
    {
        var mixture = new MixtureShape(
            new(firstShare, first.MedianDb, first.Deviation),
            new(1 - firstShare, second.MedianDb, second.Deviation)
        );
        return Centred(0, mixture, SigmaBasis.Derived);
    }

    /// <summary>The sum of two independent losses that both have a spread.</summary>
    internal static LossDistribution Sum(LossDistribution first, LossDistribution second, SigmaBasis basis)
    {
        var medianDb = first.MedianDb + second.MedianDb;
        return first is { shape: null, IsSkewed: false } && second is { shape: null, IsSkewed: false }
            ? Normal(medianDb, Physics.Quadrature(first.plainSigmaDb, second.plainSigmaDb), basis)
            : Centred(medianDb, new SumShape(first.Deviation, second.Deviation), basis);
    }

    internal LossDistribution Shifted(double byDb) => this with { MedianDb = MedianDb + byDb };

    /// <summary>Suzuki: the loss at one instant. <see cref="MedianDb"/> stays that of the local mean.</summary>
    internal LossDistribution WithRayleighFading() =>
        Basis is null ? this : new(MedianDb, 0, new SumShape(Deviation, RayleighShape.Instance), Basis);

    private static LossDistribution Centred(double originDb, Shape shape, SigmaBasis basis)
    {
        var medianDb = shape.Quantile(0.5);
        return new(originDb + medianDb, 0, new ShiftedShape(shape, -medianDb), basis);
    }

    private void RequireSpread()
    {
        if (Basis is null)
        {
            throw new InvalidOperationException("This distribution has a median and no spread.");
        }
    }
}
