using PathLoss.Descriptors;

namespace PathLoss.Uncertainty;

/// <summary>A shape moved along the axis.</summary>
internal sealed class ShiftedShape(Shape shape, double byDb) : Shape
{
    public override double SigmaDb => shape.SigmaDb;

    public override double Cdf(double valueDb) => shape.Cdf(valueDb - byDb);

    public override double Quantile(double probability) => shape.Quantile(probability) + byDb;

    public override Node[] Nodes() => Moved(shape.Nodes(), byDb, 1);
}

/// <summary>One of two cases, each with its chance.</summary>
internal sealed class MixtureShape(MixtureShape.Case first, MixtureShape.Case second) : Shape
{
    public override double Cdf(double valueDb) =>
        (first.Share * first.Shape.Cdf(valueDb - first.MedianDb))
        + (second.Share * second.Shape.Cdf(valueDb - second.MedianDb));

    public override Node[] Nodes() =>
        [
            .. Moved(first.Shape.Nodes(), first.MedianDb, first.Share),
            .. Moved(second.Shape.Nodes(), second.MedianDb, second.Share),
        ];

    public readonly record struct Case(double Share, double MedianDb, Shape Shape);
}

/// <summary>The sum of two independent deviations, by quadrature of one against the other's distribution.</summary>
internal sealed class SumShape : Shape
{
    private const double BinDb = 0.25;

    private readonly Shape smooth;
    private readonly Node[] nodes;

    public SumShape(Shape first, Shape second)
    {
        var firstSigmaDb = first.SigmaDb;
        var secondSigmaDb = second.SigmaDb;
        SigmaDb = Physics.Quadrature(firstSigmaDb, secondSigmaDb);

        // The nodes must be close beside the width of the other part. Where both are wide enough to smooth
        // either's nodes, the part with the cheaper distribution function is the one evaluated.
        var firstIsSmooth = firstSigmaDb >= secondSigmaDb;
        if (Math.Min(firstSigmaDb, secondSigmaDb) >= 0.3 * Math.Max(firstSigmaDb, secondSigmaDb))
        {
            firstIsSmooth = second is not (NormalShape or RayleighShape) && (first is not ScoreShape || firstIsSmooth);
        }

        smooth = firstIsSmooth ? first : second;
        nodes = (firstIsSmooth ? second : first).Nodes();
    }

    public override double SigmaDb { get; }

    public override double Cdf(double valueDb)
    {
        var probability = 0.0;
        foreach (var node in nodes)
        {
            probability += node.Weight * smooth.Cdf(valueDb - node.ValueDb);
        }

        return Math.Min(probability, 1);
    }

    /// <summary>Every pair of nodes, shared between the two nearest bins so that the mean is kept.</summary>
    public override Node[] Nodes()
    {
        var bins = new Dictionary<double, double>();
        foreach (var other in smooth.Nodes())
        {
            foreach (var node in nodes)
            {
                var position = (node.ValueDb + other.ValueDb) / BinDb;
                var below = Math.Floor(position);
                var weight = node.Weight * other.Weight;
                bins[below] = bins.GetValueOrDefault(below) + (weight * (1 - (position - below)));
                bins[below + 1] = bins.GetValueOrDefault(below + 1) + (weight * (position - below));
            }
        }

        return [.. bins.Select(bin => new Node(bin.Key * BinDb, bin.Value))];
    }
}
