using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// The route cost above which a cell cannot reach its threshold. On one storey this bounds the search: a corner is
/// worth turning at only if some cell can still be reached from it for less.
/// </summary>
internal sealed class RouteCeiling
{
    /// <summary>Well over the search's tolerance, so that leaving out dear routes changes none that matter.</summary>
    private const float MarginDb = 0.5f;

    private const double LeastRatio = 0.1;

    private readonly FieldSetUp setUp;
    private readonly AdditiveLaw law;
    private readonly GainBound most;
    private readonly float riseM;
    private readonly float routeSlope;

    // The model charges at least this share of what the route pays, for length and for each kind of wall.
    private readonly float ratio;

    // The tiles that have a ceiling, padded to whole vectors.
    private readonly List<TileLanes> tiles = [];

    private RouteCeiling(FieldSetUp setUp, AdditiveLaw law, RouteCosts costs, GainBound most)
    {
        this.setUp = setUp;
        this.law = law;
        this.most = most;
        riseM = (float)(setUp.Cells.First.ElevationM - setUp.Source.Location.ElevationM);
        routeSlope = (float)costs.DbPerDecade;
        var ratios = law
            .WallsDb.Append(law.DbPerDecade)
            .Zip(costs.WallsDb.Append(costs.DbPerDecade), (model, route) => route > 1e-6 ? model / route : 1);
        ratio = (float)Math.Min(ratios.Min(), 1);
    }

    /// <summary>Null where the model gives no bound, or the cells are on another storey.</summary>
    public static RouteCeiling? Of(FieldSetUp setUp, SlabLaws? laws, RouteCosts costs, GainBound most)
    {
        if (laws is not { IsBounded: true } || !setUp.Source.Location.SharesStoreyWith(setUp.Cells.First))
        {
            return null;
        }

        var ceiling = new RouteCeiling(setUp, laws.Open, costs, most);
        return ceiling.ratio > LeastRatio && ceiling.ListTiles() ? ceiling : null;
    }

    /// <summary>Negative infinity for a cell that even a clear straight line would leave under its threshold.</summary>
    public Vector<float> CellsDb(int band, int column, Vector<float> northM)
    {
        var eastM = (float)((setUp.Cells.Xs[column] - setUp.Source.Location.Point.At.X) / Vertex.UnitsPerM);
        var squaredM2 = (northM * northM) + Vector.Create((eastM * eastM) + (riseM * riseM));
        var decades = Decades(Vector.MaxNative(squaredM2, Vector<float>.One));

        // Within a metre the two laws have other slopes, and a decade of the model's is allowed for that.
        var isNear = Vector.AsVectorSingle(Vector.LessThan(squaredM2, Vector<float>.One));
        var openDb = Vector.Create((float)law.AtOneMetreDb) + (decades * (float)law.DbPerDecade);
        openDb -= isNear & Vector.Create((float)law.NearDbPerDecade);
        var isFar = Vector.GreaterThan(squaredM2, Vector.Create(most.FarM2 + (riseM * riseM)));
        var mostDbm = Vector.ConditionalSelect(isFar, Vector.Create(most.FarDbm), Vector.Create(most.NearDbm));
        var spareDb = mostDbm + Vector.Create(MarginDb) - setUp.Threshold.CellsDbm(band, column) - openDb;
        var ceilingDb = (decades * routeSlope) + (spareDb / ratio);
        return Vector.ConditionalSelect(Vector.LessThan(spareDb, Vector<float>.Zero), FieldBand.Silence, ceilingDb);
    }

    /// <summary>The most that a route to a place may have paid in walls and turns.</summary>
    public double PaidDbAt(Vertex place)
    {
        var away = place - setUp.Source.Location.Point.At;
        var east = Vector.Create((float)away.XM);
        var north = Vector.Create((float)away.YM);
        var soFarM = Vector.Create((float)(away.Length() / Vertex.UnitsPerM));
        var mostDb = FieldBand.Silence;
        foreach (var tile in tiles)
        {
            var across = Vector.MaxNative(Vector.MaxNative(tile.West - east, east - tile.East), Vector<float>.Zero);
            var along = Vector.MaxNative(Vector.MaxNative(tile.South - north, north - tile.North), Vector<float>.Zero);
            var lengthM = soFarM + Vector.SquareRoot((across * across) + (along * along));
            var squaredM2 = Vector.MaxNative((lengthM * lengthM) + Vector.Create(riseM * riseM), Vector.Create(0.01f));
            mostDb = Vector.MaxNative(mostDb, tile.CeilingDb - (Decades(squaredM2) * routeSlope));
        }

        return Lanes.Max(mostDb);
    }

    private static Vector<float> Decades(Vector<float> squaredM2) => Lanes.Log(squaredM2) * 0.21714724f;

    /// <summary>False where some cell has no threshold, so that nothing can be left out.</summary>
    private bool ListTiles()
    {
        var cells = setUp.Cells;
        var from = setUp.Source.Location.Point.At;
        var found = new List<(Box Box, float CeilingDb)>();
        for (var band = 0; band < cells.Bands; band++)
        {
            var northM = cells.NorthM(band, from.Y);
            for (var tile = 0; tile < cells.TilesPerBand; tile++)
            {
                var (start, end) = cells.ColumnsOf(tile);
                var mostDb = FieldBand.Silence;
                for (var column = start; column < end && setUp.Threshold.TileDbm(band, tile) < float.MaxValue; column++)
                {
                    mostDb = Vector.MaxNative(mostDb, CellsDb(band, column, northM));
                }

                found.Add((cells.BoxOf(band, tile), Lanes.Max(mostDb)));
            }
        }

        found.RemoveAll(tile => float.IsNegativeInfinity(tile.CeilingDb));
        foreach (var chunk in found.Chunk(Vector<float>.Count))
        {
            Vector<float> Of(Func<(Box Box, float CeilingDb), double> value) =>
                new([.. Enumerable.Range(0, Vector<float>.Count).Select(i => (float)value(chunk[i % chunk.Length]))]);

            tiles.Add(
                new TileLanes(
                    Of(tile => (tile.Box.West - from.X) / Vertex.UnitsPerM),
                    Of(tile => (tile.Box.South - from.Y) / Vertex.UnitsPerM),
                    Of(tile => (tile.Box.East - from.X) / Vertex.UnitsPerM),
                    Of(tile => (tile.Box.North - from.Y) / Vertex.UnitsPerM),
                    Of(tile => tile.CeilingDb)
                )
            );
        }

        return found.TrueForAll(tile => float.IsFinite(tile.CeilingDb));
    }

    /// <summary>Tiles in metres from the transmitter, each with the highest ceiling of its cells.</summary>
    private sealed record TileLanes(
        Vector<float> West,
        Vector<float> South,
        Vector<float> East,
        Vector<float> North,
        Vector<float> CeilingDb
    );
}
