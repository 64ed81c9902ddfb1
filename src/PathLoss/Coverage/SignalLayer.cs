using PathLoss.Reducers;
using PathLoss.Text;

namespace PathLoss.Coverage;

/// <summary>
/// A layer that follows from the signal at a place alone, so that a requirement can set a limit on it.
/// </summary>
internal abstract class SignalLayer : MapLayer
{
    public abstract override string Criterion { get; }

    internal virtual SignalNeeds Needs => SignalNeeds.Server;

    internal sealed override SignalNeeds NeedsOf(FloorCriteria criteria) => Needs;

    internal abstract float ValueOf(in Signal signal);

    /// <summary>False where it means nothing for a radio of this kind.</summary>
    internal virtual bool AppliesTo(ServerChannel channel) => true;

    /// <summary>
    /// The same limit as a level that the first <see cref="SignalNeeds.Depth"/> access points must reach; null where
    /// it depends on the channels of other radios.
    /// </summary>
    internal virtual double? LevelDbmFor(double limit, ServerChannel channel) => null;

    internal override float[] ValuesOn(MapCells map) =>
        map.Fill(cell =>
            ValueOf(map.Reception.SignalAt(cell)) is var value && float.IsFinite(value) ? Round(value) : float.NaN
        );

    private static float Round(float value) => (float)Rounding.Decibels(value);
}
