using PathLoss.Coverage;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Text;

namespace PathLoss.Design.Assessing;

/// <summary>Joins the failing cells of a floor into gaps.</summary>
internal sealed class GapFinder(CellLattice cells)
{
    // For each failing cell, the criteria that it fails, as an index into the list; 0 for the others.
    private readonly int[] causesOfCell = new int[cells.Count];
    private readonly List<string[]> causes =
    [
        [],
    ];

    public void Mark(int[] members, byte[] failures, Criteria criteria)
    {
        var known = new Dictionary<byte, int> { [0] = 0 };
        for (var i = 0; i < members.Length; i++)
        {
            if (known.TryAdd(failures[i], causes.Count))
            {
                causes.Add([.. criteria.NamesOf(failures[i])]);
            }

            causesOfCell[members[i]] = known[failures[i]];
        }
    }

    public IEnumerable<Gap> Largest(int count)
    {
        var isTaken = new bool[cells.Count];
        var patches = new List<List<int>>();
        for (var cell = 0; cell < cells.Count; cell++)
        {
            if (causesOfCell[cell] > 0 && !isTaken[cell])
            {
                patches.Add(Flood(cell, isTaken));
            }
        }

        return patches.OrderByDescending(patch => patch.Count).Take(count).Select(Describe);
    }

    private List<int> Flood(int start, bool[] isTaken)
    {
        List<int> patch = [start];
        isTaken[start] = true;
        for (var next = 0; next < patch.Count; next++)
        {
            var cell = patch[next];
            var column = cell % cells.Columns;
            ReadOnlySpan<int> beside =
            [
                column > 0 ? cell - 1 : -1,
                column + 1 < cells.Columns ? cell + 1 : -1,
                cell - cells.Columns,
                cell + cells.Columns,
            ];
            foreach (var other in beside)
            {
                if (other >= 0 && other < cells.Count && causesOfCell[other] > 0 && !isTaken[other])
                {
                    isTaken[other] = true;
                    patch.Add(other);
                }
            }
        }

        return patch;
    }

    private Gap Describe(List<int> patch)
    {
        var grid = cells.Grid;
        double X(int cell) => grid.X(cell % grid.Columns);
        double Y(int cell) => grid.Y(cell / grid.Columns);

        var (middleX, middleY) = (patch.Average(X), patch.Average(Y));
        var middle = patch.MinBy(cell => Physics.Quadrature(X(cell) - middleX, Y(cell) - middleY));
        var halfM = grid.ResolutionM / 2;
        var counts = patch
            .CountBy(cell => causesOfCell[cell])
            .SelectMany(kind => causes[kind.Key], (kind, name) => (Name: name, Cells: kind.Value))
            .GroupBy(one => one.Name, one => one.Cells);
        return new Gap
        {
            Level = cells.Level,
            X = Rounding.Metres(X(middle)),
            Y = Rounding.Metres(Y(middle)),
            AreaM2 = Math.Round(patch.Count * grid.ResolutionM * grid.ResolutionM, 2),
            Bounds = new Bounds
            {
                MinX = Rounding.Metres(patch.Min(X) - halfM),
                MinY = Rounding.Metres(patch.Min(Y) - halfM),
                MaxX = Rounding.Metres(patch.Max(X) + halfM),
                MaxY = Rounding.Metres(patch.Max(Y) + halfM),
            },
            Causes = [.. counts.OrderByDescending(cause => cause.Sum()).Select(cause => cause.Key)],
        };
    }
}
