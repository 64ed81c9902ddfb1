namespace PathLoss.Plans;

/// <summary>A transmitter in a structure, with the walls as they are at its frequency.</summary>
internal sealed class Source
{
    public Source(Structure structure, Transmitter transmitter)
    {
        Structure = structure;
        Transmitter = transmitter;
        Spot = structure.Locate(transmitter.X, transmitter.Y, transmitter.Level, transmitter.HeightM);
        Crossings = [.. structure.Fabrics.Select(fabric => fabric.Crossing(transmitter.FrequencyMhz))];
    }

    public Structure Structure { get; }

    public Transmitter Transmitter { get; }

    public Spot Spot { get; }

    /// <summary>One wall of each kind.</summary>
    public WallCrossing[] Crossings { get; }

    public double PeakDbm => Transmitter.PowerDbm + (Transmitter.Antenna?.PeakGainDbi ?? 0);

    public double GainDb(double east, double north, double up) =>
        Transmitter.Antenna?.GainTowards(east, north, up) ?? 0;

    public double GainDb(in Spot receiver) =>
        GainDb(receiver.X - Spot.X, receiver.Y - Spot.Y, receiver.ElevationM - Spot.ElevationM);

    /// <summary>A link to a receiver through these decks, as yet with no walls.</summary>
    public Link LinkTo(in Spot receiver, IReadOnlyList<Deck> decks)
    {
        var mhz = Transmitter.FrequencyMhz;
        var slabs = decks
            .Select(deck => deck.Fabric?.Crossing(mhz) ?? new WallCrossing { Material = MaterialCatalogue.Concrete.Id })
            .ToList();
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

        if (Spot.IsLowered)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{name} is higher than its storey, and is taken to be under that storey's ceiling."
            );
        }
    }
}
