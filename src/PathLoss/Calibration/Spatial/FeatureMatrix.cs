using System.Numerics;
using PathLoss.Calibration.Spatial.Fields;

namespace PathLoss.Calibration.Spatial;

/// <summary>The weight of a node in a row.</summary>
internal readonly record struct Entry(int Node, float Weight);

/// <summary>
/// Which nodes each surveyed link touches: a sparse matrix Φ. Its products work on vectors whose lanes are separate
/// problems, so that several folds of a cross-validation cost as much as one.
/// </summary>
internal sealed class FeatureMatrix
{
    private const int VarianceRounds = 4;

    private readonly Entry[][] rows;
    private readonly List<byte> fieldOfNode = [];

    public FeatureMatrix(FieldBasis[] bases, IReadOnlyList<SiteLink> links, CancellationToken cancellation)
    {
        rows = new Entry[links.Count][];
        var features = new FeatureList();
        var row = new List<Entry>();
        for (var i = 0; i < links.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            row.Clear();
            for (var field = 0; field < bases.Length; field++)
            {
                features.Clear();
                bases[field].Add(links[i], features);
                foreach (var feature in features.Items)
                {
                    // What is unknown of one link is not shared with another.
                    if (feature.Weight != 0 && !bases[field].IsUnknown(feature))
                    {
                        row.Add(new Entry(NodeOf(feature.Node, field), feature.Weight));
                    }
                }
            }

            rows[i] = [.. row];
        }
    }

    /// <summary>The index of each node, by its key.</summary>
    public NodeIndex Nodes { get; } = new();

    public int RowCount => rows.Length;

    public Entry[] this[int row] => rows[row];

    public int FieldOf(int node) => fieldOfNode[node];

    /// <summary>Each node's variance before any reading.</summary>
    public double[] PriorVariances(IReadOnlyList<LearnedField> fields) =>
        [.. fieldOfNode.Select(field => fields[field].SigmaDb * fields[field].SigmaDb)];

    /// <summary>Sets each node to its prior variance times Φᵀ of the rows' values.</summary>
    public void Spread(Vector<double>[] values, double[] priors, Vector<double>[] nodes)
    {
        Array.Clear(nodes);
        for (var i = 0; i < rows.Length; i++)
        {
            var value = values[i];
            foreach (var entry in rows[i])
            {
                nodes[entry.Node] += value * entry.Weight;
            }
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            nodes[node] *= priors[node];
        }
    }

    /// <summary>The sum of the fields on a row.</summary>
    public Vector<double> Gather(int row, Vector<double>[] nodes)
    {
        var sum = Vector<double>.Zero;
        foreach (var entry in rows[row])
        {
            sum += nodes[entry.Node] * entry.Weight;
        }

        return sum;
    }

    /// <summary>The variance of that sum, were the nodes independent.</summary>
    public Vector<double> GatherVariance(int row, Vector<double>[] variances)
    {
        var sum = Vector<double>.Zero;
        foreach (var entry in rows[row])
        {
            sum += variances[entry.Node] * (entry.Weight * entry.Weight);
        }

        return sum;
    }

    /// <summary>
    /// Each node's variance after the readings, by Gaussian message passing: a row informs a node as far as the row's
    /// other nodes and its noise are known.
    /// </summary>
    /// <param name="isSeen">1 for each row that the lane has, else 0.</param>
    /// <param name="priors">Each node's variance before any reading.</param>
    /// <param name="noise">The variance of the scatter.</param>
    public Vector<double>[] PosteriorVariances(Vector<double>[] isSeen, double[] priors, double noise)
    {
        var variances = Array.ConvertAll(priors, prior => new Vector<double>(prior));
        var precisions = new Vector<double>[priors.Length];
        for (var round = 0; round < VarianceRounds; round++)
        {
            Array.Clear(precisions);
            for (var i = 0; i < rows.Length; i++)
            {
                var total = new Vector<double>(noise) + GatherVariance(i, variances);
                foreach (var entry in rows[i])
                {
                    double square = entry.Weight * entry.Weight;
                    precisions[entry.Node] += isSeen[i] * square / (total - (variances[entry.Node] * square));
                }
            }

            for (var node = 0; node < priors.Length; node++)
            {
                variances[node] =
                    new Vector<double>(priors[node]) / (Vector<double>.One + (precisions[node] * priors[node]));
            }
        }

        return variances;
    }

    private int NodeOf(ulong key, int field)
    {
        var node = Nodes.FindOrAdd(key);
        if (node == fieldOfNode.Count)
        {
            fieldOfNode.Add((byte)field);
        }

        return node;
    }
}
