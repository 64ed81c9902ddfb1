using PathLoss.Descriptors;

namespace PathLoss.Models;

/// <summary>A member of the building, floor or link that a model can use.</summary>
public sealed class Input
{
    private readonly Func<Site, bool> isGiven;

    private Input(string path, Func<Site, bool> isGiven)
    {
        Path = path;
        this.isGiven = isGiven;
    }

#pragma warning disable CS1591 // Each stands for the descriptor member that its path names.
    public static Input BuildingType { get; } = new("building.type", s => s.Building.Type is not null);
    public static Input Construction { get; } = new("building.construction", s => s.Building.Construction is not null);
    public static Input Facade { get; } = new("building.facade", s => s.Building.Facade is not null);
    public static Input MirrorGlass { get; } = new("building.mirrorGlass", s => s.Building.MirrorGlass is not null);
    public static Input FloorHeightM { get; } = new("building.floorHeightM", s => s.Building.FloorHeightM is not null);
    public static Input DepthM { get; } = new("building.depthM", s => s.Building.DepthM is not null);
    public static Input Windows { get; } = new("building.windows", s => s.Building.Windows is not null);
    public static Input Layout { get; } = new("building.layout", s => s.Building.Layout is not null);
    public static Input Surroundings { get; } = new("building.surroundings", s => s.Building.Surroundings is not null);
    public static Input Level { get; } = new("floor.level", s => s.Floor.Level is not null);
    public static Input AreaM2 { get; } = new("floor.areaM2", s => s.Floor.AreaM2 is not null);
    public static Input Rooms { get; } = new("floor.rooms", s => s.Floor.Rooms is not null);
    public static Input SidesInSight { get; } = new("floor.sidesInSight", s => s.Floor.SidesInSight is not null);
    public static Input FrequencyMhz { get; } = new("link.frequencyMhz", s => s.Link.FrequencyMhz is not null);
    public static Input DistanceM { get; } = new("link.distanceM", s => s.Link.DistanceM is not null);
    public static Input FloorsCrossed { get; } = new("link.floorsCrossed", s => s.Link.FloorsCrossed is not null);
    public static Input FloorMaterial { get; } = new("link.floorMaterial", s => s.Link.FloorMaterial is not null);
    public static Input FloorLossDb { get; } = new("link.floorLossDb", s => s.Link.FloorLossDb is not null);
    public static Input Walls { get; } = new("link.walls", s => s.Link.Walls is not null);
    public static Input FirstWallM { get; } = new("link.firstWallM", s => s.Link.FirstWallM is not null);
    public static Input Space { get; } = new("link.space", s => s.Link.Space is not null);
    public static Input LineOfSight { get; } = new("link.lineOfSight", s => s.Link.LineOfSight is not null);
    public static Input Sight { get; } = new("link.sight", s => s.Link.Sight is not null);
    public static Input TxHeightM { get; } = new("link.txHeightM", s => s.Link.TxHeightM is not null);
    public static Input RxHeightM { get; } = new("link.rxHeightM", s => s.Link.RxHeightM is not null);
    public static Input IndoorDistanceM { get; } = new("link.indoorDistanceM", s => s.Link.IndoorDistanceM is not null);
    public static Input IncidenceDeg { get; } = new("link.incidenceDeg", s => s.Link.IncidenceDeg is not null);
    public static Input ElevationDeg { get; } = new("link.elevationDeg", s => s.Link.ElevationDeg is not null);
    public static Input Through { get; } = new("link.through", s => s.Link.Through is not null);
    public static Input TxId { get; } = new("link.txId", s => s.Link.TxId is not null);
    public static Input TxPosition { get; } = new("link.txPosition", s => s.Link.TxPosition is not null);
    public static Input RxPosition { get; } = new("link.rxPosition", s => s.Link.RxPosition is not null);
#pragma warning restore CS1591

    /// <summary>The JSON path of the member.</summary>
    public string Path { get; }

    /// <inheritdoc/>
    public override string ToString() => Path;

    internal bool IsGiven(in Site site) => isGiven(site);
}
