using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Sources;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys;

/// <summary>A text file or workbook with its header found: the one reader behind batches and surveys.</summary>
internal sealed class Table
{
    private const int SettingsRows = 3;

    private readonly Func<IEnumerable<Row>> read;
    private readonly Row header;

    private Table(TableSource source, TableOptions options, TableUse use)
    {
        read = source.Read;
        var cells = source.Header.Row.Cells;
        header = source.Header.Row with { Cells = cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)] };
        Options = options;
        UnitsRow = TypedRows.Take(1).Where(HoldsUnits).Cast<Row?>().FirstOrDefault();
        Sample = new TableSample(header.Cells, UnitsRow, [.. TypedRows.Take(TableSample.MaxRows)], source.Separator)
        {
            Options = options,
            Use = use,
            AllRows = TypedRows,
        };
        Columns = new ColumnMap(Sample);
        Warning[] above =
            source.Header.FigureRowsAbove > SettingsRows
                ? [new(WarningCodes.InputIgnored, $"The figures above the header in row {header.Number} are not read.")]
                : [];
        Warnings =
        [
            .. source.Warnings,
            .. above,
            .. ColumnWarnings.Of(Columns, Sample),
            .. UnusedColumns.Warnings(Columns, Sample),
        ];

        RequireOneHeader(Sample.Rows);

        // Where the first row is labelled so, the labels name readings, each a mean of several.
        MayHaveSummaries = Sample.Rows is [var first, ..] && SummaryRows.LabelOf(first) is null;
        Width = cells.Length;
    }

    public TableSample Sample { get; }

    public TableOptions Options { get; }

    public IReadOnlyList<string> Headings => header.Cells;

    /// <summary>The number of cells in the header row, those with no heading included.</summary>
    public int Width { get; }

    public ColumnMap Columns { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The row of units under the header, if there is one.</summary>
    public Row? UnitsRow { get; }

    public bool MayHaveSummaries { get; }

    /// <summary>The rows under the header, less empty rows and repeats of the header or its units.</summary>
    public IEnumerable<Row> Rows =>
        Columns.Used.Any(column => column.IsFilledDown) ? Blocks.FillDown(TypedRows, Columns.Used) : TypedRows;

    public bool PowerIsUnknown => !Has("path_loss_db") && !Has("eirp_dbm") && Options.EirpDbm is null;

    public bool HasHeights => Has("rx_z") && (Has("tx_z") || Options.TxZ is not null);

    /// <summary>Whether the table has, or can work out, a distance.</summary>
    public bool CanFindDistance =>
        Has("distance_m")
        || (HasXY && (Has("tx_x") || Options.TxX is not null) && (Has("tx_y") || Options.TxY is not null))
        || (
            HasDegrees
            && (Has("tx_latitude") || Options.TxLatitude is not null)
            && (Has("tx_longitude") || Options.TxLongitude is not null)
        );

    public string HowToGiveDistance =>
        HasDegrees ? "It has latitude and longitude, so give the transmitter's with txLatitude and txLongitude."
        : HasXY ? "It has x and y, so give the transmitter's with txX and txY, in metres."
        : "Add a distance_m column or coordinates (rx_x, rx_y, with txX and txY), "
            + "or name the distance column with the columns option.";

    /// <summary>
    /// Whether receivers are on several levels, with nothing to say how many floors each link crosses.
    /// </summary>
    public bool LacksTxLevel =>
        Has("level") && Columns.LevelsDiffer && !Has("floors") && !Has("tx_level") && Options.TxLevel is null;

    public bool HasXY => Has("rx_x") && Has("rx_y");

    public bool HasDegrees => Has("latitude") && Has("longitude");

    private IEnumerable<Row> TypedRows =>
        read()
            .Where(row =>
                row.Number > header.Number
                && !row.IsEmpty
                && !Repeats(row, header)
                && !(UnitsRow is { } units && Repeats(row, units))
            );

    public bool Has(string name) => Columns.Find(name) is not null;

    public static Table Open(UserFile file, TableOptions options, TableUse use, FileLimits limits)
    {
        var source = TableSource.Open(file, options, limits);
        var (row, _, known) = source.Header;
        if (known == 0)
        {
            var message =
                $"No heading is recognised in {Names.Some(row.Cells)}. The table needs a header row "
                + "with names such as distance_m, frequency_mhz and path_loss_db or rssi_dbm; "
                + "or map its own with the columns option.";
            throw new TableException(
                [new("file", message)],
                [.. row.Cells.Select(heading => new ColumnReading(heading, Meaning.Ignore, null))]
            );
        }

        // Titles and the header do not count against the limit.
        var rowCount = source.Count(limits.Rows + row.Number) - row.Number;
        var table =
            rowCount <= limits.Rows
                ? new Table(source, options, use)
                : throw UserFile.Fault($"The table has over the limit of {limits.Rows} rows ({limits.RowsSetting}).");
        var perRow = table.Columns.Sets.Count;
        return (long)rowCount * perRow <= limits.Rows
            ? table
            : throw UserFile.Fault(
                $"The table has {perRow} readings in each of {rowCount} rows, which is over the limit of "
                    + $"{limits.Rows} readings ({limits.RowsSetting})."
            );
    }

    private static bool HoldsUnits(Row row) =>
        row.Cells.Any(Tables.Headings.IsUnit) && !row.Cells.Any(cell => Numbers.Parse(cell, '.') is not null);

    /// <summary>The rows under another header would be read in the wrong units, or the wrong columns.</summary>
    private void RequireOneHeader(IEnumerable<Row> rows)
    {
        var numeric = Columns.Used.Where(column => !column.Meaning.IsText).ToList();
        bool IsHeading(string cell) =>
            cell.Length > 0 && char.IsLetter(cell[0]) && Tables.Headings.Read(cell) is not null;
        if (
            rows.FirstOrDefault(row => numeric.Count(column => IsHeading(row[column.Index])) >= 2) is
            { Number: > 0 } other
        )
        {
            throw UserFile.Fault(
                $"Row {other.Number} is another header, unlike that in row {header.Number}. Send each part alone."
            );
        }
    }

    private bool Repeats(Row row, Row original)
    {
        for (var i = 0; i < header.Cells.Length; i++)
        {
            if (!row[i].Equals(original[i], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }
}
