using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>A CSV, TSV or xlsx file with its header found: the one reader behind batches and surveys.</summary>
internal sealed class Table
{
    public const int MaxColumns = 500;

    private const int SampleRows = 5000;
    private const int SettingsRows = 3;

    private readonly Func<IEnumerable<Row>> read;
    private readonly Row header;

    private Table(Candidate candidate, TableOptions options, IEnumerable<Warning> warnings)
    {
        read = candidate.Read;
        var cells = candidate.Header.Row.Cells;
        header = candidate.Header.Row with
        {
            Cells = cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)],
        };
        Options = options;
        UnitsRow = Rows.Take(1).Where(HoldsUnits).Cast<Row?>().FirstOrDefault();
        var sample = new TableSample(header.Cells, UnitsRow, [.. Rows.Take(SampleRows)], candidate.Separator)
        {
            AllRows = Rows,
        };
        Columns = new ColumnMap(sample, options);
        Warning[] above =
            candidate.Header.FigureRowsAbove > SettingsRows
                ? [new(WarningCodes.InputIgnored, $"The figures above the header in row {header.Number} are not read.")]
                : [];
        Warnings = [.. warnings, .. above, .. ColumnWarnings.Of(Columns, sample, options)];

        RequireOneHeader(sample.Rows);

        // Where the first row is labelled so, the labels name readings, each a mean of several.
        MayHaveSummaries = sample.Rows is [var first, ..] && SummaryRows.LabelOf(first) is null;
        Width = cells.Length;
    }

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
        read()
            .Where(row =>
                row.Number > header.Number
                && !row.IsEmpty
                && !Repeats(row, header)
                && !(UnitsRow is { } units && Repeats(row, units))
            );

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
        : HasXY ? "It has x and y, so give the transmitter's with txX and txY; all must be lengths, not pixels."
        : "Add a distance_m column or coordinates (rx_x, rx_y, with txX and txY), "
            + "or name the distance column with the columns option.";

    /// <summary>
    /// Whether receivers are on several levels, with nothing to say how many floors each link crosses.
    /// </summary>
    public bool LacksTxLevel =>
        Has("level") && Columns.LevelsDiffer && !Has("floors") && !Has("tx_level") && Options.TxLevel is null;

    private bool HasXY => Has("rx_x") && Has("rx_y");

    private bool HasDegrees => Has("latitude") && Has("longitude");

    public bool Has(string name) => Columns.Find(name) is not null;

    public static Table Open(UserFile file, TableOptions options, FileLimits limits)
    {
        var (candidate, warnings) = file.IsZip ? OpenWorkbook(file, options, limits) : OpenText(file, options);
        var (row, _, known) = candidate.Header;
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
        var allowed = limits.Rows + row.Number;
        return candidate.Count(allowed) <= allowed
            ? new Table(candidate, options, warnings)
            : throw UserFile.Fault($"The table has over the limit of {limits.Rows} rows ({limits.RowsSetting}).");
    }

    private static (Candidate, Warning[]) OpenText(UserFile file, TableOptions options)
    {
        if (
            (file.Foreign() ?? (file.Start is ['{', ..] or ['[', '{' or '"' or '\n' or '\r', ..] ? "JSON" : null)) is
            { } what
        )
        {
            throw UserFile.Fault($"The file seems to be {what}. Send a table: CSV, TSV or xlsx.");
        }

        var candidates = new List<Candidate>();
        var faults = new List<InputFault>();
        foreach (var separator in CsvRows.Declared(file)?.ToString() ?? CsvRows.Separators)
        {
            var rows = new CsvRows(file, separator);
            try
            {
                candidates.Add(
                    new Candidate(rows.Read, rows.CountRows, HeaderSearch.Find(rows.Read(), options), separator)
                );
            }
            catch (InputException exception)
            {
                faults.AddRange(exception.Faults);
            }
        }

        var best = candidates.MaxBy(candidate => (candidate.Header.Known, candidate.Header.Row.Cells.Length));
        return best is null || (best.Header.Known == 0 && faults.Count > 0)
            ? throw new InputException([faults[0]])
            : (best, []);
    }

    private static (Candidate, Warning[]) OpenWorkbook(UserFile file, TableOptions options, FileLimits limits)
    {
        var all = Workbook.Read(file, limits);
        var sheets = all.Where(sheet => options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true)
            .Select(sheet => (Sheet: sheet, Header: HeaderSearch.Find(sheet.Rows, options)))
            .OrderByDescending(sheet => (sheet.Header.Essentials, Math.Min(sheet.Header.Known, 2)))
            .ToList();
        if (sheets.Count == 0)
        {
            throw new InputException(
                "sheet",
                Names.Unknown("sheet", options.Sheet ?? "", all.Select(sheet => sheet.Name))
            );
        }

        var (best, header) = sheets[0];
        best.FillMerged(header.Row.Number);
        var others = sheets.Skip(1).Where(one => one.Header.Known >= 2).Select(one => one.Sheet.Name).ToList();
        var message =
            $"The sheet {Names.Quote(best.Name)} was read, and not {Names.Some(others)}: "
            + "choose with the sheet option.";
        var chosen = new Candidate(() => best.Rows, _ => best.Rows.Count, header, Separator: null);
        return (chosen, others.Count == 0 ? [] : [new Warning(WarningCodes.InputIgnored, message)]);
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

    private sealed record Candidate(Func<IEnumerable<Row>> Read, Func<int, int> Count, Header Header, char? Separator);
}
