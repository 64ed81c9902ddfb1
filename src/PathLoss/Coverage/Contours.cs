using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>The lines of one value on a map, in plan metres.</summary>
/// <param name="Value">The value. For a layer of steps, the lines enclose the cells with at least so much.</param>
/// <param name="Lines">The lines; a closed one ends at its start.</param>
public sealed record Contour(double Value, IReadOnlyList<IReadOnlyList<(double X, double Y)>> Lines);

/// <summary>Lines of equal value through the cell centres, by marching squares.</summary>
internal static class Contours
{
    private const int MaxLevels = 200;
    private const int MaxPieces = 2_000_000;

    /// <summary>
    /// For values that come in steps: the line half way between the cells that reach each and the rest.
    /// </summary>
    public static List<Contour> AroundSteps(Grid grid, float[] values)
    {
        var steps = values.Where(float.IsFinite).Distinct().Order().ToList();
        var ranks = Array.ConvertAll(values, value => float.IsFinite(value) ? steps.BinarySearch(value) + 0.5f : value);
        return Of(grid, ranks, step: 1)
            .ConvertAll(contour => contour with { Value = Math.Round(steps[(int)contour.Value], 2) });
    }

    public static List<Contour> Of(Grid grid, float[] values, double step)
    {
        // One pass: each square is cut only by the levels between its least and greatest corner.
        var lowest = Math.Floor(values.Where(float.IsFinite).DefaultIfEmpty().Min() / step);
        var pieces = new SortedDictionary<int, List<(int From, int To)>>();
        var count = 0;
        for (var row = 0; row + 1 < grid.Rows; row++)
        {
            for (var cell = row * grid.Columns; cell + 1 < (row + 1) * grid.Columns; cell++)
            {
                ReadOnlySpan<float> corners =
                [
                    values[cell],
                    values[cell + 1],
                    values[cell + grid.Columns + 1],
                    values[cell + grid.Columns],
                ];
                var least = Math.Min(Math.Min(corners[0], corners[1]), Math.Min(corners[2], corners[3]));
                var most = Math.Max(Math.Max(corners[0], corners[1]), Math.Max(corners[2], corners[3]));
                for (
                    var level = Math.Floor(least / step) + 1;
                    level * step <= most && level - lowest <= MaxLevels;
                    level++
                )
                {
                    var list = pieces.TryGetValue((int)level, out var known) ? known : pieces[(int)level] = [];
                    Cut(corners, level * step, cell, grid.Columns, list);
                    if (++count > MaxPieces)
                    {
                        throw new InputException(
                            "contourStepDb",
                            $"The contours pass the limit of {MaxPieces} pieces: use a larger step or cell."
                        );
                    }
                }
            }
        }

        return
        [
            .. pieces.Select(pair => new Contour(
                Math.Round(pair.Key * step, 6),
                Chain(pair.Value, edge => Point(grid, values, pair.Key * step, edge))
            )),
        ];
    }

    /// <summary>
    /// An edge is twice its south or west cell, plus one if it runs north. Pieces keep high values on one side.
    /// </summary>
    private static void Cut(ReadOnlySpan<float> corners, double level, int cell, int columns, List<(int, int)> pieces)
    {
        ReadOnlySpan<int> edges = [2 * cell, (2 * (cell + 1)) + 1, 2 * (cell + columns), (2 * cell) + 1];
        for (var side = 0; side < 4; side++)
        {
            if (corners[side] < level && corners[(side + 1) % 4] >= level)
            {
                var exit = side + 1;
                while (corners[(exit + 1) % 4] >= level)
                {
                    exit++;
                }

                pieces.Add((edges[side], edges[exit % 4]));
            }
        }
    }

    private static (double X, double Y) Point(Grid grid, float[] values, double level, int edge)
    {
        var cell = edge / 2;
        var runsNorth = edge % 2 == 1;
        var share =
            (level - values[cell]) / (values[cell + (runsNorth ? grid.Columns : 1)] - values[cell]) * grid.ResolutionM;
        return (
            grid.X(cell % grid.Columns) + (runsNorth ? 0 : share),
            grid.Y(cell / grid.Columns) + (runsNorth ? share : 0)
        );
    }

    private static List<List<(double X, double Y)>> Chain(
        List<(int From, int To)> pieces,
        Func<int, (double, double)> pointOf
    )
    {
        var next = pieces.ToDictionary(piece => piece.From, piece => piece.To);
        var reached = pieces.Select(piece => piece.To).ToHashSet();
        var lines = new List<List<(double X, double Y)>>();

        // Open lines first, from their starts at the grid's edge; what is left is rings.
        foreach (var start in pieces.Select(piece => piece.From).OrderBy(reached.Contains).Where(next.ContainsKey))
        {
            var line = new List<(double X, double Y)> { pointOf(start) };
            var edge = start;
            while (next.Remove(edge, out edge))
            {
                line.Add(pointOf(edge));
            }

            lines.Add(line);
        }

        return lines;
    }
}
