using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Direct;

/// <summary>
/// A link whose walls are counted up and down along a row. The model is given it again only when it has changed.
/// </summary>
internal sealed class CountedLink
{
    private readonly PlacedTransmitter source;
    private readonly Location receiver;
    private readonly PreparedModel model;
    private readonly Floor floor;
    private readonly FloorSlab[] spanned;
    private readonly bool[] isPierced;
    private readonly int[] counts;
    private readonly List<WallCrossing> walls = [];
    private readonly Dictionary<(int Kind, int Count), WallCrossing> crossings = [];
    private Link link;
    private bool isStale = true;

    public CountedLink(PlanJob job, PlacedTransmitter source, CellLattice cells)
    {
        this.source = source;
        receiver = cells.First;
        model = job.ModelOf(source).Copy();
        floor = job.Project.FloorAt(cells.Level);
        spanned = source.SlabsTowards(receiver);
        isPierced = new bool[spanned.Length];
        counts = new int[source.Crossings.Length];
        link = NewLink();
    }

    public void ClearWalls()
    {
        Array.Clear(counts);
        isStale = true;
    }

    public void AddWalls(int kind, int count)
    {
        counts[kind] += count;
        isStale = true;
    }

    /// <summary>The model, bound to the walls so far and the slabs on the way to a cell.</summary>
    public PreparedModel ModelTo(in Point3 cell)
    {
        var slabsChanged = false;
        for (var i = 0; i < spanned.Length; i++)
        {
            var isNowPierced = spanned[i].IsPiercedBy(source.Location.Point, cell);
            slabsChanged |= isNowPierced != isPierced[i];
            isPierced[i] = isNowPierced;
        }

        if (slabsChanged || isStale)
        {
            link = slabsChanged ? NewLink() : link;
            Bind();
        }

        return model;
    }

    private Link NewLink() =>
        source.LinkTo(receiver, [.. spanned.Where((_, i) => isPierced[i])]) with
        {
            Walls = walls,
        };

    private void Bind()
    {
        walls.Clear();
        for (var kind = 0; kind < counts.Length; kind++)
        {
            if (counts[kind] > 0)
            {
                if (!crossings.TryGetValue((kind, counts[kind]), out var crossing))
                {
                    crossing = crossings[(kind, counts[kind])] = source.Crossings[kind] with { Count = counts[kind] };
                }

                walls.Add(crossing);
            }
        }

        model.Bind(link, floor, explanation: null);
        isStale = false;
    }
}
