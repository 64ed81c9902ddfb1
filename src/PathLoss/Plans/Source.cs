namespace PathLoss.Plans;

/// <summary>A transmitter in a structure, with the walls as they are at its frequency.</summary>
internal sealed class Source
{
    private readonly IReadOnlyList<string>? fitted;

    /// <param name="structure">The building.</param>
    /// <param name="transmitter">The radio.</param>
    /// <param name="fitted">For a calibration, the wall materials that it has figures for.</param>
    public Source(Structure structure, Transmitter transmitter, IReadOnlyList<string>? fitted)
    {
        this.fitted = fitted;
        Structure = structure;
        Transmitter = transmitter;
        Spot = structure.Locate(transmitter.X, transmitter.Y, transmitter.Level, transmitter.HeightM);
        DrawnWalls = [.. structure.Fabrics.Select(fabric => fabric.Crossing(transmitter.FrequencyMhz))];
        Crossings = [.. structure.Fabrics.Select((fabric, kind) => AsFitted(fabric) ?? DrawnWalls[kind])];
    }

    public Structure Structure { get; }

    public Transmitter Transmitter { get; }

    public Spot Spot { get; }

    /// <summary>One wall of each kind, as the plan has it.</summary>
    public WallCrossing[] DrawnWalls { get; }

    /// <summary>The same as the model is given them.</summary>
    public WallCrossing[] Crossings { get; }

    public double PeakDbm => Transmitter.PowerDbm + (Transmitter.Antenna?.PeakGainDbi ?? 0);

    public static IReadOnlyList<string>? FittedBy(ModelCard? card) =>
        card?.Calibration is null ? null : card.OwnMaterials;

    public double GainDb(double east, double north, double up) =>
        Transmitter.Antenna?.GainTowards(east, north, up) ?? 0;

    public double GainDb(in Spot receiver) =>
        GainDb(receiver.X - Spot.X, receiver.Y - Spot.Y, receiver.ElevationM - Spot.ElevationM);

    /// <summary>A link to a receiver through these decks, as yet with no walls.</summary>
    public Link LinkTo(in Spot receiver, IReadOnlyList<Deck> decks)
    {
        var mhz = Transmitter.FrequencyMhz;
        var slabs = decks.Select(deck => SlabOf(deck.Fabric)).ToList();
        var isOneKind = slabs.All(slab => slab == slabs[0]);
        return new Link
        {
            FrequencyMhz = mhz,
            DistanceM = Spot.DistanceM(receiver),
            FloorsCrossed = decks.Count,
            FloorMaterial = slabs.Count > 0 && isOneKind ? slabs[0].Material : null,
            FloorLossDb =
                slabs.Count == 0 ? null
                : isOneKind ? slabs[0].LossDb
                : slabs.Average(slab => slab.LossDb ?? MaterialCatalogue.Find(slab.Material)!.FloorLossDb(mhz)),
            Walls = [],
            TxHeightM = Spot.HeightM,
            RxHeightM = receiver.HeightM,
        };
    }

    /// <summary>What to know of where it stands.</summary>
    public IEnumerable<Warning> Warnings()
    {
        var name = Transmitter.Id is { } id ? $"Transmitter {Names.Quote(id)}" : "A transmitter";
        var walls = Structure.Walls;
        var point = Spot.Point;
        if (
            walls
                .Within(point.At, 0.01)
                .Any(i => point.Z >= walls.Segments[i].Bottom && point.Z < walls.Segments[i].Top)
        )
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{name} stands exactly on a wall, and is taken to be on its east or north side."
            );
        }

        const double OneBandRatio = 1.25;
        var mhz = Transmitter.FrequencyMhz;
        if (
            Transmitter.Antenna?.Pattern?.FrequencyMhz is { } band
            && (mhz > OneBandRatio * band.Max || mhz * OneBandRatio < band.Min)
        )
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"{name} is at {mhz:G6} MHz, and its antenna pattern is for {band} MHz."
            );
        }

        if (Spot.IsLowered)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{name} is higher than its storey. Its distances use that height, but no ceiling is charged."
            );
        }
    }

    /// <summary>
    /// A computed loss gives way to a calibration's figure for the material, or for what it is made of.
    /// </summary>
    private WallCrossing? AsFitted(Fabric fabric)
    {
        string?[] names = fabric.IsComputed ? [fabric.Name, fabric.Base?.Id] : [];
        var known = names.FirstOrDefault(name => fitted?.Contains(name, StringComparer.OrdinalIgnoreCase) == true);
        return known is null ? null : new WallCrossing { Material = known };
    }

    private WallCrossing SlabOf(Fabric? fabric) =>
        fabric is null || (fabric.IsComputed && fitted is not null)
            ? new WallCrossing { Material = (fabric?.Base ?? MaterialCatalogue.Concrete).Id }
            : fabric.Crossing(Transmitter.FrequencyMhz);
}
