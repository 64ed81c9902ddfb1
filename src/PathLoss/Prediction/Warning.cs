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

/// <summary>The codes of the warnings that models give.</summary>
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

    internal const string NeverCloses = "budget-never-closes";
    internal const string AlwaysCloses = "budget-always-closes";
    internal const string DistanceIgnored = "distance-ignored";
    internal const string UnknownPower = "unknown-power";
    internal const string UnheardPoints = "unheard-points";
    internal const string RowsSkipped = "rows-skipped";
    internal const string Outliers = "outliers";
    internal const string InseparableColumns = "inseparable-columns";
    internal const string WeakFit = "weak-fit";
}
