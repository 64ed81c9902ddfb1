using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class SecondaryLayer : SignalLayer
{
    public override string Name => "secondaryDbm";

    public override string Title => "Second access point";

    public override string Description =>
        "The level of the second strongest access point, in dBm; null where there is none.";

    public override string Unit => "dBm";

    public override LayerKind Kind => LayerKind.Level;

    public override string Criterion => "secondaryDbm";

    internal override int Order => 60;

    internal override SignalNeeds Needs => new(Depth: 2, Interference: false);

    public override double? LimitIn(Requirement requirement) => requirement.SecondaryDbm;

    internal override float ValueOf(in Signal signal) => signal.SecondaryDbm;

    internal override double? LevelDbmFor(double limit, ServerChannel channel) => limit;
}
