using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class TertiaryLayer : SignalLayer
{
    public override string Name => "tertiaryDbm";

    public override string Title => "Third access point";

    public override string Description =>
        "The level of the third strongest access point, in dBm; null where there is none.";

    public override string Unit => "dBm";

    public override LayerKind Kind => LayerKind.Level;

    public override string Criterion => "tertiaryDbm";

    internal override int Order => 70;

    internal override SignalNeeds Needs => new(Depth: 3, Interference: false);

    public override double? LimitIn(Requirement requirement) => requirement.TertiaryDbm;

    internal override float ValueOf(in Signal signal) => signal.TertiaryDbm;

    internal override double? LevelDbmFor(double limit, ServerChannel channel) => limit;
}
