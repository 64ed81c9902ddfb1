namespace PathLoss.Prediction;

/// <summary>Something to know before relying on an answer.</summary>
/// <param name="Code">A stable kebab-case code, such as `outside-validity`.</param>
/// <param name="Message">The same in plain words.</param>
public sealed record Warning(string Code, string Message)
{
    /// <summary>The JSON path of the member that it is about, where there is one.</summary>
    public string? Path { get; init; }

    /// <summary>The numbers in the message, by name, so that a program need not read the words.</summary>
    public IReadOnlyDictionary<string, double>? Figures { get; init; }

    /// <summary>Warnings are equal where they say the same of the same member.</summary>
    public bool Equals(Warning? other) => (Code, Message, Path) == (other?.Code, other?.Message, other?.Path);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message, Path);
}

/// <summary>The codes of warnings.</summary>
public static class WarningCodes
{
    /// <summary>The model was not measured for this input.</summary>
    public const string OutsideValidity = "outside-validity";

    /// <summary>The answer is less than the free-space loss.</summary>
    public const string BelowFreeSpace = "below-free-space";

    /// <summary>The source gives no spread.</summary>
    public const string NoSigma = "no-sigma";

    /// <summary>An input was given that takes no part in the answer.</summary>
    public const string InputIgnored = "input-ignored";

    /// <summary>A default stood in for an input.</summary>
    public const string InputAssumed = "input-assumed";

    /// <summary>The published figures are in doubt.</summary>
    public const string DoubtfulSource = "doubtful-source";

    /// <summary>The input is possible, but is probably a mistake.</summary>
    public const string LooksWrong = "looks-wrong";

    /// <summary>A design does not meet its requirement, for the reason that the warning gives.</summary>
    public const string RequirementUnmet = "requirement-unmet";

    /// <summary>The budget is too small at any distance.</summary>
    public const string NeverCloses = "budget-never-closes";

    /// <summary>The budget closes at every distance.</summary>
    public const string AlwaysCloses = "budget-always-closes";

    /// <summary>The loss does not depend on the distance, so there is no range.</summary>
    public const string DistanceIgnored = "distance-ignored";

    /// <summary>The transmitted power is unknown, so a loss is only a received level negated.</summary>
    public const string UnknownPower = "unknown-power";

    /// <summary>Some rows of a survey have no signal.</summary>
    public const string UnheardPoints = "unheard-points";

    /// <summary>Some rows of a table were not used.</summary>
    public const string RowsSkipped = "rows-skipped";

    /// <summary>Some readings lie far from the fit.</summary>
    public const string Outliers = "outliers";

    /// <summary>The survey cannot tell two terms apart.</summary>
    public const string InseparableColumns = "inseparable-columns";

    /// <summary>The fit explains little of the survey.</summary>
    public const string WeakFit = "weak-fit";
}
