using ExcelDataReader;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The sheets of an xlsx workbook.</summary>
internal static class Workbook
{
    private const int MaxSheets = 100;
    private const int MaxCells = 4_000_000;

    public static List<(string Name, List<Row> Rows)> Read(UserFile file, FileLimits limits)
    {
        using var archive = file.OpenZip();
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            throw UserFile.Fault("The file is a zip archive, but not an xlsx workbook. Send CSV, TSV or xlsx.");
        }

        UserFile.RequireExpandable(archive.Entries, limits);

        try
        {
            return Sheets(file, new FailedFormulas(archive));
        }
        catch (Exception exception) when (exception is not (InputException or OutOfMemoryException))
        {
            // The reader throws many kinds of exception at a damaged workbook.
            throw UserFile.Fault("The file is an xlsx workbook that is damaged. Save it again, or as CSV.");
        }
    }

    private static List<(string, List<Row>)> Sheets(UserFile file, FailedFormulas failed)
    {
        var sheets = new List<(string, List<Row>)>();
        var cellCount = 0L;
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.Open());
        do
        {
            var rows = new List<Row>();
            var formulas = failed.Of(reader.Name);
            for (var number = 1; reader.Read(); number++)
            {
                var width = reader.FieldCount;
                while (width > 0 && reader.IsDBNull(width - 1))
                {
                    width--;
                }

                width = Math.Max(width, formulas[number].Select(cell => cell.Column + 1).DefaultIfEmpty().Max());
                cellCount += width + (reader.FieldCount / 100) + 1;
                if (cellCount > MaxCells || width > Table.MaxColumns)
                {
                    throw UserFile.Fault(
                        $"The workbook is over the limit of {MaxCells} cells or {Table.MaxColumns} columns. "
                            + "Save it as CSV."
                    );
                }

                if (width > 0)
                {
                    var cells = Enumerable
                        .Range(0, width)
                        .Select(i => i < reader.FieldCount ? Text(reader.GetValue(i)) : "")
                        .ToArray();
                    foreach (var (column, text) in formulas[number])
                    {
                        cells[column] = text;
                    }

                    rows.Add(new Row(number, cells));
                }
            }

            FillMerged(rows, reader.MergeCells ?? []);
            sheets.Add((reader.Name, rows));
        } while (sheets.Count < MaxSheets && reader.NextResult());
        return sheets;
    }

    /// <summary>A value merged down a column, as a floor often is, holds for each of its rows.</summary>
    private static void FillMerged(List<Row> rows, CellRange[] merged)
    {
        var indexes = rows.Index().ToDictionary(pair => pair.Item.Number - 1, pair => pair.Index);
        var budget = MaxCells;
        foreach (var range in merged.Where(range => range.FromColumn == range.ToColumn && range.FromColumn >= 0))
        {
            var column = range.FromColumn;
            var text = indexes.TryGetValue(range.FromRow, out var first) ? rows[first][column] : "";
            if (text.Length == 0 || Headings.Read(text) is not null)
            {
                continue;
            }

            for (var i = first + 1; i < rows.Count && rows[i].Number - 1 <= range.ToRow; i++)
            {
                var cells = rows[i].Cells;
                budget -= 1 + Math.Max(column - cells.Length, 0);
                if (budget < 0)
                {
                    throw UserFile.Fault($"The workbook merges over the limit of {MaxCells} cells. Save it as CSV.");
                }

                cells = column < cells.Length ? cells : [.. cells, .. Enumerable.Repeat("", column + 1 - cells.Length)];
                cells[column] = text;
                rows[i] = rows[i] with { Cells = cells };
            }
        }
    }

    private static string Text(object? value) =>
        value is DateTime time
            ? time.ToString("s", CultureInfo.InvariantCulture)
            : Row.Trim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
}
