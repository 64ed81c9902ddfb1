namespace PathLoss.Formats.Surveys.Readings;

/// <summary>The kinds of row that give no reading.</summary>
internal enum SkipCause
{
    /// <summary>The options choose other rows.</summary>
    NotChosen,

    /// <summary>A title or a note.</summary>
    NoFigures,

    /// <summary>The link's length is missing or impossible.</summary>
    NoDistance,

    /// <summary>Any other cell is missing or impossible.</summary>
    BadCell,
}

/// <summary>Why a row gives no reading.</summary>
internal sealed record Skip(SkipCause Cause, string Reason)
{
    public static readonly Skip OtherTransmitter = new(SkipCause.NotChosen, "It is of another transmitter than txId.");
    public static readonly Skip OtherGroup = new(SkipCause.NotChosen, "It is of another group.");
    public static readonly Skip NoFigures = new(SkipCause.NoFigures, "The row holds no figures.");
    public static readonly Skip NoDistance = new(SkipCause.NoDistance, "The distance is empty.");

    public int Row { get; init; }

    public bool IsUnheard { get; private init; }

    /// <summary>The same for a row that had no signal, and so would have been fitted as unheard.</summary>
    public Skip OfUnheard() => this with { IsUnheard = true, Reason = $"No signal was heard. {Reason}" };
}
