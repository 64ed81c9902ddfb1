using PathLoss.Formats.Plans.Ifc.Floors;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>Turns the patches of a wall into one storey's pieces, which do not overlap.</summary>
internal static class WallPieces
{
    private const double SmallestM = 0.002;

    public static IEnumerable<PlanWall> Of(WallLine line, Storey storey, WorkBudget budget)
    {
        var patches = line
            .Patches.Select(patch => patch with { Heights = storey.Within(patch.Heights) })
            .Where(patch => !patch.Heights.IsEmpty && !patch.Along.IsEmpty)
            .ToList();
        budget.Spend((50L * line.Patches.Count) + (20L * patches.Count * patches.Count));
        var pieces = new List<Patch>();
        var open = new Dictionary<(Extent, string), int>();
        foreach (var along in Parts(patches.Select(patch => patch.Along)))
        {
            foreach (var piece in Column(patches.FindAll(patch => patch.Along.Holds(along.Middle)), along, budget))
            {
                var key = (piece.Heights, piece.Material);
                if (open.TryGetValue(key, out var i) && pieces[i].Along.To == along.From)
                {
                    pieces[i] = piece with { Along = along with { From = pieces[i].Along.From } };
                }
                else
                {
                    open[key] = pieces.Count;
                    pieces.Add(piece);
                }
            }
        }

        return pieces.Where(piece => IsWorthKeeping(piece, storey)).Select(piece => ToWall(line, piece, storey));
    }

    /// <summary>
    /// An empty opening is kept only as a doorway or hatch, where it keeps the room's outline closed.
    /// </summary>
    private static bool IsWorthKeeping(Patch piece, Storey storey) =>
        piece.Material != ElementMaterials.Opening || piece.Heights.Holds(Math.Min(Storey.CutHeightM, storey.HeightM));

    private static List<Extent> Parts(IEnumerable<Extent> intervals) =>
        Extent.Between(intervals.SelectMany(interval => new[] { interval.From, interval.To }), SmallestM);

    private static List<Patch> Column(List<Patch> patches, Extent along, WorkBudget budget)
    {
        budget.Spend(20L * patches.Count * patches.Count);
        var column = new List<Patch>();
        foreach (var heights in Parts(patches.Select(patch => patch.Heights)))
        {
            if (patches.FindLast(patch => patch.Heights.Holds(heights.Middle)) is not { } top)
            {
                continue;
            }

            if (column is [.., var below] && below.Material == top.Material && below.Heights.To == heights.From)
            {
                column[^1] = below with { Heights = heights with { From = below.Heights.From } };
            }
            else
            {
                column.Add(new Patch(along, heights, top.Material));
            }
        }

        return column;
    }

    private static PlanWall ToWall(WallLine line, Patch piece, Storey storey)
    {
        var from = line.At(piece.Along.From);
        var to = line.At(piece.Along.To);
        return new PlanWall
        {
            From = ImportJob.Point(from.X, from.Y),
            To = ImportJob.Point(to.X, to.Y),
            Material = piece.Material,
            BottomM = piece.Heights.From > 0 ? piece.Heights.From : null,
            TopM = piece.Heights.To < storey.HeightM ? piece.Heights.To : null,
        };
    }
}
