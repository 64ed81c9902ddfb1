using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Says which of the columns that are not used look as if they matter.</summary>
internal static class UnusedColumns
{
    private const int LargestCount = 20;
    private const int FewestNumberedRows = 4;

    public static IEnumerable<Warning> Warnings(ColumnMap columns, TableSample sample)
    {
        string? WhyItMatters(Column column) =>
            columns.Predictors.Contains(column) ? null
            : !column.IsUnrecognised ? PassedOver(column, columns)
            : Misspelt(column, columns)
                ?? Obstacles(column)
                ?? Varying(column, columns, sample)
                ?? FurtherReadings(column, sample)
                ?? SmallWholeNumbers(column, columns, sample);

        return columns
            .All.Select(column => column.Warning(WarningCodes.InputIgnored, WhyItMatters(column)))
            .OfType<Warning>();
    }

    private static string? PassedOver(Column column, ColumnMap columns) =>
        (column.Meaning.IsMeasurement || column.Meaning.Name == "distance_m")
        && !columns.Used.Contains(column)
        && columns.Find(column.Meaning.Name) is { IsMapped: false } chosen
            ? $"is not used: {Names.Quote(chosen.Heading)} is read as {column.Meaning.Name}. "
                + "Choose with the columns option."
            : null;

    private static string? Misspelt(Column column, ColumnMap columns) =>
        Names.SlipOf(column.Heading.ToLowerInvariant(), Quantities.OwnNames.Where(name => columns.Find(name) is null))
            is { } meant
            ? $"is not used. Did you mean '{meant}'?"
            : null;

    private static string? Obstacles(Column column) =>
        CountHeadings.IsMentionedIn(column.Heading)
            ? "is not read as a count or a level. If it is one, map it to walls_<material>, floors or level "
                + "with the columns option; a loss in dB is extra_loss_db."
            : null;

    /// <summary>A power, band or transmitter that changes from row to row changes every loss.</summary>
    private static string? Varying(Column column, ColumnMap columns, TableSample sample)
    {
        var words = Headings.Words(Names.Shorten(column.Heading));
        var joined = string.Concat(words);
        var isPower =
            joined.Contains("txpower", StringComparison.Ordinal)
            || joined.Contains("transmitpower", StringComparison.Ordinal)
            || joined.StartsWith("ptx", StringComparison.Ordinal)
            || words.Exists(word => word is "pt" or "erp" or "txp" or "gain");
        var own =
            isPower && columns.Find("path_loss_db") is null ? "eirp_dbm"
            : words.Exists(word => word is "band" or "channel" or "arfcn") ? "frequency_mhz"
            : words.Exists(word => word is "ssid" or "beacon" or "gateway" or "router" or "anchor") ? "tx_id"
            : null;
        return own is not null && columns.Find(own) is null && sample.Cells(column.Index).Distinct().Skip(1).Any()
            ? $"differs from row to row, and is not used. Give each row its {own}."
            : null;
    }

    private static string? FurtherReadings(Column column, TableSample sample) =>
        sample.Use.IsSurvey
        && TaggedHeading.Read(column.Heading) is { IsPlainlyReadings: true }
        && sample.MedianOf(column.Index) < -20
            ? "seems to hold further readings, and is not used. To fit it instead, map it to rssi_dbm."
            : null;

    /// <summary>Counts of walls or floors, under a heading in any language.</summary>
    private static string? SmallWholeNumbers(Column column, ColumnMap columns, TableSample sample)
    {
        var numbers = sample.NumbersOf(column.Index);
        if (
            numbers.Any(number => !double.IsInteger(number) || number is < 0 or > LargestCount)
            || numbers.All(number => number == 0)
            || 2 * numbers.Count() < sample.Cells(column.Index).Count()
            || column == AppColumns.FindSnr(columns.All)
        )
        {
            return null;
        }

        var numbersTheRows =
            numbers.Count() >= FewestNumberedRows
            && column.Index == 0
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return numbersTheRows
            ? null
            : "holds small whole numbers, and is not used. If it counts walls or floors, map it to walls_<material> "
                + "or floors with the columns option; otherwise to ignore.";
    }
}
