namespace PathLoss.Uncertainty;

/// <summary>
/// A shifted log-normal deviation in dB, R (e^(s z) − 1) for a standard normal z, and never under −depth. A building
/// can add far more loss than expected, but cannot take much away. σ is that of the curve before the cut.
/// </summary>
internal sealed class SkewedShape(double sigmaDb, double depthDb) : Shape
{
    /// <summary>s. The upper half of the 90 % band is e^(1.645 s) = 1.64 times as long as the lower.</summary>
    private const double Skew = 0.3;

    /// <summary>σ ÷ R. While σ grows by no more than this for each dB of the median, no quantile falls.</summary>
    public static readonly double SigmaPerScale = Math.Sqrt(Math.Exp(Skew * Skew) * (Math.Exp(Skew * Skew) - 1));

    public override double SigmaDb => sigmaDb;

    public static double AtScore(double score, double sigmaDb, double depthDb) =>
        Math.Max(sigmaDb / SigmaPerScale * (Math.Exp(Skew * score) - 1), -depthDb);

    public static double Cdf(double valueDb, double sigmaDb, double depthDb)
    {
        var ratio = 1 + (valueDb * SigmaPerScale / sigmaDb);
        return valueDb < -depthDb || ratio <= 0 ? 0 : NormalShape.Cdf(Math.Log(ratio), Skew);
    }

    public override double AtScore(double score) => AtScore(score, sigmaDb, depthDb);

    public override double Cdf(double valueDb) => Cdf(valueDb, sigmaDb, depthDb);

    public override double Quantile(double probability) => AtScore(NormalShape.Score(probability));
}
