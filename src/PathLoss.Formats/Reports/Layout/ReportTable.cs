using PathLoss.Formats.Images;
using PathLoss.Formats.Images.Lettering;
using SkiaSharp;
using static PathLoss.Formats.Reports.Layout.ReportPages;

namespace PathLoss.Formats.Reports.Layout;

/// <summary>A column of a table: its heading, and its cell for a row.</summary>
internal sealed record Column<TRow>(string Heading, Func<TRow, string> Cell, bool IsNumber = false);

/// <summary>Tables whose cells wrap, and whose headings repeat on each page.</summary>
internal static class ReportTable
{
    private const float Padding = 3;

    private static readonly TextStyle CellStyle = new(8, Palettes.Ink);
    private static readonly TextStyle HeadingStyle = new(7.5f, Palettes.Ink, IsBold: true);
    private static readonly SKColor HeadingFill = new(0xEE, 0xF1, 0xF4);

    /// <summary>Draws a table. A column that is empty in every row is left out.</summary>
    public static void Table<TRow>(this ReportPages pages, IReadOnlyList<TRow> rows, params Column<TRow>[] all)
    {
        var columns = Array.FindAll(all, column => rows.Any(row => column.Cell(row).Length > 0));
        var widths = Widths(columns, rows);
        List<List<string>> Lines(TextStyle style, Func<Column<TRow>, string> cell) =>
            [.. columns.Select((column, i) => style.Wrap(cell(column), widths[i] - (2 * Padding)))];
        var headings = Lines(HeadingStyle, column => column.Heading);
        foreach (var (i, row) in rows.Index())
        {
            var cells = Lines(CellStyle, column => column.Cell(row));
            if (pages.Need(Height(cells) + (i == 0 ? Height(headings) : 0)) || i == 0)
            {
                pages.Pen.Box(SKRect.Create(Left, pages.Y, Width, Height(headings)), HeadingFill);
                Draw(headings, HeadingStyle);
            }

            Draw(cells, CellStyle);
        }

        pages.Y += 8;

        void Draw(List<List<string>> cells, TextStyle style)
        {
            var left = Left;
            foreach (var (i, lines) in cells.Index())
            {
                foreach (var (n, line) in lines.Index())
                {
                    var x = columns[i].IsNumber ? left + widths[i] - Padding - style.Width(line) : left + Padding;
                    style.Draw(
                        pages.Pen.Canvas,
                        line,
                        new SKPoint(x, pages.Y + Padding + CellStyle.Size * (1 + (n * Leading)))
                    );
                }

                left += widths[i];
            }

            pages.Y += Height(cells);
            pages.Pen.Line([new(Left, pages.Y), new(Left + Width, pages.Y)], Rule, 0.5f);
        }
    }

    /// <summary>
    /// Each column gets room for its longest word, and shares the rest by how much more it could use.
    /// </summary>
    private static float[] Widths<TRow>(Column<TRow>[] columns, IReadOnlyList<TRow> rows)
    {
        const float LongestWord = 70;
        const float Gap = (2 * Padding) + 1;
        var needs = Array.ConvertAll(columns, column =>
        {
            var cells = rows.Select(column.Cell).Distinct().ToList();
            var word = cells.SelectMany(cell => cell.Split(' ')).Distinct().Max(CellStyle.Width);
            var least = Math.Max(Math.Min(word, LongestWord), column.Heading.Split(' ').Max(HeadingStyle.Width));
            var most = Math.Clamp(
                Math.Max(
                    cells.Max(CellStyle.Width),
                    column.Heading.Length > 12 ? HeadingStyle.Width(column.Heading) : 0
                ),
                least,
                Width
            );
            return (Least: least + Gap, More: most - least);
        });
        var spare = Width - needs.Sum(need => need.Least);
        var granted = Math.Clamp(spare / Math.Max(needs.Sum(need => need.More), 1), 0, 1);
        var widths = Array.ConvertAll(needs, need => need.Least + (granted * need.More));
        var scale = Width / widths.Sum();
        return Array.ConvertAll(widths, width => width * scale);
    }

    private static float Height(List<List<string>> cells) =>
        (cells.Max(lines => lines.Count) * CellStyle.Size * Leading) + (2 * Padding) - 1;
}
