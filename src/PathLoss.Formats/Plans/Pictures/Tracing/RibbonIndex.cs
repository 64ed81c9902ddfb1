using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>A grid of ribbons that can be added to while it is searched.</summary>
/// <param name="reachM">Every ribbon whose centre line is this near is found, and some that are further.</param>
internal sealed class RibbonIndex(double reachM)
{
    private static readonly List<Ribbon> None = [];

    private readonly Dictionary<(int, int), List<Ribbon>> cells = [];
    private readonly double cellM = 1.5 * reachM;

    public List<Ribbon> All { get; } = [];

    public void Add(Ribbon ribbon)
    {
        All.Add(ribbon);
        foreach (var (x, y) in CellsAlong(ribbon))
        {
            for (var i = 0; i < 9; i++)
            {
                var key = (x + (i % 3) - 1, y + (i / 3) - 1);
                if (!cells.TryGetValue(key, out var cell))
                {
                    cells[key] = [ribbon];
                }
                else if (!ReferenceEquals(cell[^1], ribbon))
                {
                    cell.Add(ribbon);
                }
            }
        }
    }

    public List<Ribbon> Near(Point2 point) => cells.GetValueOrDefault(CellOf(point), None);

    public IEnumerable<Ribbon> Near(Ribbon ribbon) =>
        CellsAlong(ribbon)
            .SelectMany(key => cells.GetValueOrDefault(key, None))
            .Distinct<Ribbon>(ReferenceEqualityComparer.Instance);

    private (int, int) CellOf(Point2 point) => ((int)Math.Floor(point.X / cellM), (int)Math.Floor(point.Y / cellM));

    private IEnumerable<(int, int)> CellsAlong(Ribbon ribbon)
    {
        var steps = (int)(3 * ribbon.LengthM / cellM) + 1;
        return Enumerable.Range(0, steps + 1).Select(i => CellOf(ribbon.At(ribbon.LengthM * i / steps))).Distinct();
    }
}
