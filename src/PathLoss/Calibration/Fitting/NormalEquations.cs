using MathNet.Numerics.LinearAlgebra;

namespace PathLoss.Calibration.Fitting;

/// <summary>
/// The weighted sums that a fit needs of its rows. Each transmitter's offset is kept apart and solved for in closed
/// form (Henderson's mixed-model equations), so that hundreds of them cost next to nothing.
/// </summary>
internal sealed class NormalEquations(int terms, int radios)
{
    private readonly double[] gram = new double[terms * terms];
    private readonly double[] moments = new double[terms];
    private readonly double[] radioWeights = new double[radios];
    private readonly double[] radioResponses = new double[radios];
    private readonly double[] radioTerms = new double[radios * terms];

    public void Add(ReadOnlySpan<double> x, int radio, double weight, double weightedResponse)
    {
        for (var i = 0; i < terms; i++)
        {
            moments[i] += x[i] * weightedResponse;
            for (var j = 0; x[i] != 0 && j <= i; j++)
            {
                gram[(i * terms) + j] += weight * x[i] * x[j];
            }
        }

        if (radios == 0)
        {
            return;
        }

        radioWeights[radio] += weight;
        radioResponses[radio] += weightedResponse;
        for (var i = 0; i < terms; i++)
        {
            radioTerms[(radio * terms) + i] += weight * x[i];
        }
    }

    public NormalEquations Copy()
    {
        var copy = new NormalEquations(terms, radios);
        gram.CopyTo(copy.gram, 0);
        moments.CopyTo(copy.moments, 0);
        radioWeights.CopyTo(copy.radioWeights, 0);
        radioResponses.CopyTo(copy.radioResponses, 0);
        radioTerms.CopyTo(copy.radioTerms, 0);
        return copy;
    }

    /// <summary>The equations of the terms alone.</summary>
    /// <param name="shrinkage">The variance of the scatter over that of the offsets.</param>
    public (Matrix<double> Gram, Vector<double> Moments) WithoutOffsets(double shrinkage)
    {
        var reduced = new NormalEquations(terms, radios: 0);
        for (var radio = 0; radio < radios; radio++)
        {
            var share = 1 / (radioWeights[radio] + shrinkage);
            reduced.Add(radioTerms.AsSpan(radio * terms, terms), 0, share, share * radioResponses[radio]);
        }

        return (
            Matrix<double>.Build.Dense(terms, terms, (i, j) => Gram(i, j) - reduced.Gram(i, j)),
            Vector<double>.Build.Dense(terms, i => moments[i] - reduced.moments[i])
        );
    }

    /// <summary>Each transmitter's offset, given the values of the terms.</summary>
    public RadioOffset[] Offsets(double[] values, double variance, double shrinkage)
    {
        var offsets = new RadioOffset[radios];
        for (var radio = 0; radio < radios; radio++)
        {
            var share = 1 / (radioWeights[radio] + shrinkage);
            var weights = Array.ConvertAll(radioTerms[(radio * terms)..((radio + 1) * terms)], sum => sum * share);
            var offsetDb = (share * radioResponses[radio]) - Estimate.Dot(weights, values);
            offsets[radio] = new RadioOffset(offsetDb, variance * share, weights);
        }

        return offsets;
    }

    /// <summary>How much the terms and offsets take off the sum of the squared responses.</summary>
    public double Explained(double[] values, RadioOffset[] offsets)
    {
        var explained = 0.0;
        for (var i = 0; i < terms; i++)
        {
            explained += 2 * values[i] * moments[i];
            for (var j = 0; j < terms; j++)
            {
                explained -= values[i] * Gram(i, j) * values[j];
            }
        }

        for (var radio = 0; radio < radios; radio++)
        {
            var restDb = radioResponses[radio] - Estimate.Dot(radioTerms.AsSpan(radio * terms, terms), values);
            explained += offsets[radio].Db * ((2 * restDb) - (radioWeights[radio] * offsets[radio].Db));
        }

        return explained;
    }

    private double Gram(int i, int j) => gram[(Math.Max(i, j) * terms) + Math.Min(i, j)];
}
