namespace PathLoss.Formats.Files;

/// <summary>How large a file's contents may be. A larger file is refused, and the refusal names the limit.</summary>
/// <param name="Rows">The most rows of a table.</param>
/// <param name="Walls">The most walls of a plan.</param>
/// <param name="ExpandedBytes">The most bytes that an archive may expand to.</param>
public sealed record FileLimits(int Rows, int Walls, long ExpandedBytes)
{
    /// <summary>A million rows, 50,000 walls and 64 MB.</summary>
    public static FileLimits Default { get; } = new(1_000_000, 50_000, 64_000_000);

    /// <summary>The setting that a refusal of too many rows names.</summary>
    public string RowsSetting { get; init; } = nameof(Rows);
}
