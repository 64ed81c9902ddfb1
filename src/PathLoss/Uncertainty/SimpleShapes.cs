using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using PathLoss.Descriptors;

namespace PathLoss.Uncertainty;

/// <summary>Shadowing: normal in dB (Seidel and Rappaport 1992, eq. 3).</summary>
internal sealed class NormalShape(double sigmaDb) : Shape
{
    public override double SigmaDb => sigmaDb;

    public static double Score(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    public static double Cdf(double valueDb, double sigmaDb) =>
        sigmaDb > 0 ? 0.5 * SpecialFunctions.Erfc(-valueDb / (sigmaDb * Constants.Sqrt2))
        : valueDb >= 0 ? 1
        : 0;

    public override double Cdf(double valueDb) => Cdf(valueDb, sigmaDb);

    public override double Quantile(double probability) => sigmaDb * Score(probability);

    public override double AtScore(double score) => sigmaDb * score;
}

/// <summary>The extra loss of Rayleigh fading: −10 log of an exponential power whose mean is 1.</summary>
internal sealed class RayleighShape : Shape
{
    public static readonly RayleighShape Instance = new();

    private readonly Node[] nodes;

    private RayleighShape() => nodes = base.Nodes();

    public override double SigmaDb => 10 / Constants.Ln10 * Math.PI / Math.Sqrt(6);

    public override double Cdf(double valueDb) => Math.Exp(-Physics.PowerRatio(-valueDb));

    public override double Quantile(double probability) => -10 * Math.Log10(-Math.Log(probability));

    public override Node[] Nodes() => nodes;
}

/// <summary>A rising function of one standard normal variable, as in ITU-R P.2109.</summary>
internal sealed class ScoreShape(Func<double, double> valueAtScore) : Shape
{
    private const double MaxScore = 9;

    public override double Cdf(double valueDb)
    {
        if (valueDb <= valueAtScore(-MaxScore))
        {
            return 0;
        }

        return Brent.TryFindRoot(score => valueAtScore(score) - valueDb, -MaxScore, MaxScore, 1e-7, 100, out var root)
            ? NormalShape.Cdf(root, 1)
            : 1;
    }

    public override double Quantile(double probability) =>
        valueAtScore(Math.Clamp(NormalShape.Score(probability), -MaxScore, MaxScore));

    public override double AtScore(double score) => valueAtScore(score);
}
