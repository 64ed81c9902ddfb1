using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>
/// The transmitter and band that a heading such as `RSSI AP1 5 GHz` names; null for what it leaves open.
/// </summary>
internal readonly record struct Series(string? TxId, double? BandMhz)
{
    /// <summary>Whether a column of this series holds for the readings of another.</summary>
    public bool Covers(Series other) =>
        (TxId ?? other.TxId) == other.TxId && (BandMhz ?? other.BandMhz) == other.BandMhz;
}

/// <summary>A column with its meaning.</summary>
internal sealed record Column(int Index, string Heading, Meaning Meaning)
{
    /// <summary>The decimal mark of its numbers, if that is known.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>True where the caller gave its meaning.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Where its cells overruled its heading: the rest of a sentence that says so.</summary>
    public string? Doubt { get; init; }

    /// <summary>What an empty cell is read as.</summary>
    public string? WhenEmpty { get; init; }

    /// <summary>True where an empty cell stands for the last value above it.</summary>
    public bool IsFilledDown { get; init; }

    /// <summary>The readings that it is for, in a table with several in each row.</summary>
    public Series Series { get; init; }

    /// <summary>True for one of several samples of the same reading, which are averaged.</summary>
    public bool IsRepeat { get; init; }

    public bool IsUnrecognised => Meaning.Name == Meaning.Ignore && !IsMapped && Doubt is null;

    /// <summary>The same column left unused, for a reason that completes a sentence about it.</summary>
    public Column LeftOut(string why) => this with { Meaning = new Meaning(Meaning.Ignore), Doubt = why };

    /// <summary>A warning that starts with its heading; null where there is nothing to say.</summary>
    public Warning? Warning(string code, string? restOfSentence) =>
        restOfSentence is null
            ? null
            : new Warning(code, $"{Names.Quote(Heading)} {restOfSentence}")
            {
                Path = $"columns.{Names.Shorten(Heading)}",
            };
}
