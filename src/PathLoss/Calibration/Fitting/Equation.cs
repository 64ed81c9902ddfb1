namespace PathLoss.Calibration.Fitting;

/// <summary>The terms to fit to a survey, and how.</summary>
internal sealed record Equation(CalibrationForm Form, IReadOnlyList<FittedTerm> Terms)
{
    public bool AddsFreeSpaceAt1M { get; init; }

    public bool CountsWalls { get; init; }

    public bool CountsFloors { get; init; }

    /// <summary>For each term, the value that it is held at, if it is.</summary>
    public IReadOnlyList<double?> Held { get; init; } = new double?[Terms.Count];

    /// <summary>For each term of the form <c>auto</c>, its prior.</summary>
    public IReadOnlyList<Prior> Priors { get; init; } = [];

    public double PriorScatterDb { get; init; }

    /// <summary>The level at which stepwise selection keeps a term; null to keep all.</summary>
    public double? Significance { get; init; }

    public Estimate? Fit(Triangle table) =>
        Form == CalibrationForm.Auto ? BayesianFit.Fit(table, this) : LeastSquares.Fit(table, this);
}
