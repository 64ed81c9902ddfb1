using System.Collections.Concurrent;
using PathLoss.Models;

namespace PathLoss.Calibration.Spatial;

/// <summary>
/// One transmitter's correction for a map: worked out on a lattice as it is asked for, and interpolated. Two threads
/// that race for a node write the same value.
/// </summary>
/// <param name="site">The learned building.</param>
/// <param name="source">The transmitter's end of every link.</param>
/// <param name="cellM">The spacing of the lattice.</param>
internal sealed class CorrectionRaster(LearnedSite site, SiteLink source, double cellM) : ISiteCorrection
{
    private const int TileBits = 4;
    private const int TileCells = 1 << TileBits;
    private const int TileNodes = TileCells + 1;

    // About 300 kB. Beyond it each correction is worked out afresh.
    private const int MaxTiles = 256;

    // Beside the transmitter the correction changes faster than the lattice can follow.
    private const double ExactWithinCells = 1.5;

    private readonly ConcurrentDictionary<(long Column, long Row, double Z), Tile> tiles = new(1, 8);
    private Tile? last;
    private int tileCount;

    public double MedianDb(double x, double y, double z)
    {
        var u = (x - site.Frame.MinX) / cellM;
        var v = (y - site.Frame.MinY) / cellM;
        var column = (long)Math.Floor(u);
        var row = (long)Math.Floor(v);
        if (IsBesideTransmitter(u, v) || TileOf((column >> TileBits, row >> TileBits, z)) is not { } tile)
        {
            return Exact(u, v, z);
        }

        var south = double.Lerp(Node(tile, column, row), Node(tile, column + 1, row), u - column);
        var north = double.Lerp(Node(tile, column, row + 1), Node(tile, column + 1, row + 1), u - column);
        return double.Lerp(south, north, v - row);
    }

    private bool IsBesideTransmitter(double u, double v) =>
        source.Tx is { } tx
        && Math.Abs((u * cellM) - tx.X) < ExactWithinCells * cellM
        && Math.Abs((v * cellM) - tx.Y) < ExactWithinCells * cellM;

    private double Exact(double u, double v, double z) =>
        site.Estimate(source with { Rx = new SitePoint(u * cellM, v * cellM, z, site.Frame.StoreyOf(z)) }).CorrectionDb;

    private double Node(Tile tile, long column, long row)
    {
        var index = ((row - (tile.Key.Row << TileBits)) * TileNodes) + column - (tile.Key.Column << TileBits);
        ref var value = ref tile.ValuesDb[index];
        if (float.IsNaN(value))
        {
            value = (float)Exact(column, row, tile.Key.Z);
        }

        return value;
    }

    private Tile? TileOf((long, long, double) key)
    {
        var tile = last;
        if (tile?.Key == key || tiles.TryGetValue(key, out tile))
        {
            return ReferenceEquals(tile, last) ? tile : last = tile;
        }

        if (tileCount >= MaxTiles)
        {
            return null;
        }

        Interlocked.Increment(ref tileCount);
        return tiles.GetOrAdd(key, new Tile(key, [.. Enumerable.Repeat(float.NaN, TileNodes * TileNodes)]));
    }

    private sealed record Tile((long Column, long Row, double Z) Key, float[] ValuesDb);
}
