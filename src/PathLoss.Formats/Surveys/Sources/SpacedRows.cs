using System.Text.RegularExpressions;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>Text whose cells are set apart by spaces, as programs print tables.</summary>
internal sealed partial class SpacedRows(UserFile file, Regex gap)
{
    /// <summary>Where headings have spaces in them, the gaps are wider; so that way is tried first.</summary>
    public static IEnumerable<SpacedRows> WaysToRead(UserFile file) => [new(file, WideGap()), new(file, AnyGap())];

    public IEnumerable<Row> Read()
    {
        using var text = file.OpenText();
        for (var number = 1; text.ReadLine() is { } line; number++)
        {
            // NumPy and gnuplot write the header as a comment.
            var cells = line.Length > Row.MaxChars ? null : gap.Split(Row.Trim(line).TrimStart('#', ' '));
            yield return cells is { Length: <= Row.MaxColumns }
                ? new Row(number, Array.ConvertAll(cells, cell => cell.Trim('"')))
                : throw UserFile.Fault(
                    $"Row {number} is over the limit of {Row.MaxChars} characters or {Row.MaxColumns} columns."
                );
        }
    }

    public int CountRows(int atMost) => Read().Where(row => !row.IsEmpty).Take(atMost + 1).Count();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    // A unit in brackets stays with its heading.
    [GeneratedRegex(@"(?<!\s)\s+(?![\s(\[])")]
    private static partial Regex AnyGap();
}
