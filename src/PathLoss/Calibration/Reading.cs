using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;

namespace PathLoss.Calibration;

/// <summary>One link of a survey: a path loss, a received level, or a place where nothing was heard.</summary>
/// <param name="Link">What is known of the link.</param>
/// <param name="LossDb">The measured path loss; not used where nothing was heard.</param>
public sealed record Reading(Link Link, double LossDb)
{
    /// <summary>Its row in the user's file, by which reports name it. Several readings may share a row.</summary>
    public int Row { get; init; }

    /// <summary>The receiver's floor.</summary>
    public Floor? Floor { get; init; }

    /// <summary>The transmitter's level.</summary>
    [Range(-20, 300)]
    public int? TxLevel { get; init; }

    /// <summary>The loss in dB outside the building, for the form <c>entry-loss</c>.</summary>
    public double? OutdoorLossDb { get; init; }

    /// <summary>Further numbers by column name, for the form <c>regression</c>.</summary>
    public IReadOnlyDictionary<string, double>? Columns { get; init; }

    /// <summary>The radiated power plus the receiver's gain, in dBm, where it is known.</summary>
    [Range(-300.0, 300)]
    public double? EirpDbm { get; init; }

    /// <summary>
    /// True where a level was measured, so that the loss is the EIRP (or else 0 dBm) less that level.
    /// </summary>
    public bool IsLevel { get; init; }

    /// <summary>
    /// True where nothing was heard: the level was under the receiver's floor, or the scan missed it.
    /// </summary>
    public bool IsUnheard { get; init; }

    /// <summary>
    /// True where the level is known to be the receiver's floor or less, so that it was not just missed.
    /// </summary>
    internal bool IsOnFloor { get; init; }

    /// <summary>The index of its transmitter among the project's, where it is one of them.</summary>
    internal int? Radio { get; init; }

    /// <summary>True where the project gave the transmitter's level and height, and so its z.</summary>
    internal bool TxHeightIsExact { get; init; }

    /// <summary>The error of the transmitter's position, where that was estimated.</summary>
    internal double? TxPositionErrorM { get; init; }

    /// <summary>The heard samples of which this is the mean, where there were several.</summary>
    internal IReadOnlyList<Reading>? Samples { get; init; }

    internal bool MayBeMissed => IsUnheard && !IsOnFloor;

    internal bool IsCensored => IsUnheard || IsOnFloor;

    internal double LevelDbm => (EirpDbm ?? 0) - LossDb;

    /// <summary>A received level. With no EIRP, the power of the project's transmitter is used.</summary>
    public static Reading OfLevel(Link link, double rssiDbm, double? eirpDbm = null) =>
        new(link, (eirpDbm ?? 0) - rssiDbm) { EirpDbm = eirpDbm, IsLevel = true };

    /// <summary>A link that was listened for and not heard.</summary>
    public static Reading Unheard(Link link, double? eirpDbm = null) =>
        new(link, 0) { EirpDbm = eirpDbm, IsUnheard = true };
}

/// <summary>A row that was not used.</summary>
/// <param name="Row">Its number, as a spreadsheet shows it.</param>
/// <param name="Reason">Why not.</param>
public sealed record SkippedRow(int Row, string Reason);
