using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration;

/// <summary>What a fitted value is multiplied by.</summary>
public enum TermKind
{
    /// <summary>1.</summary>
    Constant,

    /// <summary>10 log d.</summary>
    Distance,

    /// <summary>10 log d, up to the breakpoint `at`.</summary>
    NearDistance,

    /// <summary>10 log(d / `at`), beyond the breakpoint.</summary>
    FarDistance,

    /// <summary>The number of walls of the material `of`.</summary>
    Walls,

    /// <summary>1 where any floor is crossed.</summary>
    FirstFloor,

    /// <summary>The floors after the first, by COST 231's law.</summary>
    FurtherFloors,

    /// <summary>The number of floors crossed.</summary>
    Floors,

    /// <summary>1 where `at` floors are crossed, falling evenly to 0 at the surveyed numbers on each side.</summary>
    FloorCount,

    /// <summary>1 with no line of sight.</summary>
    Obstructed,

    /// <summary>10 log d with no line of sight.</summary>
    ObstructedDistance,

    /// <summary>The receiver's level to the power `at`.</summary>
    LevelPower,

    /// <summary>The level, up to `at`.</summary>
    LowLevels,

    /// <summary>The levels above `at`.</summary>
    HighLevels,

    /// <summary>1 on the level `at`, falling evenly to 0 at the surveyed levels on each side.</summary>
    Level,

    /// <summary>The column `of`: a member of the link, or else a parameter of the request.</summary>
    Column,

    /// <summary>The base-10 logarithm of the column `of`.</summary>
    LogColumn,
}

/// <summary>One term of a fitted model.</summary>
public sealed record FittedTerm
{
    /// <summary>Its name in reports.</summary>
    [MaxLength(250)]
    public required string Name { get; init; }

    /// <summary>What the value is multiplied by.</summary>
    public required TermKind Kind { get; init; }

    /// <summary>The material or column that it is for.</summary>
    [MaxLength(200)]
    public string? Of { get; init; }

    /// <summary>The breakpoint in metres, floor count, level or power that it is for.</summary>
    [Range(-20, Physics.MaxDistanceM)]
    public double? At { get; init; }

    /// <summary>
    /// The loss in dB that the surveyed plan stated; the fitted value replaces that figure and no other.
    /// </summary>
    [Range(0.0, 500)]
    public double? StatedLossDb { get; init; }

    /// <summary>The frequencies in MHz at which it applies. Default: all.</summary>
    public Interval? BandMhz { get; init; }

    /// <summary>The fitted value, in dB per unit of what it multiplies.</summary>
    [Range(-1e12, 1e12)]
    public required double Value { get; init; }

    /// <summary>The range that the survey covered of what it multiplies.</summary>
    public Interval? Surveyed { get; init; }
}
