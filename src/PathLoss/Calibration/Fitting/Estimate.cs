using PathLoss.Uncertainty;

namespace PathLoss.Calibration.Fitting;

/// <summary>Fitted values, their covariance row by row, and the scatter of readings about the fit.</summary>
internal sealed record Estimate(double[] Values, double[] Covariance, double SigmaDb, double DegreesOfFreedom)
{
    /// <summary>The terms that the readings decided; the rest were held, dropped or not selected.</summary>
    public required IReadOnlyList<int> Free { get; init; }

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

    public double Mean(ReadOnlySpan<double> x)
    {
        var mean = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            mean += Values[i] * x[i];
        }

        return mean;
    }

    /// <summary>Half the width of the 90 % predictive band, with a share of the scatter left.</summary>
    public double HalfBandDb(ReadOnlySpan<double> x, double varianceShare) =>
        StudentShape.Score(0.95, DegreesOfFreedom)
        * Math.Sqrt((SigmaDb * SigmaDb * varianceShare) + Variance(Covariance, x));

    public double StandardError(int term) => Math.Sqrt(Covariance[(term * Values.Length) + term]);

    /// <summary>The two-sided p value of a term's t test.</summary>
    public double Significance(int term) =>
        StandardError(term) > 0
            ? 2 * new StudentShape(1, DegreesOfFreedom).Cdf(-Math.Abs(Values[term] / StandardError(term)))
        : Math.Abs(Values[term]) > 1e-9 ? 0
        : 1;
}
