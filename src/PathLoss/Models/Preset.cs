namespace PathLoss.Models;

/// <summary>A published set of coefficients.</summary>
/// <param name="Id">The kebab-case id that requests name.</param>
/// <param name="Description">Where it was measured, or what it is for.</param>
/// <param name="Values">A value for each of the card's parameters, in order; null or missing where it has none.</param>
/// <param name="SigmaDb">The standard deviation that the source gives, if any.</param>
public sealed record Preset(string Id, string Description, IReadOnlyList<double?> Values, double? SigmaDb)
{
    /// <summary>The ranges that replace the card's.</summary>
    public Validity? Validity { get; init; }

    /// <summary>Why the source is in doubt. It is answered as a warning, and bars automatic selection.</summary>
    public string? Doubt { get; init; }

    /// <summary>Inputs that this preset needs beyond the card's.</summary>
    public IReadOnlyList<Input> Requires { get; init; } = [];

    /// <summary>Inputs of the card's that this preset takes no account of.</summary>
    internal IReadOnlyList<Input> Ignores { get; init; } = [];

    /// <summary>True where it describes one particular building, which bars automatic selection.</summary>
    internal bool IsSiteSpecific { get; init; }
}
