using System.Text.Json.Serialization;
using PathLoss.Prediction;

namespace PathLoss.Calibration;

/// <summary>A fitted model, and how well it fits.</summary>
public record CalibrationResult
{
    /// <summary>The equation that was fitted.</summary>
    public required CalibrationForm Form { get; init; }

    /// <summary>The number of heard readings that were fitted.</summary>
    public required int RowsUsed { get; init; }

    /// <summary>The number of rows with no signal, whether they were fitted or skipped.</summary>
    public int RowsUnheard { get; init; }

    /// <summary>Each row that was not used, with the reason.</summary>
    public IReadOnlyList<SkippedRow> RowsSkipped { get; init; } = [];

    /// <summary>The receiver's floor and miss rate, where unheard rows or readings on the floor were fitted.</summary>
    public Hearing? Hearing { get; init; }

    /// <summary>Each transmitter's offset and position.</summary>
    public IReadOnlyList<FittedTransmitter> Transmitters { get; init; } = [];

    /// <summary>The fitted coefficients.</summary>
    public required IReadOnlyList<Coefficient> Coefficients { get; init; }

    /// <summary>The root mean square residual in dB; for least squares, with n − m − 1 degrees of freedom.</summary>
    public required double RmseDb { get; init; }

    /// <summary>
    /// The share of the variance of the loss that the fit explains; null where the loss does not vary.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public required double? R2 { get; init; }

    /// <summary>The error on readings that the fit did not see; null where there are too few.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public required CrossValidation? CrossValidation { get; init; }

    /// <summary>The tests of a least-squares fit.</summary>
    public RegressionTests? Regression { get; init; }

    /// <summary>Readings far from the fit, the worst first. They stay in it.</summary>
    public IReadOnlyList<Outlier> Outliers { get; init; } = [];

    /// <summary>What to know before relying on this fit.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The model, to keep and to send as `customModel`.</summary>
    public required CalibratedModel Model { get; init; }

    /// <summary>Each heard reading beside the plain fit, for plots.</summary>
    [JsonIgnore]
    public IReadOnlyList<FittedReading> Fitted { get; init; } = [];
}

/// <summary>One fitted coefficient.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value: an exponent, or dB per unit of its column.</param>
/// <param name="StandardError">Its standard error; null where it was held or searched for.</param>
/// <param name="T">The value divided by its standard error.</param>
/// <param name="P">The two-sided probability of so large a t, were the coefficient zero.</param>
public sealed record Coefficient(
    string Name,
    double Value,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? StandardError,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? T,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? P
);

/// <summary>The tests of a least-squares fit.</summary>
/// <param name="F">The F statistic of all the predictors together.</param>
/// <param name="P">The probability of so large an F, were they all useless.</param>
/// <param name="DegreesOfFreedom">The residual degrees of freedom.</param>
/// <param name="MallowsCp">Mallows' Cp of the chosen terms; near their number where none is missing.</param>
/// <param name="Subsets">The best subset of each size, by backward elimination.</param>
/// <param name="Correlations">The correlation of each pair of predictors.</param>
public sealed record RegressionTests(
    double? F,
    double? P,
    int DegreesOfFreedom,
    double? MallowsCp,
    IReadOnlyList<Subset> Subsets,
    IReadOnlyList<Correlation> Correlations
);

/// <summary>A subset of the terms.</summary>
/// <param name="Terms">Their names.</param>
/// <param name="RmseDb">The residual error in dB.</param>
/// <param name="MallowsCp">Mallows' Cp.</param>
public sealed record Subset(IReadOnlyList<string> Terms, double RmseDb, double? MallowsCp);

/// <summary>The correlation of two predictors.</summary>
/// <param name="First">One predictor.</param>
/// <param name="Second">The other.</param>
/// <param name="R">Pearson's r, from −1 to 1.</param>
public sealed record Correlation(string First, string Second, double R);

/// <summary>A reading far from the fit.</summary>
/// <param name="Row">Its row in the file.</param>
/// <param name="ResidualDb">The measured loss less the fitted one, in dB.</param>
public sealed record Outlier(int Row, double ResidualDb);

/// <summary>A heard reading beside the fit, without the local correction.</summary>
/// <param name="Reading">The reading, with what the plan and the radios gave for it.</param>
/// <param name="MeasuredDb">The measured loss.</param>
/// <param name="FittedDb">The fitted loss, with its transmitter's offset.</param>
/// <param name="HalfBandDb">Half the width of the 90 % band.</param>
public readonly record struct FittedReading(Reading Reading, double MeasuredDb, double FittedDb, double HalfBandDb);
