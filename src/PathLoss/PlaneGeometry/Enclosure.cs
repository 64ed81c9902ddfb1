namespace PathLoss.PlaneGeometry;

/// <summary>
/// The ground that a floor's walls enclose, whatever its shape. Doorways and windows are closed by carrying each wall
/// on to one in line with it, and by joining free ends; what a flood from outside then cannot reach is enclosed.
/// Each thread needs its own.
/// </summary>
internal sealed class Enclosure
{
    private const double FinestStep = 0.25 * Vertex.UnitsPerM;
    private const int MaxArms = 8;
    private const double MaxTiles = 250_000;
    private const double MaxTilesPerSide = 2000;

    /// <summary>How many tiles away a point beside a wall looks for open ground.</summary>
    private const int Sight = 2;
    private const int Margin = 2 * Sight;

    private readonly Vertex corner;
    private readonly double step;
    private readonly int columns;
    private readonly int rows;
    private readonly Tile[] tiles;
    private readonly Segment[] barrierLines;
    private readonly SegmentWalker barriers;

    private Enclosure(Segment[] walls)
    {
        Vertex[] ends = [.. walls.Select(wall => wall.A), .. walls.Select(wall => wall.B)];
        var least = new Vertex(ends.Min(end => end.X), ends.Min(end => end.Y));
        var size = new Vertex(ends.Max(end => end.X), ends.Max(end => end.Y)) - least;
        step = Math.Max(Math.Sqrt((double)size.X * size.Y / MaxTiles), Math.Max(size.X, size.Y) / MaxTilesPerSide);
        step = Math.Max(step, FinestStep);
        corner = new Vertex(least.X - (long)(Margin * step), least.Y - (long)(Margin * step));
        columns = (int)(size.X / step) + 1 + (2 * Margin);
        rows = (int)(size.Y / step) + 1 + (2 * Margin);
        tiles = new Tile[columns * rows];

        Array.ForEach(walls, Draw);
        Segment[] bothWays = [.. walls, .. walls.Select(Reversed)];
        var byStart = bothWays.ToLookup(wall => wall.A);
        var ending = bothWays.Where(wall => !byStart[wall.B].Take(MaxArms).Any(next => Continues(wall, next)));
        Segment[] bridges = [.. ending.Select(Bridge).OfType<Segment>(), .. Openings.Across(walls)];
        Array.ForEach(bridges, Draw);
        barrierLines = [.. walls, .. bridges];
        barriers = new SegmentWalker(new SegmentGrid(barrierLines));
        Flood();
    }

    private enum Tile : byte
    {
        Enclosed,
        Wall,
        Shore,
        Open,
    }

    public int Columns => columns;

    public double TileSize => step;

    /// <summary>Null where most of the walls enclose nothing: it would be a few rooms of many.</summary>
    public static Enclosure? Of(Segment[] walls)
    {
        if (walls.Length == 0)
        {
            return null;
        }

        var enclosure = new Enclosure(walls);
        return walls.Sum(wall => wall.Along.Length() * (enclosure.Adjoins(wall) ? 1 : -1)) > 0 ? enclosure : null;
    }

    /// <summary>For each tile, row by row, whether its centre is enclosed.</summary>
    public bool[] InsideTiles()
    {
        var isInside = new bool[tiles.Length];
        for (var tile = 0; tile < tiles.Length; tile++)
        {
            isInside[tile] = tiles[tile] == Tile.Shore ? Contains(CentreOf(tile)) : tiles[tile] != Tile.Open;
        }

        return isInside;
    }

    public Vertex CentreOf(int tile) =>
        new(corner.X + (long)(((tile % columns) + 0.5) * step), corner.Y + (long)(((tile / columns) + 0.5) * step));

    /// <summary>The first wall, or line across a gap, that is met on the way from one point to another.</summary>
    public Segment? FirstBarrier(Vertex from, Vertex to) =>
        barriers
            .Met(from, to)
            .ToArray()
            .Select(Segment? (i) => barrierLines[i])
            .MinBy(one => one!.Value.ShareOf(from, to));

    private bool Contains(Vertex point)
    {
        var tile = TileAt(point);
        return tile >= 0 && tiles[tile] != Tile.Open && !(tiles[tile] == Tile.Shore && SeesOpenGround(point, tile));
    }

    private static Segment Reversed(Segment wall) => wall with { A = wall.B, B = wall.A };

    /// <summary>Within about 25°, as the chords of a curve do.</summary>
    private static bool Continues(Segment wall, Segment next) =>
        wall.Along.Dot(next.Along) > 0.9 * wall.Along.Length() * next.Along.Length();

    private bool Adjoins(Segment wall)
    {
        var middle = wall.A.Ahead(wall.Along, 0.5);
        var left = new Vertex(-wall.Along.Y, wall.Along.X);
        var share = step / 2 / left.Length();
        return Contains(middle.Ahead(left, share)) || Contains(middle.Ahead(left, -share));
    }

    /// <summary>Negative for a point in the margin or beyond, so that any other tile has all its neighbours.</summary>
    private int TileAt(Vertex point)
    {
        var column = (point.X - corner.X) / step;
        var row = (point.Y - corner.Y) / step;
        var isInside = column >= Sight && column < columns - Sight && row >= Sight && row < rows - Sight;
        return isInside ? ((int)row * columns) + (int)column : -1;
    }

    private void Draw(Segment wall)
    {
        var samples = (int)(wall.Along.Length() / step) + 1;
        for (var i = 0; i <= samples; i++)
        {
            tiles[TileAt(wall.A.Ahead(wall.Along, (double)i / samples))] = Tile.Wall;
        }
    }

    /// <summary>A wall carried on past its end B, to the furthest wall that lies across an opening.</summary>
    private Segment? Bridge(Segment wall)
    {
        var length = wall.Along.Length();
        for (var distance = Openings.Widest; distance > 0; distance -= step)
        {
            var point = wall.B.Ahead(wall.Along, distance / length);
            if (TileAt(point) is >= 0 and var tile && TouchesWall(tile))
            {
                return wall with { A = wall.B, B = point };
            }
        }

        return null;
    }

    private bool TouchesWall(int tile) =>
        tiles.AsSpan(tile - columns - 1, 3).Contains(Tile.Wall)
        || tiles.AsSpan(tile - 1, 3).Contains(Tile.Wall)
        || tiles.AsSpan(tile + columns - 1, 3).Contains(Tile.Wall);

    // The margin is open all round, so a step off the end of a row lands on open ground too.
    private void Flood()
    {
        var waiting = new Stack<int>([0]);
        int[] moves = [-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1];
        const int SideMoves = 4;
        while (waiting.TryPop(out var from))
        {
            for (var move = 0; move < moves.Length; move++)
            {
                var tile = from + moves[move];
                if (tile < 0 || tile >= tiles.Length)
                {
                    continue;
                }

                if (tiles[tile] == Tile.Wall)
                {
                    tiles[tile] = Tile.Shore;
                }
                else if (tiles[tile] == Tile.Enclosed && move < SideMoves)
                {
                    tiles[tile] = Tile.Open;
                    waiting.Push(tile);
                }
            }
        }
    }

    /// <summary>Settles exactly which side of an outer wall a point is on.</summary>
    private bool SeesOpenGround(Vertex point, int tile)
    {
        var (ownRow, ownColumn) = Math.DivRem(tile, columns);
        for (var row = ownRow - Sight; row <= ownRow + Sight; row++)
        {
            for (var column = ownColumn - Sight; column <= ownColumn + Sight; column++)
            {
                var other = (row * columns) + column;
                if (tiles[other] == Tile.Open && barriers.Met(point, CentreOf(other)).IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
