using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class ReceivedLayer : SignalLayer
{
    public override string Name => "receivedDbm";

    public override string Title => "Received level";

    public override string Description => "The median level of the best server, in dBm.";

    public override string Unit => "dBm";

    public override LayerKind Kind => LayerKind.Level;

    public override string Criterion => "primaryDbm";

    public override bool IsDefault => true;

    internal override int Order => 20;

    public override double? LimitIn(Requirement requirement) => requirement.PrimaryDbm;

    internal override float ValueOf(in Signal signal) => signal.PrimaryDbm;

    internal override double? LevelDbmFor(double limit, ServerChannel channel) => limit;

    internal override float[] ValuesOn(MapCells map) => map.Links.ReceivedDbm;
}
