using System.Globalization;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>Excel's workbooks: xlsx, and the older xls.</summary>
internal sealed class ExcelWorkbook : IWorkbookFormat
{
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public bool Recognises(UserFile file)
    {
        using var archive = file.IsZip ? file.OpenZip() : null;
        return archive?.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase))
            ?? file.Bytes.AsSpan().StartsWith(CompoundFileSignature);
    }

    public List<Sheet> Read(UserFile file, FileLimits limits)
    {
        using var archive = file.IsZip ? file.OpenZip() : null;
        if (archive is not null)
        {
            UserFile.RequireExpandable(archive.Entries, limits);
        }

        try
        {
            using var reader = archive is null
                ? ExcelReaderFactory.CreateBinaryReader(file.Open())
                : ExcelReaderFactory.CreateOpenXmlReader(file.Open());
            return ReadSheets(reader, archive is null ? null : new FailedFormulas(archive));
        }
        catch (InvalidPasswordException)
        {
            throw UserFile.Fault("The workbook has a password. Save it without one, or as CSV.");
        }
        catch (Exception exception) when (exception is not (InputException or OutOfMemoryException))
        {
            // The reader throws many kinds of exception at a damaged workbook.
            throw UserFile.Fault(
                archive is null
                    ? "The file is an Office file that has a password, is damaged, or is no workbook. "
                        + "Save the table as xlsx with no password, or as CSV."
                    : "The file is an xlsx workbook that is damaged. Save it again, or as CSV."
            );
        }
    }

    private static List<Sheet> ReadSheets(IExcelDataReader reader, FailedFormulas? failed)
    {
        var sheets = new List<Sheet>();
        var cellCount = 0L;
        do
        {
            var rows = new List<Row>();
            var formulas = failed?.Of(reader.Name);
            for (var number = 1; reader.Read(); number++)
            {
                var cells = ReadCells(reader, [.. formulas?[number] ?? []]);
                cellCount += cells.Length + (reader.FieldCount / 100) + 1;
                Sheet.RequireWithinLimits(cellCount, cells.Length);
                if (cells.Length > 0)
                {
                    rows.Add(new Row(number, cells));
                }
            }

            var merged = (reader.MergeCells ?? [])
                .Where(range => range.FromColumn == range.ToColumn && range.FromColumn >= 0)
                .Select(range => new MergedCells(range.FromColumn, range.FromRow, range.ToRow));
            var isHidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(new Sheet(reader.Name, rows, [.. merged]) { IsHidden = isHidden });
        } while (sheets.Count < Sheet.MaxSheets && reader.NextResult());
        return sheets;
    }

    private static string[] ReadCells(IExcelDataReader reader, List<(int Column, string Text)> failed)
    {
        var width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1))
        {
            width--;
        }

        width = Math.Max(width, failed.Select(cell => cell.Column + 1).DefaultIfEmpty().Max());
        Sheet.RequireWithinLimits(0, width);
        var cells = Enumerable
            .Range(0, width)
            .Select(i => i < reader.FieldCount ? Text(reader.GetValue(i)) : "")
            .ToArray();
        failed.ForEach(cell => cells[cell.Column] = cell.Text);
        return cells;
    }

    private static string Text(object? value) =>
        value is DateTime time
            ? time.ToString("s", CultureInfo.InvariantCulture)
            : Row.Trim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
}
