namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A row that may be a table's header.</summary>
/// <param name="Row">The row.</param>
/// <param name="Essentials">How many it names of the two things that make a survey: a place and a measurement.</param>
/// <param name="Known">How many of its headings are recognised.</param>
internal sealed record Header(Row Row, int Essentials, int Known)
{
    /// <summary>The rows of numbers above it, which are more than a title.</summary>
    public int FigureRowsAbove { get; init; }
}

/// <summary>Finds the header under any titles, legends and blocks of settings.</summary>
internal static class HeaderSearch
{
    private const int WithinRows = 100;
    private const int WideHeaderWithinRows = 10;

    /// <summary>The first of the early rows that is most like a header.</summary>
    public static Header Find(IEnumerable<Row> rows, TableOptions options)
    {
        var early = rows.Where(row => !row.IsEmpty).Take(WithinRows).ToList();
        var best = early
            .Select(row => Judge(row, options))
            .MaxBy(one => (one.Essentials, one.Known, one.Row.Cells.Count(cell => cell.Any(char.IsLetter))));
        if (best?.Essentials == 0)
        {
            best = early.Take(WideHeaderWithinRows).Select(JudgeAsWide).FirstOrDefault(one => one.Known > best.Known)
                ?? best;
        }

        return best is null
            ? new Header(new Row(0, []), 0, 0)
            : best with
            {
                FigureRowsAbove = early.TakeWhile(row => row.Number < best.Row.Number).Count(HoldsFigures),
            };
    }

    private static bool HoldsFigures(Row row) => row.Cells.Count(cell => Numbers.Parse(cell, '.') is not null) >= 2;

    /// <summary>In a wide survey each heading may name its access point, as in 'Distance AP1' and 'RSSI AP1'.</summary>
    private static Header JudgeAsWide(Row row)
    {
        var known =
            row.Cells.Length < 2 || HoldsFigures(row)
                ? 0
                : row.Cells.Count(cell => TaggedHeading.Read(cell)?.Name is not null);
        return new Header(row, Math.Min(known, 1), known);
    }

    private static Header Judge(Row row, TableOptions options)
    {
        var names = row
            .Cells.Where(cell => !char.IsAsciiDigit(cell.FirstOrDefault()) || cell is [_, 'D', ..])
            .Select(cell =>
                ColumnOption.NameFor(cell, options) is { } mapped
                    ? Headings.Read(mapped)?.Name ?? Meaning.Ignore
                    : Headings.Read(cell)?.Name
            )
            .OfType<string>()
            .ToList();
        var hasPlace = names.Exists(name => name is "distance_m" or "rx_x" or "latitude" or "level");
        var hasMeasurement = names.Exists(name => name is "path_loss_db" or "rssi_dbm");

        // A row with figures in it states settings, as in 'Distance:, 5, RSSI:, -40'.
        var essentials = HoldsFigures(row) ? 0 : (hasPlace ? 1 : 0) + (hasMeasurement ? 1 : 0);
        return new Header(row, essentials, names.Count);
    }
}
