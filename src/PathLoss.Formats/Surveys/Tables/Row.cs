namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A row of a table, numbered as a spreadsheet would number it, with its cells trimmed.</summary>
internal readonly record struct Row(int Number, string[] Cells)
{
    public const int MaxColumns = 500;
    public const int MaxChars = 1 << 16;

    /// <summary>The text that stands for a workbook's formula with no saved value.</summary>
    public const string UnsavedFormula = "#FORMULA!";

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Length == 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static string Trim(string cell) =>
        cell.StartsWith('\uFEFF') ? cell[1..].Trim() : cell.Trim().TrimEnd('\u001A');
}
