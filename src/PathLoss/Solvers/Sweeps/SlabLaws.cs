using System.Collections.Concurrent;
using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>
/// An additive model's law for each set of slabs that a link from a transmitter to a grid may pierce. With walls left
/// out it also bounds the level, which is how a transmitter that cannot matter is skipped. Threads share it.
/// </summary>
internal sealed class SlabLaws
{
    private readonly PreparedModel model;
    private readonly PlacedTransmitter like;
    private readonly CellLattice cells;
    private readonly Floor floor;
    private readonly ConcurrentDictionary<long, AdditiveLaw> lawsByKey = new();
    private readonly long[] keys;
    private readonly double[] shares;

    // By the number of slabs that are certain: a law that is under those of all the sets with at least so many.
    private readonly AdditiveLaw[] leastLaws;

    /// <summary>The laws of a transmitter, which hold for any other at its height and frequency.</summary>
    public SlabLaws(PreparedModel model, PlacedTransmitter like, CellLattice cells, Floor floor)
    {
        this.model = model;
        this.like = like;
        this.cells = cells;
        this.floor = floor;
        Slabs = like.SlabsTowards(cells.First);
        shares = Array.ConvertAll(Slabs, slab => slab.ShareOf(like.Location.Point.Z, cells.First.Point.Z));

        // A set's key is the sum of its slabs' keys: sets with as many of each material are alike.
        var random = new Random(1);
        var materials = Slabs
            .DistinctBy(slab => slab.Material)
            .Select(slab => (slab, Key: random.NextInt64()))
            .ToList();
        keys = Array.ConvertAll(Slabs, slab => materials.Find(one => one.slab.Material == slab.Material).Key);

        Open = LawOf([], like.Crossings);
        WallsMilliDb = Array.ConvertAll(Open.WallsDb, lossDb => (int)Math.Round(lossDb * 1000));
        var behindAll = Slabs.Length == 0 ? Open : LawOf(Slabs, like.Crossings);
        WallsAreFixed = behindAll
            .WallsDb.Zip(Open.WallsDb, (one, other) => Math.Abs(one - other))
            .All(gap => gap < 1e-6);

        leastLaws = new AdditiveLaw[Slabs.Length + 1];
        for (var count = Slabs.Length; count >= 0; count--)
        {
            leastLaws[count] = materials
                .Select(one => LawOf([.. Enumerable.Repeat(one.slab, count)], []))
                .Append(count < Slabs.Length ? leastLaws[count + 1] : behindAll)
                .Aggregate((one, other) => one.Under(other));
        }

        IsBounded =
            WallsAreFixed
            && Open.WallsDb.All(lossDb => lossDb > -1e-6)
            && leastLaws[0].DbPerDecade >= 0
            && Open.NearDbPerDecade >= 0;
    }

    /// <summary>The slabs whose height the links pass.</summary>
    public FloorSlab[] Slabs { get; }

    /// <summary>The law where no slab is pierced.</summary>
    public AdditiveLaw Open { get; }

    /// <summary>A law that is under that of every set of slabs.</summary>
    public AdditiveLaw Least => leastLaws[0];

    /// <summary>Whole numbers, so that running sums do not drift.</summary>
    public int[] WallsMilliDb { get; }

    /// <summary>False for a model that charges a wall differently behind a slab.</summary>
    public bool WallsAreFixed { get; }

    /// <summary>False where a wall or distance can lower the loss, as in a poor calibration.</summary>
    public bool IsBounded { get; }

    /// <summary>Whether a link from a point to a box of cells may lose no more than so much.</summary>
    public bool MayLoseUnder(double allowedDb, in Location from, in Box box)
    {
        if (!IsBounded || double.IsInfinity(allowedDb))
        {
            return allowedDb > double.NegativeInfinity;
        }

        var riseM = cells.First.ElevationM - from.ElevationM;
        var squaredM2 = box.SquaredDistanceM2(from.Point.At) + (riseM * riseM);
        var mayLoseUnder = leastLaws[0].OpenLossDb(squaredM2) <= allowedDb;
        var certain = 0;
        for (var i = 0; i < Slabs.Length && mayLoseUnder; i++)
        {
            if (Slabs[i].CoverOf(box.ScaledFrom(from.Point.At, shares[i])) == Cover.All)
            {
                mayLoseUnder = leastLaws[++certain].OpenLossDb(squaredM2) <= allowedDb;
            }
        }

        return mayLoseUnder;
    }

    /// <summary>The one law of every cell in a box; null where they may differ.</summary>
    public AdditiveLaw? LawIn(in Point3 from, in Box box)
    {
        var key = 0L;
        for (var i = 0; i < Slabs.Length; i++)
        {
            var cover = Slabs[i].CoverOf(box.ScaledFrom(from.At, shares[i]));
            if (cover == Cover.Part)
            {
                return null;
            }

            key += cover == Cover.All ? keys[i] : 0;
        }

        return LawOf(key, from, new Point3(new Vertex((long)box.West, (long)box.South), cells.First.Point.Z));
    }

    public AdditiveLaw LawAt(in Point3 from, in Point3 to)
    {
        var key = 0L;
        for (var i = 0; i < Slabs.Length; i++)
        {
            key += Slabs[i].IsPiercedBy(from, to) ? keys[i] : 0;
        }

        return LawOf(key, from, to);
    }

    private AdditiveLaw LawOf(long key, in Point3 from, in Point3 to) =>
        key == 0 ? Open
        : lawsByKey.TryGetValue(key, out var known) ? known
        : lawsByKey[key] = LawOf(Pierced(from, to), []);

    private FloorSlab[] Pierced(Point3 from, Point3 to) => Array.FindAll(Slabs, slab => slab.IsPiercedBy(from, to));

    private AdditiveLaw LawOf(FloorSlab[] pierced, WallCrossing[] kinds) =>
        AdditiveLaw.Of(model.Copy(), kinds, like.LinkTo(cells.First, pierced), floor);
}
