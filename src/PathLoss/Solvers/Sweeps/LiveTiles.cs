using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>The tiles in which something may still matter, so that a sweep can leave out the rest.</summary>
internal sealed class LiveTiles(CellLattice cells)
{
    private readonly bool[] isLive = new bool[cells.Bands * cells.TilesPerBand];
    private readonly (int Start, int End)[] spans = new (int, int)[cells.Bands];

    /// <summary>The box round the live tiles.</summary>
    public Box Extent { get; private set; }

    public bool this[int band, int tile] => isLive[(band * cells.TilesPerBand) + tile];

    /// <summary>The columns from a band's first live tile to its last.</summary>
    public (int Start, int End) SpanOf(int band) => spans[band];

    /// <summary>Tests every tile of some bands, and says whether any is live.</summary>
    public bool Find(IReadOnlyList<int> bands, Func<int, int, bool> test)
    {
        Extent = Box.Empty;
        foreach (var band in bands)
        {
            var tiles = isLive.AsSpan(band * cells.TilesPerBand, cells.TilesPerBand);
            for (var tile = 0; tile < tiles.Length; tile++)
            {
                tiles[tile] = test(band, tile);
            }

            var first = tiles.IndexOf(true);
            var last = tiles.LastIndexOf(true);
            spans[band] = first < 0 ? (0, 0) : (cells.ColumnsOf(first).Start, cells.ColumnsOf(last).End);
            Extent = first < 0 ? Extent : Extent.With(cells.BoxOf(band, first)).With(cells.BoxOf(band, last));
        }

        return !Extent.IsEmpty;
    }

    /// <summary>Those of the bands that have a live tile.</summary>
    public IEnumerable<int> Among(IReadOnlyList<int> bands) => bands.Where(band => spans[band].End > 0);
}
