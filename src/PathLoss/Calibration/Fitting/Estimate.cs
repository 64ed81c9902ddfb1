using PathLoss.Uncertainty;

namespace PathLoss.Calibration.Fitting;

/// <summary>One transmitter's offset, its variance were the terms exact, and how it moves with each term.</summary>
internal readonly record struct RadioOffset(double Db, double Variance, double[] TermWeights);

/// <summary>Fitted values, their covariance row by row, and the scatter of readings about the fit.</summary>
internal sealed record Estimate(double[] Values, double[] Covariance, double SigmaDb, double DegreesOfFreedom)
{
    /// <summary>The terms that the readings decided; the rest were held, dropped or not selected.</summary>
    public required IReadOnlyList<int> Free { get; init; }

    /// <summary>Each transmitter's offset; empty where they are taken to be alike.</summary>
    public RadioOffset[] Offsets { get; init; } = [];

    public double OffsetSigmaDb { get; init; }

    public Hearing? Hearing { get; init; }

    /// <summary>The variance of a link about the terms, before anything is known of its transmitter or place.</summary>
    public double Scatter => (SigmaDb * SigmaDb) + (OffsetSigmaDb * OffsetSigmaDb);

    /// <summary>Half the width of a 90 % band, in standard errors.</summary>
    public double Score90 => StudentShape.Score(0.95, DegreesOfFreedom);

    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var i = 0; i < one.Length; i++)
        {
            sum += one[i] * other[i];
        }

        return sum;
    }

    public static double Variance(ReadOnlySpan<double> covariance, ReadOnlySpan<double> x)
    {
        var variance = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            for (var j = 0; x[i] != 0 && j < x.Length; j++)
            {
                variance += x[i] * covariance[(i * x.Length) + j] * x[j];
            }
        }

        return Math.Max(variance, 0);
    }

    public double Mean(ReadOnlySpan<double> x) => Dot(x, Values);

    public double OffsetDb(int radio) => Offsets.Length == 0 ? 0 : Offsets[radio].Db;

    /// <summary>
    /// The variance that errors in the terms give to a link, less what its transmitter's offset takes up.
    /// </summary>
    public double TermsVariance(ReadOnlySpan<double> x, int radio)
    {
        Span<double> left = stackalloc double[x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            left[i] = x[i] - (Offsets.Length == 0 ? 0 : Offsets[radio].TermWeights[i]);
        }

        return Variance(Covariance, left);
    }

    public double PredictiveVariance(ReadOnlySpan<double> x, int radio) =>
        (SigmaDb * SigmaDb) + (Offsets.Length == 0 ? 0 : Offsets[radio].Variance) + TermsVariance(x, radio);

    public double StandardError(int term) => Math.Sqrt(Covariance[(term * Values.Length) + term]);

    /// <summary>The two-sided p value of a term's t test.</summary>
    public double Significance(int term) =>
        StandardError(term) > 0
            ? 2 * new StudentShape(1, DegreesOfFreedom).Cdf(-Math.Abs(Values[term] / StandardError(term)))
        : Math.Abs(Values[term]) > 1e-9 ? 0
        : 1;
}
