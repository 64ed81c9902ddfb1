using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>Roughly what some walls enclose: the cells of a coarse grid that cannot be reached from its edge.</summary>
internal sealed class WallFootprint
{
    private const int MostCellsAcross = 100;

    /// <summary>A wall blocks the cells beside it too, which closes doorways up to about three cells wide.</summary>
    private const double LeastCellM = 1;

    private const int Margin = 3;

    private readonly Envelope box;
    private readonly double cellM;
    private readonly bool[,] isOutside;

    public WallFootprint(IEnumerable<Stroke> walls, Envelope box)
    {
        this.box = box;
        cellM = Math.Max(LeastCellM, box.MaxExtent / MostCellsAcross);
        var (lastX, lastY) = CellOf(new Point2(box.MaxX, box.MaxY));
        var isBlocked = new bool[lastX + Margin + 1, lastY + Margin + 1];
        var reach = box.Copy();
        reach.ExpandBy(cellM / 2);
        foreach (var wall in walls.Select(wall => wall.Inside(reach)).OfType<Stroke>().Where(wall => wall.Length > 0))
        {
            for (var alongM = 0.0; alongM < wall.Length + cellM; alongM += cellM)
            {
                foreach (var (x, y) in Around(CellOf(wall.At(Math.Min(alongM, wall.Length)))))
                {
                    isBlocked[x, y] = true;
                }
            }
        }

        isOutside = Flood(isBlocked);
        var cells = Enumerable
            .Range(Margin, lastX - Margin + 1)
            .SelectMany(_ => Enumerable.Range(Margin, lastY - Margin + 1), (x, y) => (x, y));
        Share = cells.Average(cell => Around(cell).Any(near => isOutside[near.X, near.Y]) ? 0.0 : 1);
    }

    /// <summary>How much of the box is enclosed, from 0 to 1.</summary>
    public double Share { get; }

    /// <summary>Whether a point is enclosed, or beside a wall.</summary>
    public bool IsNear(Point2 point) => box.Covers(point.X, point.Y) && CellOf(point) is var (x, y) && !isOutside[x, y];

    private static IEnumerable<(int X, int Y)> Around((int X, int Y) cell) =>
        Enumerable.Range(0, 9).Select(i => (cell.X + (i % 3) - 1, cell.Y + (i / 3) - 1));

    private static bool[,] Flood(bool[,] isBlocked)
    {
        var isReached = new bool[isBlocked.GetLength(0), isBlocked.GetLength(1)];
        var waiting = new Stack<(int X, int Y)>([(0, 0)]);
        while (waiting.TryPop(out var cell))
        {
            var (x, y) = cell;
            var isOnGrid = x >= 0 && y >= 0 && x < isBlocked.GetLength(0) && y < isBlocked.GetLength(1);
            if (isOnGrid && !isBlocked[x, y] && !isReached[x, y])
            {
                isReached[x, y] = true;
                waiting.Push((x - 1, y));
                waiting.Push((x + 1, y));
                waiting.Push((x, y - 1));
                waiting.Push((x, y + 1));
            }
        }

        return isReached;
    }

    private (int X, int Y) CellOf(Point2 point) =>
        (
            Margin + (int)Math.Floor((point.X - box.MinX) / cellM),
            Margin + (int)Math.Floor((point.Y - box.MinY) / cellM)
        );
}
