using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Scenes;

/// <summary>A transmitter in a scene, with the walls as they are at its frequency.</summary>
internal sealed class PlacedTransmitter
{
    private readonly FittedMaterials? fitted;

    /// <param name="scene">The building.</param>
    /// <param name="transmitter">The radio.</param>
    /// <param name="fitted">For a calibration, the materials that it has figures for.</param>
    public PlacedTransmitter(Scene scene, Transmitter transmitter, FittedMaterials? fitted)
    {
        this.fitted = fitted;
        Scene = scene;
        Transmitter = transmitter;
        Location = scene.Locate(transmitter.X, transmitter.Y, transmitter.Level, transmitter.HeightM);
        OutsideM = scene.DistanceToBuildingM(Location);
        DrawnWalls = [.. scene.WallMaterials.Select(wallMaterial => wallMaterial.Crossing(transmitter.FrequencyMhz))];
        Crossings = [.. scene.WallMaterials.Select((wallMaterial, kind) => AsFitted(wallMaterial) ?? DrawnWalls[kind])];
    }

    public Scene Scene { get; }

    public Transmitter Transmitter { get; }

    public Location Location { get; }

    /// <summary>One wall of each kind, as the plan has it.</summary>
    public WallCrossing[] DrawnWalls { get; }

    /// <summary>The same as the model is given them.</summary>
    public WallCrossing[] Crossings { get; }

    /// <summary>Its place in the project's list.</summary>
    public int Index { get; init; }

    /// <summary>A number that the radios of one box share.</summary>
    public int AccessPoint { get; init; }

    /// <summary>How far outside the building it stands; 0 inside.</summary>
    public double OutsideM { get; }

    /// <summary>In plan coordinates, with z above level 0.</summary>
    public Position Position =>
        new()
        {
            X = Location.X,
            Y = Location.Y,
            Z = Location.ElevationM,
        };

    public string Name => Transmitter.Id is { } id ? $"Transmitter {Names.Quote(id)}" : "A transmitter";

    public double PeakGainDbi => Transmitter.Antenna?.PeakGainDbi ?? 0;

    /// <summary>Null for an antenna whose gain is the same in every direction.</summary>
    public AntennaLanes? NewAntennaLanes() => Transmitter.Antenna is { IsUniform: false } antenna ? new(antenna) : null;

    /// <summary>The slabs whose height a link to a receiver passes. It may still pass beside them.</summary>
    public FloorSlab[] SlabsTowards(Location receiver) =>
        Array.FindAll(Scene.Slabs, slab =>
            slab.IsBetween(Location.Point.Z, receiver.Point.Z) && slab.CanBeMet(Location.IsOnMast || receiver.IsOnMast)
        );

    public double GainDb(double east, double north, double up) =>
        Transmitter.Antenna?.GainTowards(east, north, up) ?? 0;

    public double GainDb(in Location receiver) =>
        GainDb(receiver.X - Location.X, receiver.Y - Location.Y, receiver.ElevationM - Location.ElevationM);

    /// <summary>A link to a receiver through these slabs, as yet with no walls.</summary>
    public Link LinkTo(in Location receiver, IReadOnlyList<FloorSlab> floorSlabs)
    {
        var mhz = Transmitter.FrequencyMhz;
        var slabs = floorSlabs.Select(floorSlab => SlabOf(floorSlab.Material)).ToList();
        var isOneKind = slabs.All(slab => slab == slabs[0]);
        return new Link
        {
            FrequencyMhz = mhz,
            DistanceM = Location.DistanceM(receiver),
            FloorsCrossed = floorSlabs.Count,
            FloorMaterial = slabs.Count > 0 && isOneKind ? slabs[0].Material : null,
            FloorLossDb =
                slabs.Count == 0 ? null
                : isOneKind ? slabs[0].LossDb
                : slabs
                    .Zip(floorSlabs, (slab, drawn) =>
                        slab.LossDb ?? (drawn.Material?.Base ?? MaterialCatalogue.Concrete).FloorLossDb(mhz)
                    )
                    .Average(),
            MixedSlabs = isOneKind ? null : slabs,
            Walls = [],
            TxHeightM = Location.HeightM,
            RxHeightM = receiver.HeightM,
        };
    }

    /// <summary>What to know of where it stands.</summary>
    public IEnumerable<Warning> Warnings(string path)
    {
        var walls = Scene.StoreyAt(Location.Level).Obstacles.Walls;
        var point = Location.Point;
        if (
            walls
                .Within(point.At, 0.01)
                .Any(i => point.Z >= walls.Segments[i].Bottom && point.Z < walls.Segments[i].Top)
        )
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{Name} stands exactly on a wall, and is taken to be on its east or north side."
            )
            {
                Path = path,
            };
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
                $"{Name} is at {mhz:G6} MHz, and its antenna pattern is for {band} MHz."
            )
            {
                Path = $"{path}.antenna.pattern",
            };
        }

        if (Location.IsLowered)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{Name} is higher than its storey. Its distances use that height, but no ceiling is charged."
            )
            {
                Path = $"{path}.heightM",
            };
        }
    }

    /// <summary>
    /// A computed loss gives way to a calibration's figure for the material, or for what it is made of.
    /// </summary>
    private WallCrossing? AsFitted(SceneMaterial wallMaterial)
    {
        string?[] names = wallMaterial.IsComputed ? [wallMaterial.Name, wallMaterial.Base?.Id] : [];
        var known = names.FirstOrDefault(name =>
            fitted?.Walls.Contains(name, StringComparer.OrdinalIgnoreCase) == true
        );
        return known is null ? null : new WallCrossing { Material = known };
    }

    private WallCrossing SlabOf(SceneMaterial? material)
    {
        if (material is not null && !(material.IsComputed && fitted is not null))
        {
            return material.Crossing(Transmitter.FrequencyMhz);
        }

        var isFittedByName = material is not null && fitted!.Slabs.Contains(material.Name);
        return new() { Material = isFittedByName ? material!.Name : (material?.Base ?? MaterialCatalogue.Concrete).Id };
    }
}
