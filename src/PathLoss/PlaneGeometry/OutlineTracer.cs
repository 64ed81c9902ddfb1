namespace PathLoss.PlaneGeometry;

/// <summary>
/// Turns an enclosure into polygons. It walks round the inside tiles, finds the wall that each step crosses, and puts
/// a corner where one wall hands over to the next, so the outline follows the walls and not the tiles.
/// </summary>
internal sealed class OutlineTracer
{
    /// <summary>Smaller polygons are columns, or slivers between a wall and what closes a gap in it.</summary>
    private const double SmallestArea = 2 * Vertex.UnitsPerM * Vertex.UnitsPerM;

    private readonly Enclosure enclosure;
    private readonly bool[] isInside;
    private readonly HashSet<int> tracedBelow = [];

    // East, north, west and south, as steps between tiles.
    private readonly int[] moves;

    private OutlineTracer(Enclosure enclosure)
    {
        this.enclosure = enclosure;
        isInside = enclosure.InsideTiles();
        moves = [1, enclosure.Columns, -1, -enclosure.Columns];
    }

    /// <summary>The ground that the walls enclose; null where most of them enclose nothing.</summary>
    public static Region? Trace(Segment[] walls) =>
        Enclosure.Of(walls) is { } enclosure && new OutlineTracer(enclosure).Rings() is { Count: > 0 } rings
            ? new Region(rings)
            : null;

    private List<Vertex[]> Rings()
    {
        var rings = new List<Vertex[]>();
        for (var tile = enclosure.Columns; tile < isInside.Length; tile++)
        {
            if (isInside[tile] && !isInside[tile - enclosure.Columns] && !tracedBelow.Contains(tile))
            {
                rings.Add([.. Corners(WalkRound(tile))]);
            }
        }

        return rings.FindAll(ring => ring.Length > 2 && Region.SignedArea(ring) > SmallestArea);
    }

    /// <summary>Walks anticlockwise from a tile's south side, with the outside on the right.</summary>
    private List<Crossing> WalkRound(int start)
    {
        var crossings = new List<Crossing>();
        var tile = start;
        var heading = 0;
        do
        {
            var right = moves[(heading + 3) % 4];
            crossings.Add(CrossingBetween(tile + right, tile));
            if (heading == 0)
            {
                tracedBelow.Add(tile);
            }

            var ahead = tile + moves[heading];
            (tile, heading) =
                !isInside[ahead] ? (tile, (heading + 1) % 4)
                : isInside[ahead + right] ? (ahead + right, (heading + 3) % 4)
                : (ahead, heading);
        } while (tile != start || heading != 0);

        return crossings;
    }

    private Crossing CrossingBetween(int outsideTile, int insideTile)
    {
        var from = enclosure.CentreOf(outsideTile);
        var to = enclosure.CentreOf(insideTile);
        var wall = enclosure.FirstBarrier(from, to);
        return new Crossing(from.Ahead(to - from, wall?.ShareOf(from, to) ?? 0.5), wall);
    }

    private IEnumerable<Vertex> Corners(List<Crossing> crossings)
    {
        foreach (var (i, here) in crossings.Index())
        {
            var next = crossings[(i + 1) % crossings.Count];
            if (here.Wall is not null && here.Wall == next.Wall)
            {
                continue;
            }

            if (Meeting(here, next) is { } corner)
            {
                yield return corner;
            }
            else
            {
                yield return here.At;
                yield return next.At;
            }
        }
    }

    /// <summary>Where the lines of two walls meet, if that is close by.</summary>
    private Vertex? Meeting(Crossing here, Crossing next)
    {
        if (here.Wall is not { } one || next.Wall is not { } other || one.Along.Cross(other.Along) == 0)
        {
            return null;
        }

        var share = other.ShareOf(one.A, one.B);
        var x = one.A.X + (share * one.Along.X);
        var y = one.A.Y + (share * one.Along.Y);
        return double.Hypot(x - here.At.X, y - here.At.Y) < 4 * enclosure.TileSize
            ? new Vertex((long)Math.Round(x), (long)Math.Round(y))
            : null;
    }

    private readonly record struct Crossing(Vertex At, Segment? Wall);
}
