using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace PathLoss.Uncertainty;

/// <summary>Student's t: the predictive distribution of a fit whose own σ is uncertain.</summary>
internal sealed class StudentShape(double scaleDb, double degreesOfFreedom) : Shape
{
    private const int MaxRemembered = 10_000;

    // A batch asks for the same few quantiles on every row, and each takes a root search.
    private static readonly ConcurrentDictionary<(double, double), double> Scores = new();

    /// <summary>At two degrees of freedom or fewer the variance is infinite; that of three stands in.</summary>
    public override double SigmaDb => scaleDb * Math.Sqrt(degreesOfFreedom > 3 ? 1 + (2 / (degreesOfFreedom - 2)) : 3);

    public static double Score(double probability, double degreesOfFreedom)
    {
        if (Scores.TryGetValue((probability, degreesOfFreedom), out var score))
        {
            return score;
        }

        if (Scores.Count >= MaxRemembered)
        {
            Scores.Clear();
        }

        return Scores[(probability, degreesOfFreedom)] = new StudentShape(1, degreesOfFreedom).Search(probability);
    }

    public override double Cdf(double valueDb) =>
        scaleDb > 0 ? StudentT.CDF(0, scaleDb, degreesOfFreedom, valueDb) : NormalShape.Cdf(valueDb, 0);

    public override double Quantile(double probability) => scaleDb * Score(probability, degreesOfFreedom);

    private double Search(double probability) => base.Quantile(probability);
}
