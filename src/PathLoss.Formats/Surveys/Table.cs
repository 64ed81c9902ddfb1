namespace PathLoss.Formats.Surveys;

/// <summary>How one column was read.</summary>
/// <param name="Heading">Its heading in the file.</param>
/// <param name="ReadAs">The own name of what it holds, such as `distance_m`; `ignore` where it is not used.</param>
/// <param name="Unit">The unit that its cells were taken to be in.</param>
internal sealed record ColumnReading(string Heading, string ReadAs, string? Unit);

/// <summary>A CSV, TSV or xlsx file with its header found: the one reader behind batches and surveys.</summary>
internal sealed class Table
{
    public const int MaxColumns = 500;

    private const int HeaderWithinRows = 100;
    private const int SampleRows = 5000;

    private readonly Func<IEnumerable<Row>> read;
    private readonly Row header;

    private Table(Candidate candidate, TableOptions options, IEnumerable<Warning> warnings)
    {
        read = candidate.Read;
        header = candidate.Header with
        {
            Cells = candidate.Header.Cells[
                ..(Array.FindLastIndex(candidate.Header.Cells, cell => cell.Length > 0) + 1)
            ],
        };
        Options = options;
        UnitsRow = Rows.Take(1).Where(HoldsUnits).Cast<Row?>().FirstOrDefault();
        var sample = new TableSample(header.Cells, UnitsRow, [.. Rows.Take(SampleRows)], candidate.Separator);
        Columns = new ColumnMap(sample, options);
        BlanksAreNoWalls = Columns.Walls.Count > 0 && LeavesZerosBlank(sample);
        Warning[] blanks = BlanksAreNoWalls
            ? [new(WarningCodes.InputAssumed, "No count of walls is 0, so an empty one is read as none.")]
            : [];
        Warnings = [.. warnings, .. blanks, .. ColumnWarnings.Of(Columns, sample, options)];

        RequireOneHeader(sample.Rows);

        // Where the first row is labelled so, the labels name readings, each a mean of several.
        MayHaveSummaries = sample.Rows is [var first, ..] && SummaryRows.LabelOf(first) is null;
        Width = candidate.Header.Cells.Length;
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

    public bool BlanksAreNoWalls { get; }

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
        if (candidate.Known == 0)
        {
            var message =
                $"No heading is recognised in {Names.Some(candidate.Header.Cells)}. The table needs a header row "
                + "with names such as distance_m, frequency_mhz and path_loss_db or rssi_dbm; "
                + "or map its own with the columns option.";
            throw new TableException(
                [new("file", message)],
                [.. candidate.Header.Cells.Select(heading => new ColumnReading(heading, Meaning.Ignore, null))]
            );
        }

        // Titles and the header do not count against the limit.
        var allowed = limits.Rows + candidate.Header.Number;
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
                candidates.Add(FindHeader(rows.Read, rows.CountRows, options) with { Separator = separator });
            }
            catch (InputException exception)
            {
                faults.AddRange(exception.Faults);
            }
        }

        var best = candidates.MaxBy(candidate => (candidate.Known, candidate.Header.Cells.Length));
        return best is null || (best.Known == 0 && faults.Count > 0)
            ? throw new InputException([faults[0]])
            : (best, []);
    }

    private static (Candidate, Warning[]) OpenWorkbook(UserFile file, TableOptions options, FileLimits limits)
    {
        var all = Workbook.Read(file, limits);
        var sheets = all.Where(sheet => options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true)
            .Select(sheet => (sheet.Name, Candidate: FindHeader(() => sheet.Rows, _ => sheet.Rows.Count, options)))
            .OrderByDescending(sheet => Math.Min(sheet.Candidate.Known, 2))
            .ToList();
        if (sheets.Count == 0)
        {
            throw new InputException(
                "sheet",
                Names.Unknown("sheet", options.Sheet ?? "", all.Select(sheet => sheet.Name))
            );
        }

        var others = sheets.Skip(1).Where(sheet => sheet.Candidate.Known >= 2).Select(sheet => sheet.Name).ToList();
        var message =
            $"The sheet {Names.Quote(sheets[0].Name)} was read, and not {Names.Some(others)}: "
            + "choose with the sheet option.";
        return (sheets[0].Candidate, others.Count == 0 ? [] : [new Warning(WarningCodes.InputIgnored, message)]);
    }

    /// <summary>The header is the first of the early rows with the most recognised headings.</summary>
    private static Candidate FindHeader(Func<IEnumerable<Row>> read, Func<int, int> count, TableOptions options) =>
        read()
            .Where(row => !row.IsEmpty)
            .Take(HeaderWithinRows)
            .Select(row => new Candidate(
                read,
                count,
                row,
                row.Cells.Count(cell => !char.IsAsciiDigit(cell.FirstOrDefault()) && IsKnown(cell, options))
            ))
            .MaxBy(candidate => (candidate.Known, candidate.Header.Cells.Count(cell => cell.Any(char.IsLetter))))
        ?? new Candidate(read, count, new Row(0, []), 0);

    private static bool IsKnown(string heading, TableOptions options) =>
        ColumnOption.NameFor(heading, options) is not null || Tables.Headings.Read(heading) is not null;

    private static bool HoldsUnits(Row row) =>
        row.Cells.Any(Tables.Headings.IsUnit) && !row.Cells.Any(cell => Numbers.Parse(cell, '.') is not null);

    /// <summary>Whether counts of walls are often empty and never 0, as when people leave out their zeros.</summary>
    private bool LeavesZerosBlank(TableSample sample) =>
        !Columns.Walls.Any(column => sample.NumbersOf(column.Index).Contains(0))
        && sample.Rows.Count(row => Columns.Walls.Any(column => row[column.Index].Length == 0))
            > Math.Max(2, sample.Rows.Count / 10);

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

    private sealed record Candidate(Func<IEnumerable<Row>> Read, Func<int, int> Count, Row Header, int Known)
    {
        public char? Separator { get; init; }
    }
}
