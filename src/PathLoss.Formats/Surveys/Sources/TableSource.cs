using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>The rows of a file, whatever its format, with the one that seems to be the header.</summary>
/// <param name="Read">Reads the rows afresh.</param>
/// <param name="Count">Counts the rows, stopping soon after the given number.</param>
/// <param name="Header">The header.</param>
internal sealed record TableSource(Func<IEnumerable<Row>> Read, Func<int, int> Count, Header Header)
{
    private const int JudgedRows = 20;

    private static readonly IWorkbookFormat[] WorkbookFormats =
    [
        .. typeof(IWorkbookFormat)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IWorkbookFormat)))
            .Select(type => (IWorkbookFormat)Activator.CreateInstance(type)!),
    ];

    /// <summary>What sets the cells of a text file apart.</summary>
    public char? Separator { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public static TableSource Open(UserFile file, TableOptions options, FileLimits limits)
    {
        IWorkbookFormat? FormatOf(UserFile one) => Array.Find(WorkbookFormats, format => format.Recognises(one));

        var table = FormatOf(file) is null ? PackedTable.Unpack(file, limits) : file;
        if (FormatOf(table) is { } format)
        {
            return OfWorkbook(format.Read(table, limits), options);
        }

        var (text, warnings) = CodePages.Resolve(RequireText(table), options.Encoding);
        return OfText(text, options) with { Warnings = warnings };
    }

    private static UserFile RequireText(UserFile file)
    {
        var what =
            file.IsZip ? "a zip archive inside another"
            : file.Start is ['{', ..] or ['[', '{' or '"' or '\n' or '\r', ..] ? "JSON"
            : file.Foreign();
        return what is null
            ? file
            : throw UserFile.Fault($"The file seems to be {what}. Send a table: CSV, TSV, xlsx, xls or ods.");
    }

    private static TableSource OfText(UserFile file, TableOptions options)
    {
        var sources = new List<TableSource>();
        var faults = new List<InputFault>();
        foreach (var separator in CsvRows.Declared(file)?.ToString() ?? CsvRows.Separators)
        {
            var rows = new CsvRows(file, separator);
            try
            {
                var header = HeaderSearch.Find(rows.Read(), options);
                sources.Add(new TableSource(rows.Read, rows.CountRows, header) { Separator = separator });
            }
            catch (InputException exception)
            {
                faults.AddRange(exception.Faults);
            }
        }

        var best = sources.MaxBy(source => (source.Header.Known, source.Header.Row.Cells.Length));
        return best is null || (best.Header.Known == 0 && faults.Count > 0) ? throw new InputException([faults[0]])
            : best.Header.Known > 1 ? best
            : OfSpacedText(file, options, best.Header.Known) ?? best;
    }

    /// <summary>A title splits into known words too, but the rows under it are not as wide as it is.</summary>
    private static TableSource? OfSpacedText(UserFile file, TableOptions options, int knownOtherwise)
    {
        try
        {
            return SpacedRows
                .WaysToRead(file)
                .Select(rows => new TableSource(rows.Read, rows.CountRows, HeaderSearch.Find(rows.Read(), options)))
                .Where(source => source.Header.Known > knownOtherwise && source.HasEvenRows())
                .Select(source => source with { Separator = ' ' })
                .FirstOrDefault();
        }
        catch (InputException)
        {
            // A row with too many words for a table is prose in a cell.
            return null;
        }
    }

    private static TableSource OfWorkbook(List<Sheet> all, TableOptions options)
    {
        var sheets = all.Where(sheet => options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true)
            .Select(sheet => (Sheet: sheet, Header: HeaderSearch.Find(sheet.Rows, options)))
            .OrderByDescending(one => (!one.Sheet.IsHidden, one.Header.Essentials, Math.Min(one.Header.Known, 2)))
            .ToList();
        if (sheets.Count == 0)
        {
            throw new InputException(
                "sheet",
                Names.Unknown("sheet", options.Sheet ?? "", all.Select(sheet => sheet.Name))
            );
        }

        var (best, header) = sheets[0];
        var others = sheets.Skip(1).Where(one => one.Header.Known >= 2).Select(one => one.Sheet).ToList();
        if (header.Known == 0 && others.Count > 0)
        {
            throw new InputException(
                "sheet",
                $"No visible sheet has a table. To read the hidden one, give sheet={Names.Shorten(others[0].Name)}."
            );
        }

        best.FillMerged(header.Row.Number);
        var names = others.Select(sheet => sheet.IsHidden ? $"{sheet.Name} (hidden)" : sheet.Name);
        var message =
            $"The sheet {Names.Quote(best.Name)} was read, and not {Names.Some(names)}: choose with the sheet option.";
        return new TableSource(() => best.Rows, _ => best.Rows.Count, header)
        {
            Warnings = others.Count == 0 ? [] : [new Warning(WarningCodes.InputIgnored, message) { Path = "sheet" }],
        };
    }

    private bool HasEvenRows()
    {
        var rows = Read().Where(row => row.Number > Header.Row.Number && !row.IsEmpty).Take(JudgedRows).ToList();
        return 2 * rows.Count(row => row.Cells.Length == Header.Row.Cells.Length) > rows.Count;
    }
}
