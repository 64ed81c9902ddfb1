using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// Walks along rows keeping count of the walls in the way, and asks the model for each cell. One per thread.
/// </summary>
internal sealed class RowSweep(PreparedModel model, CellLattice cells, SourceShadows shadows, CoverageMap map)
{
    private readonly int columns = cells.Grid.Columns;

    // For each column, a chain of the changes in wall counts that happen there.
    private readonly int[] lastChange = new int[cells.Grid.Columns + 1];
    private readonly List<(int Kind, int By, int Previous)> changes = [];
    private readonly double[] zoneDbPerM = new double[cells.Grid.Columns];
    private readonly List<WallCrossing> walls = [];
    private readonly List<FloorSlab> floorSlabs = [];
    private readonly Dictionary<(int Kind, int Count), WallCrossing> crossings = [];
    private int[] counts = [];
    private PlacedTransmitter source = null!;
    private Link link = null!;
    private bool decksVary;

    /// <summary>
    /// The slabs between a source and the cells; null where some links pass beside the building and others do not.
    /// </summary>
    public static FloorSlab[]? FixedDecks(PlacedTransmitter source, CellLattice cells)
    {
        var scene = source.Scene;
        var from = source.Location.Point;
        var spanned = Array.FindAll(scene.Slabs, floorSlab => Scene.Spans(floorSlab, from.Z, cells.First.Point.Z));
        var east = cells.Grid.Columns - 1;
        var north = cells.Grid.Rows - 1;
        Point3[] corners =
        [
            cells.PointAt(0, 0),
            cells.PointAt(east, 0),
            cells.PointAt(0, north),
            cells.PointAt(east, north),
        ];
        return spanned.All(floorSlab => corners.All(corner => scene.Pierces(floorSlab, from, corner))) ? spanned : null;
    }

    /// <summary>Offers a server to the cells that it has won or, with no <paramref name="winners"/>, to all.</summary>
    public void Offer(
        int server,
        PlacedTransmitter newSource,
        int[] bands,
        int[]? winners,
        CancellationToken cancellation
    )
    {
        source = newSource;
        shadows.CastFrom(source);
        counts = new int[source.Crossings.Length];
        crossings.Clear();
        floorSlabs.Clear();
        var fixedDecks = FixedDecks(source, cells);
        decksVary = fixedDecks is null;
        floorSlabs.AddRange(fixedDecks ?? []);
        link = source.LinkTo(cells.First, floorSlabs) with { Walls = walls };
        foreach (var band in bands)
        {
            cancellation.ThrowIfCancellationRequested();
            var firstRow = band * CellLattice.BandRows;
            var rows = Math.Min(CellLattice.BandRows, cells.Grid.Rows - firstRow);
            if (winners?.AsSpan(firstRow * columns, rows * columns).Contains(server) == false)
            {
                continue;
            }

            var wallsInBand = shadows.Walls.InBand(band);
            var zonesInBand = shadows.Areas.InBand(band);
            for (var row = firstRow; row < firstRow + rows; row++)
            {
                ReadOnlySpan<int> won = winners is null ? [] : winners.AsSpan(row * columns, columns);
                var span = winners is null ? (0, columns) : (won.IndexOf(server), won.LastIndexOf(server) + 1);
                if (span.Item1 >= 0)
                {
                    ListChanges(row, span, wallsInBand);
                    SumZones(row, span, zonesInBand);
                    Walk(row, span, server, won);
                }
            }
        }
    }

    private void ListChanges(int row, (int Start, int End) span, ReadOnlySpan<int> inBand)
    {
        changes.Clear();
        Array.Clear(counts);
        lastChange.AsSpan(span.Start, span.End - span.Start + 1).Fill(-1);
        foreach (var index in inBand)
        {
            ref readonly var shadow = ref shadows.Walls[index];
            var (start, end) = Clipped(shadow, row, span, shadows.Walls.View);
            if (start < end)
            {
                changes.Add((shadow.Segment.Kind, 1, lastChange[start]));
                lastChange[start] = changes.Count - 1;
                changes.Add((shadow.Segment.Kind, -1, lastChange[end]));
                lastChange[end] = changes.Count - 1;
            }
        }
    }

    private void SumZones(int row, (int Start, int End) span, ReadOnlySpan<int> inBand)
    {
        zoneDbPerM.AsSpan(span.Start, span.End - span.Start).Fill(shadows.StartDbPerM);
        foreach (var index in inBand)
        {
            ref readonly var shadow = ref shadows.Areas[index];
            var (start, end) = Clipped(shadow, row, span, shadows.Areas.View);
            var (dbPerM, first, last) = start < end ? shadows.Step(shadow.Segment) : default;
            for (var column = start; column < end && first < last; column++)
            {
                var share = shadow.Segment.ShareOf(
                    source.Location.Point.At,
                    new Vertex(cells.Xs[column], cells.Ys[row])
                );
                zoneDbPerM[column] += dbPerM * (last - double.MinNative(double.MaxNative(share, first), last));
            }
        }
    }

    private static (int Start, int End) Clipped(in Shadow shadow, int row, (int Start, int End) span, in View view)
    {
        var (start, end) = row >= shadow.FirstRow && row <= shadow.LastRow ? shadow.Columns(row, view) : (0, 0);
        return (Math.Max(start, span.Start), Math.Min(end, span.End));
    }

    private void Walk(int row, (int Start, int End) span, int server, ReadOnlySpan<int> won)
    {
        var isStale = true;
        var y = cells.Grid.Y(row);
        for (var column = span.Start; column < span.End; column++)
        {
            for (var change = lastChange[column]; change >= 0; change = changes[change].Previous)
            {
                counts[changes[change].Kind] += changes[change].By;
                isStale = true;
            }

            if (!won.IsEmpty && won[column] != server)
            {
                continue;
            }

            if ((decksVary && FindDecks(cells.PointAt(column, row))) || isStale)
            {
                Bind();
                isStale = false;
            }

            var receiver = new Location(cells.Grid.X(column), y, cells.First.ElevationM, default);
            var distanceM = source.Location.DistanceM(receiver);
            var loss = model.LocalMean(distanceM).Shifted(distanceM * double.MaxNative(zoneDbPerM[column], 0));
            map.Offer((row * columns) + column, server, loss, source.Transmitter.PowerDbm + source.GainDb(receiver));
        }
    }

    /// <summary>Updates the slabs for a cell, and says whether they changed.</summary>
    private bool FindDecks(in Point3 to)
    {
        var found = 0;
        var isSame = true;
        foreach (var floorSlab in source.Scene.Slabs)
        {
            if (source.Scene.Pierces(floorSlab, source.Location.Point, to))
            {
                isSame &= found < floorSlabs.Count && ReferenceEquals(floorSlabs[found], floorSlab);
                found++;
            }
        }

        if (isSame && found == floorSlabs.Count)
        {
            return false;
        }

        var end = to;
        floorSlabs.Clear();
        floorSlabs.AddRange(
            source.Scene.Slabs.Where(floorSlab => source.Scene.Pierces(floorSlab, source.Location.Point, end))
        );
        link = source.LinkTo(cells.First, floorSlabs) with { Walls = walls };
        return true;
    }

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

        model.Bind(link, cells.Floor, explanation: null);
    }
}
