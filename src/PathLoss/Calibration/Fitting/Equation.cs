using MathNet.Numerics.LinearAlgebra;

namespace PathLoss.Calibration.Fitting;

/// <summary>The terms to fit to a survey, and how.</summary>
internal sealed record Equation(CalibrationForm Form, IReadOnlyList<FittedTerm> Terms)
{
    private static readonly Prior Flat = new(0, 1e4);

    public bool AddsFreeSpaceAt1M { get; init; }

    public bool CountsWalls { get; init; }

    public bool CountsFloors { get; init; }

    /// <summary>For each term, the value that it is held at, if it is.</summary>
    public IReadOnlyList<double?> Held { get; init; } = new double?[Terms.Count];

    /// <summary>For each term of the form <c>auto</c>, its prior.</summary>
    public IReadOnlyList<Prior> Priors { get; init; } = [];

    public double PriorScatterDb { get; init; }

    /// <summary>How many readings the prior scatter counts for.</summary>
    public double PriorScatterReadings { get; init; }

    /// <summary>The expected spread of the transmitters' offsets; null where they are taken to be alike.</summary>
    public double? PriorOffsetsDb { get; init; }

    /// <summary>True to fit the terms as if the transmitters were alike, and the offsets to what is left.</summary>
    public bool PoolsTransmitters { get; init; }

    /// <summary>The receiver's floor, where it need not be estimated.</summary>
    public Hearing? Floor { get; init; }

    /// <summary>The level at which stepwise selection keeps a term; null to keep all.</summary>
    public double? Significance { get; init; }

    /// <summary>The fit; null where least squares has too few readings.</summary>
    public Estimate? Fit(DesignTable table, Fold leftOut, Estimate? whole, CancellationToken cancellation)
    {
        if (Form == CalibrationForm.Auto)
        {
            return new BayesianFit(table, this, leftOut).Fit(whole, cancellation);
        }

        var heard = LeastSquares.Fit(table.Without(leftOut), this);
        return heard is null || !table.HasCensoredRows
            ? heard
            : new BayesianFit(table, WithFlatPriors(heard), leftOut).Fit(whole, cancellation);
    }

    public bool IsNonNegative(int term) =>
        Form == CalibrationForm.Auto
        && Held[term] is null
        && Terms[term] is { Kind: not TermKind.Constant, BandMhz: null };

    public Matrix<double> PriorCovariance() =>
        Matrix<double>.Build.Dense(Terms.Count, Terms.Count, (i, j) => Correlation(i, j) * Deviation(i) * Deviation(j));

    private double Deviation(int term) => Held[term] is null ? Math.Max(Priors[term].Deviation, 0.1) : 1e-4;

    private double Correlation(int i, int j)
    {
        var isOneSlab = Form == CalibrationForm.Auto && SlabTerms.AreOfOneSlab(Terms[i], Terms[j]);
        return i == j ? 1
            : isOneSlab && Terms[i].BandMhz == Terms[j].BandMhz ? Calibration.Priors.FloorCorrelation
            : 0;
    }

    /// <summary>Maximum likelihood, on the terms that least squares kept for the heard readings.</summary>
    private Equation WithFlatPriors(Estimate heard) =>
        this with
        {
            Held = [.. Held.Select((held, i) => heard.Free.Contains(i) ? null : (double?)(held ?? 0))],
            Priors = [.. heard.Values.Select(value => Flat with { Mean = value })],
            PriorScatterDb = Math.Max(heard.SigmaDb, 0.1),
            PriorScatterReadings = 1,
        };
}
