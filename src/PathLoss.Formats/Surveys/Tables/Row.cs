namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A row of a table, numbered as a spreadsheet would number it, with its cells trimmed.</summary>
internal readonly record struct Row(int Number, string[] Cells)
{
    public const int MaxColumns = 500;
    public const int MaxChars = 1 << 16;

    /// <summary>The text that stands for a workbook's formula with no saved value.</summary>
    public const string UnsavedFormula = "#FORMULA!";

    // A byte-order mark, DOS's end of file, and what fixed-width exports pad with.
    private static readonly char[] Padding = ['\uFEFF', '\u001A', '\0'];

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Length == 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static string Trim(string cell) => cell.Trim().Trim(Padding).Trim();
}
