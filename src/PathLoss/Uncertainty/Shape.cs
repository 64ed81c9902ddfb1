using MathNet.Numerics.RootFinding;

namespace PathLoss.Uncertainty;

/// <summary>One point of a quadrature rule over a distribution.</summary>
internal readonly record struct Node(double ValueDb, double Weight);

/// <summary>The distribution of a deviation in dB.</summary>
internal abstract class Shape
{
    private const double AccuracyDb = 1e-6;
    private const double ScoreStep = 0.2;

    // The trapezoid rule on a normal density converges faster than any power of its step.
    private static readonly Node[] NormalScores =
    [
        .. Enumerable
            .Range(-30, 61)
            .Select(i => i * ScoreStep)
            .Select(score => new Node(score, ScoreStep * Math.Exp(-score * score / 2) / Math.Sqrt(2 * Math.PI))),
    ];

    public virtual double SigmaDb
    {
        get
        {
            var nodes = Nodes();
            var mean = nodes.Sum(node => node.Weight * node.ValueDb);
            return Math.Sqrt(nodes.Sum(node => node.Weight * (node.ValueDb - mean) * (node.ValueDb - mean)));
        }
    }

    public abstract double Cdf(double valueDb);

    public virtual double Quantile(double probability)
    {
        var target = Math.Clamp(probability, 1e-8, 1 - 1e-8);
        var reach = 16.0;
        while (reach < 1e6 && (Cdf(-reach) > target || Cdf(reach) < target))
        {
            reach *= 2;
        }

        Brent.TryFindRoot(value => Cdf(value) - target, -reach, reach, AccuracyDb, 100, out var root);
        return root;
    }

    /// <summary>The quantile at the probability of a standard normal score.</summary>
    public virtual double AtScore(double score) => Quantile(NormalShape.Cdf(score, 1));

    /// <summary>Weighted points that stand for this distribution in a sum with another.</summary>
    public virtual Node[] Nodes() =>
        Array.ConvertAll(NormalScores, node => node with { ValueDb = AtScore(node.ValueDb) });

    protected static Node[] Moved(Node[] nodes, double byDb, double share) =>
        Array.ConvertAll(nodes, node => new Node(node.ValueDb + byDb, node.Weight * share));
}
