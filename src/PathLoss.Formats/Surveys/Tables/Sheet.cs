using ExcelDataReader;
using PathLoss.Formats.Files;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>One sheet of a workbook: its rows that hold something, and its merged cells.</summary>
internal sealed record Sheet(string Name, List<Row> Rows, CellRange[] Merged)
{
    /// <summary>A value merged down a column, as a floor often is, holds for each of its rows.</summary>
    public void FillMerged(int headerRow)
    {
        var indexes = Rows.Index().ToDictionary(pair => pair.Item.Number - 1, pair => pair.Index);
        var budget = Workbook.MaxCells;
        foreach (var range in Merged.Where(range => range.FromColumn == range.ToColumn && range.FromColumn >= 0))
        {
            var column = range.FromColumn;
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
                    throw UserFile.Fault(
                        $"The workbook merges over the limit of {Workbook.MaxCells} cells. Save it as CSV."
                    );
                }

                cells = column < cells.Length ? cells : [.. cells, .. Enumerable.Repeat("", column + 1 - cells.Length)];
                cells[column] = text;
                Rows[i] = Rows[i] with { Cells = cells };
            }
        }
    }
}
