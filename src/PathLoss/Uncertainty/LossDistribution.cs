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
    private readonly double normalSigmaDb;

    // Normal distributions, the common case, need no object: predicting one allocates nothing.
    private readonly Shape? shape;

    private LossDistribution(double medianDb, double normalSigmaDb, Shape? shape, SigmaBasis? basis)
    {
        MedianDb = medianDb;
        this.normalSigmaDb = normalSigmaDb;
        this.shape = shape;
        Basis = basis;
    }

    /// <summary>The median loss.</summary>
    public double MedianDb { get; }

    /// <summary>Where the spread comes from; null where there is none.</summary>
    public SigmaBasis? Basis { get; }

    /// <summary>The standard deviation; null where the source gives no spread.</summary>
    public double? SigmaDb => Basis is null ? null : shape?.SigmaDb ?? normalSigmaDb;

    private Shape Deviation => shape ?? new NormalShape(normalSigmaDb);

    /// <summary>
    /// A loss that is normal in dB or, where <paramref name="sigmaDb"/> is null, has no known spread.
    /// </summary>
    public static LossDistribution Normal(double medianDb, double? sigmaDb, SigmaBasis basis) =>
        new(medianDb, sigmaDb.GetValueOrDefault(), null, sigmaDb is null ? null : basis);

    /// <summary>A loss of any shape, given as a rising function of a standard normal variable.</summary>
    public static LossDistribution FromNormalScore(Func<double, double> lossDbAtScore, SigmaBasis basis)
    {
        var medianDb = lossDbAtScore(0);
        return new(medianDb, 0, new ScoreShape(score => lossDbAtScore(score) - medianDb), basis);
    }

    /// <summary>The loss that is not exceeded with the given probability.</summary>
    /// <exception cref="InvalidOperationException">The distribution has no spread.</exception>
    public double QuantileDb(double probability)
    {
        RequireSpread();
        return MedianDb + (shape?.Quantile(probability) ?? normalSigmaDb * NormalShape.Score(probability));
    }

    /// <summary>The probability that the loss is at most <paramref name="lossDb"/>.</summary>
    /// <exception cref="InvalidOperationException">The distribution has no spread.</exception>
    public double ProbabilityAtMost(double lossDb)
    {
        RequireSpread();
        return shape?.Cdf(lossDb - MedianDb) ?? NormalShape.Cdf(lossDb - MedianDb, normalSigmaDb);
    }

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
        return first.shape is null && second.shape is null
            ? Normal(medianDb, Physics.Quadrature(first.normalSigmaDb, second.normalSigmaDb), basis)
            : Centred(medianDb, new SumShape(first.Deviation, second.Deviation), basis);
    }

    internal LossDistribution Shifted(double byDb) => new(MedianDb + byDb, normalSigmaDb, shape, Basis);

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
