using System.ComponentModel.DataAnnotations;

namespace PathLoss.Calibration;

/// <summary>What the value of a learned field depends on.</summary>
public enum FieldKind
{
    /// <summary>Only which transmitter it is.</summary>
    Offset,

    /// <summary>The receiver's place, for one transmitter alone.</summary>
    Transmitter,

    /// <summary>The receiver's place, for all the radios at one point.</summary>
    Mount,

    /// <summary>The receiver's place, for every transmitter: clutter around the receiver.</summary>
    Receiver,

    /// <summary>The place of either end, where the same nodes both send and receive.</summary>
    End,

    /// <summary>The places of both ends, either way round.</summary>
    Pair,

    /// <summary>The logarithm of the distance, for each pair of storeys.</summary>
    Distance,

    /// <summary>All that the straight line passes: the walls that nobody drew.</summary>
    Loss,
}

/// <summary>One smooth random field of the sum that explains a survey's residuals.</summary>
public sealed record LearnedField
{
    /// <summary>What it depends on.</summary>
    public required FieldKind Kind { get; init; }

    /// <summary>The spacing of its lattice, in metres; for `distance`, in decades.</summary>
    [Range(0.05, 1e8)]
    public required double Spacing { get; init; }

    /// <summary>The standard deviation of each node in dB, before any reading.</summary>
    [Range(0.0, 1000)]
    public required double SigmaDb { get; init; }

    /// <summary>True where one field serves all the surveyed storeys.</summary>
    public bool SpansStoreys { get; init; }
}

/// <summary>The fields that the residuals of all transmitters define together.</summary>
public sealed record LearnedBuilding
{
    /// <summary>The fields.</summary>
    [MaxLength(24)]
    public required IReadOnlyList<LearnedField> Fields { get; init; }

    /// <summary>The scatter in dB that no field explains.</summary>
    [Range(0.1, 1000)]
    public required double NoiseDb { get; init; }

    /// <summary>The heights in metres that bound the surveyed storeys, from the lowest up.</summary>
    [MaxLength(10_000)]
    public required IReadOnlyList<double> StoreysM { get; init; }

    /// <summary>
    /// How fast a surveyed transmitter's band narrows near readings: 1 is as theory says, and 0 not at all.
    /// </summary>
    [Range(0.0, 10)]
    public required double SurveyedNarrowing { get; init; }

    /// <summary>The same for a transmitter that was not surveyed.</summary>
    [Range(0.0, 10)]
    public required double NewNarrowing { get; init; }
}
