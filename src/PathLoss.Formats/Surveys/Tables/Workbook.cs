using System.Globalization;
using ExcelDataReader;
using PathLoss.Formats.Files;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The sheets of an xlsx workbook.</summary>
internal static class Workbook
{
    public const int MaxCells = 4_000_000;

    private const int MaxSheets = 100;

    public static List<Sheet> Read(UserFile file, FileLimits limits)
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

    private static List<Sheet> Sheets(UserFile file, FailedFormulas failed)
    {
        var sheets = new List<Sheet>();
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

            sheets.Add(new Sheet(reader.Name, rows, reader.MergeCells ?? []));
        } while (sheets.Count < MaxSheets && reader.NextResult());
        return sheets;
    }

    private static string Text(object? value) =>
        value is DateTime time
            ? time.ToString("s", CultureInfo.InvariantCulture)
            : Row.Trim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
}
