using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class CoChannelLayer : SignalLayer
{
    public override string Name => "coChannelCount";

    public override string Title => "Radios on the channel";

    public override string Description => "The radios that overlap the best server and are heard, the server included.";

    public override LayerKind Kind => LayerKind.Steps;

    public override bool HigherIsBetter => false;

    public override string Criterion => "maxCoChannel";

    internal override int Order => 100;

    internal override SignalNeeds Needs => new(Depth: 1, Interference: true);

    public override double? LimitIn(Requirement requirement) => requirement.MaxCoChannel;

    internal override float ValueOf(in Signal signal) => signal.CoChannelCount;
}
