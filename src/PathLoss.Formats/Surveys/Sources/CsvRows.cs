using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;
using Sylvan.Data.Csv;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>Separated text, read afresh each time so that a million rows are never held at once.</summary>
internal sealed class CsvRows(UserFile file, char separator)
{
    public const string Separators = ",;\t|";

    /// <summary>The separator that a first line of <c>sep=;</c> declares.</summary>
    public static char? Declared(UserFile file) =>
        file.Start.TrimStart('"') is { Length: > 4 } start
        && start.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        && (Separators + " :").Contains(start[4])
            ? start[4]
            : null;

    public IEnumerable<Row> Read()
    {
        foreach (var (number, reader) in Records())
        {
            var cells = new string[reader.RowFieldCount];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = Row.Trim(reader.GetString(i));
            }

            yield return new Row(number, cells);
        }
    }

    /// <summary>
    /// Reads the whole file without keeping it, so that a fault in it is found before any answer starts.
    /// </summary>
    public int CountRows(int atMost)
    {
        var count = 0;
        var openAt = 0;
        foreach (var (number, reader) in Records())
        {
            var record = reader.GetRawRecordSpan();
            if (openAt == 0 && record.Trim().ContainsAny('\n', '\r'))
            {
                openAt =
                    record.Count('"') % 2 == 1 || SwallowsRows(record.ToString(), reader.RowFieldCount) ? number : 0;
            }

            count += record.IsWhiteSpace() ? 0 : 1;
            if (count > atMost)
            {
                break;
            }
        }

        return openAt == 0
            ? count
            : throw UserFile.Fault(
                $"Row {openAt} opens a quotation mark that is never closed in that row, "
                    + "and hides the rows after it. Remove it."
            );
    }

    /// <summary>
    /// Whether the lines inside a quoted cell are rows, as between two ditto marks, and not a long note.
    /// </summary>
    private bool SwallowsRows(string record, int width)
    {
        static bool IsFigure(string cell) => Numbers.Parse(cell, '.') is not null;
        var lines = record
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(separator))
            .ToList();
        return lines[0].Length >= width
            && lines
                .Skip(1)
                .Any(line =>
                    line.Length == width
                    && line.Zip(lines[0]).Any(pair => IsFigure(pair.First) && IsFigure(pair.Second))
                );
    }

    private IEnumerable<(int Number, CsvDataReader Reader)> Records()
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = separator,
            CsvStyle = CsvStyle.Lax,
            BufferSize = Row.MaxChars,
            MaxBufferSize = Row.MaxChars,
            Comment = '\0',
        };
        var number = 0;
        using var text = file.OpenText();
        using var reader = Guard(() => CsvDataReader.Create(text, options));
        Func<bool> read = reader.Read;
        while (Guard(read))
        {
            number++;
            yield return reader.RowFieldCount <= Row.MaxColumns
                ? (number, reader)
                : throw UserFile.Fault($"Row {number} has over the limit of {Row.MaxColumns} columns.");
        }

        T Guard<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (CsvFormatException)
            {
                throw UserFile.Fault(
                    $"Row {number + 1} is over the limit of {Row.MaxChars} characters, "
                        + "or has an unclosed quotation mark."
                );
            }
        }
    }
}
