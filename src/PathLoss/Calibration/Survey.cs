using PathLoss.Descriptors;

namespace PathLoss.Calibration;

/// <summary>One measured link.</summary>
/// <param name="Link">What is known of the link.</param>
/// <param name="LossDb">The measured path loss.</param>
public sealed record Reading(Link Link, double LossDb)
{
    /// <summary>Its row in the user's file, by which reports name it.</summary>
    public int Row { get; init; }

    /// <summary>The receiver's floor.</summary>
    public Floor? Floor { get; init; }

    /// <summary>The loss in dB outside the building, for the form <c>entry-loss</c>.</summary>
    public double? OutdoorLossDb { get; init; }

    /// <summary>Further numbers by column name, for the form <c>regression</c>.</summary>
    public IReadOnlyDictionary<string, double>? Columns { get; init; }

    internal Position? TxPosition { get; init; }

    internal int? TxLevel { get; init; }
}

/// <summary>A set of measured links.</summary>
/// <param name="Readings">The links.</param>
public sealed record Survey(IReadOnlyList<Reading> Readings)
{
    /// <summary>True where each loss is a received level negated, because the transmitted power is not known.</summary>
    public bool PowerIsUnknown { get; init; }

    /// <summary>The cost of a turn, where the links follow dominant paths on a plan.</summary>
    internal double? TurnLossDb { get; init; }

    /// <summary>What a plan's materials would lose by their thickness, by name: where their fit starts from.</summary>
    internal IReadOnlyDictionary<string, double>? ComputedWallsDb { get; init; }
}
