namespace PathLoss.Calibration;

/// <summary>A set of measured links.</summary>
/// <param name="Readings">The links.</param>
public sealed record Survey(IReadOnlyList<Reading> Readings)
{
    /// <summary>True where each loss is a received level negated, because the transmitted power is not known.</summary>
    public bool PowerIsUnknown { get; init; }

    /// <summary>Whether the z of each position was measured. Default: true where any receiver's is not 0.</summary>
    public bool? HasHeights { get; init; }

    /// <summary>The cost of a turn, where the links follow dominant paths on a plan.</summary>
    internal double? TurnLossDb { get; init; }

    /// <summary>True where both ends of each link were placed on a plan, so that each z is above level 0.</summary>
    internal bool IsOnPlan { get; init; }

    /// <summary>
    /// What a plan's material would lose by its thickness, by name and frequency in MHz: where its fit starts from.
    /// </summary>
    internal Func<string, double, double?>? ComputedLossDb { get; init; }
}
