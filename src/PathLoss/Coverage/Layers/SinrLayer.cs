using PathLoss.Plans;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class SinrLayer : SignalLayer
{
    public override string Name => "sinrDb";

    public override string Title => "Signal to noise and interference";

    public override string Description =>
        "The best server's level over the noise and every radio that overlaps it, in dB.";

    public override string Unit => "dB";

    public override LayerKind Kind => LayerKind.Decibels;

    public override string Criterion => "sinrDb";

    internal override int Order => 90;

    internal override SignalNeeds Needs => new(Depth: 1, Interference: true);

    public override double? LimitIn(Requirement requirement) => requirement.SinrDb;

    internal override float ValueOf(in Signal signal) => signal.SinrDb;

    // With no interference at all, the noise is still there.
    internal override double? LevelDbmFor(double limit, ServerChannel channel) => limit + channel.NoiseDbm;
}
