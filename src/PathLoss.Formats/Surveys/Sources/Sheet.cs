using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>Cells that are merged down one column. Rows and columns count from 0.</summary>
internal sealed record MergedCells(int Column, int FromRow, int ToRow);

/// <summary>One sheet of a workbook: its rows that hold something, and its merged cells.</summary>
internal sealed record Sheet(string Name, List<Row> Rows, List<MergedCells> Merged)
{
    public const int MaxCells = 4_000_000;
    public const int MaxSheets = 100;

    public bool IsHidden { get; init; }

    public static void RequireWithinLimits(long cellCount, long width)
    {
        if (cellCount > MaxCells || width > Row.MaxColumns)
        {
            throw UserFile.Fault(
                $"The workbook is over the limit of {MaxCells} cells or {Row.MaxColumns} columns. Save it as CSV."
            );
        }
    }

    /// <summary>A value merged down a column, as a floor often is, holds for each of its rows.</summary>
    public void FillMerged(int headerRow)
    {
        var indexes = Rows.Index().ToDictionary(pair => pair.Item.Number - 1, pair => pair.Index);
        var budget = MaxCells;
        foreach (var range in Merged)
        {
            var column = range.Column;
            var text = indexes.TryGetValue(range.FromRow, out var first) ? Rows[first][column] : "";
            if (text.Length == 0 || range.FromRow < headerRow)
            {
                continue;
            }

            for (var i = first + 1; i < Rows.Count && Rows[i].Number - 1 <= range.ToRow; i++)
            {
                var cells = Rows[i].Cells;
                budget -= 1 + Math.Max(column - cells.Length, 0);
                if (budget < 0)
                {
                    throw UserFile.Fault($"The workbook merges over the limit of {MaxCells} cells. Save it as CSV.");
                }

                cells = column < cells.Length ? cells : [.. cells, .. Enumerable.Repeat("", column + 1 - cells.Length)];
                cells[column] = text;
                Rows[i] = Rows[i] with { Cells = cells };
            }
        }
    }
}
