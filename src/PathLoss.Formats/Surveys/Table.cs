namespace PathLoss.Formats.Surveys;

/// <summary>How one column was read.</summary>
/// <param name="Heading">Its heading in the file.</param>
/// <param name="ReadAs">The own name of what it holds, such as `distance_m`; `ignore` where it is not used.</param>
/// <param name="Unit">The unit that its cells were taken to be in.</param>
internal sealed record ColumnReading(string Heading, string ReadAs, string? Unit);

/// <summary>A CSV, TSV or xlsx file with its header found: the one reader behind batches, calibrations and evaluations.</summary>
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
        Columns = new ColumnMap(header.Cells, [.. Rows.Take(SampleRows)], options, candidate.Separator);
        Warnings = [.. warnings, .. Columns.Warnings];
        Width = candidate.Header.Cells.Length;
    }

    public TableOptions Options { get; }

    public IReadOnlyList<string> Headings => header.Cells;

    /// <summary>The number of cells in the header row, those with no heading included.</summary>
    public int Width { get; }

    public ColumnMap Columns { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The rows under the header, less empty rows and repeats of the header.</summary>
    public IEnumerable<Row> Rows => read().Where(row => row.Number > header.Number && !row.IsEmpty && !IsHeader(row));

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
                [.. candidate.Header.Cells.Select(heading => new ColumnReading(heading, ColumnMap.Ignore, null))]
            );
        }

        // Titles and the header do not count against the limit.
        var allowed = limits.Rows + candidate.Header.Number;
        return candidate.Count(allowed) <= allowed
            ? new Table(candidate, options, warnings)
            : throw UserFile.Fault($"The table has over the limit of {limits.Rows} rows.");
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

        var (candidates, faults) = (new List<Candidate>(), new List<InputFault>());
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
            $"The sheet {Names.Quote(sheets[0].Name)} was read, and not {Names.Some(others)}: choose with the sheet option.";
        return (sheets[0].Candidate, others.Count == 0 ? [] : [new Warning(WarningCodes.InputIgnored, message)]);
    }

    /// <summary>The header is the first of the early rows with the most recognised headings, and with no numbers.</summary>
    private static Candidate FindHeader(Func<IEnumerable<Row>> read, Func<int, int> count, TableOptions options) =>
        read()
            .Where(row => !row.IsEmpty)
            .Take(HeaderWithinRows)
            .Select(row => new Candidate(
                read,
                count,
                row,
                row.Cells.Count(cell => !char.IsAsciiDigit(cell.FirstOrDefault()) && ColumnMap.IsKnown(cell, options))
            ))
            .MaxBy(candidate => (candidate.Known, candidate.Header.Cells.Count(cell => cell.Any(char.IsLetter))))
        ?? new Candidate(read, count, new Row(0, []), 0);

    private bool IsHeader(Row row)
    {
        for (var i = 0; i < header.Cells.Length; i++)
        {
            if (!row[i].Equals(header.Cells[i], StringComparison.OrdinalIgnoreCase))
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
