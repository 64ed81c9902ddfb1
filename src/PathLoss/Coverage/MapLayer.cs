using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;

namespace PathLoss.Coverage;

/// <summary>What sort of values a layer holds.</summary>
public enum LayerKind
{
    /// <summary>A received level in dBm.</summary>
    Level,

    /// <summary>A loss or a ratio in dB.</summary>
    Decibels,

    /// <summary>A quantity that changes in steps, such as a count or a data rate.</summary>
    Steps,

    /// <summary>A chance, from 0 to 1.</summary>
    Probability,

    /// <summary>A transmitter's place in the project's list, from 0.</summary>
    Server,

    /// <summary>1 for yes and 0 for no.</summary>
    Flag,
}

/// <summary>One value for each cell of a map. Each layer is one class, and is found by reflection.</summary>
public abstract class MapLayer
{
    private protected MapLayer() { }

    /// <summary>Every layer, those of a plain map first.</summary>
    public static IReadOnlyList<MapLayer> All { get; } =
    [.. Registry.InstancesOf<MapLayer>().OrderBy(layer => layer.Order)];

    /// <summary>Its name in requests and answers.</summary>
    public abstract string Name { get; }

    /// <summary>A short title for people.</summary>
    public abstract string Title { get; }

    /// <summary>What its values mean, in a sentence.</summary>
    public abstract string Description { get; }

    /// <summary>Its unit; empty for a plain number.</summary>
    public virtual string Unit => "";

    /// <summary>What sort of values it holds.</summary>
    public abstract LayerKind Kind { get; }

    /// <summary>False where less is better, as with a loss.</summary>
    public virtual bool HigherIsBetter => true;

    /// <summary>The member of a requirement that sets a limit on it, if one does.</summary>
    public virtual string? Criterion => null;

    /// <summary>Whether it is sent when a request names no layers.</summary>
    public virtual bool IsDefault => false;

    internal abstract int Order { get; }

    /// <summary>The layer that a name stands for, in any letter case and with or without hyphens.</summary>
    public static MapLayer? Find(string? name) =>
        All.FirstOrDefault(layer => layer.Name.Equals(name?.Replace("-", ""), StringComparison.OrdinalIgnoreCase));

    /// <summary>The limit that a requirement sets on it; null where it sets none.</summary>
    public virtual double? LimitIn(Requirement requirement) => null;

    internal virtual SignalNeeds NeedsOf(FloorCriteria criteria) => SignalNeeds.Server;

    /// <summary>The values row by row, rounded as they are answered; NaN where there is none.</summary>
    internal abstract float[] ValuesOn(MapCells map);

    /// <summary>What to know of it on this map.</summary>
    internal virtual IEnumerable<Warning> WarningsOn(MapCells map) => [];
}
