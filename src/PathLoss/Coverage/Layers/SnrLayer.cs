using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class SnrLayer : SignalLayer
{
    public override string Name => "snrDb";

    public override string Title => "Signal to noise";

    public override string Description => "The best server's level over the noise in its width, in dB.";

    public override string Unit => "dB";

    public override LayerKind Kind => LayerKind.Decibels;

    public override string Criterion => "snrDb";

    internal override int Order => 80;

    public override double? LimitIn(Requirement requirement) => requirement.SnrDb;

    internal override float ValueOf(in Signal signal) => signal.SnrDb;

    internal override double? LevelDbmFor(double limit, ServerChannel channel) => limit + channel.NoiseDbm;
}
