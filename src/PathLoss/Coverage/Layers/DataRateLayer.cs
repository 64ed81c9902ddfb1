using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class DataRateLayer : SignalLayer
{
    public override string Name => "dataRateMbps";

    public override string Title => "Data rate";

    public override string Description =>
        "The highest Wi-Fi 6 rate of one stream that the SNR allows, in Mb/s; null for other radios.";

    public override string Unit => "Mb/s";

    public override LayerKind Kind => LayerKind.Steps;

    public override string Criterion => "dataRateMbps";

    internal override int Order => 110;

    public override double? LimitIn(Requirement requirement) => requirement.DataRateMbps;

    internal override float ValueOf(in Signal signal)
    {
        if (signal.Channel.Rates is not { } rates)
        {
            return float.NaN;
        }

        var count = rates.Count;
        while (count > 0 && signal.SnrDb < rates[count - 1].SnrDb - Coverage.Criterion.HalfStep)
        {
            count--;
        }

        return count == 0 ? 0 : (float)rates[count - 1].DataRateMbps;
    }

    internal override bool AppliesTo(ServerChannel channel) => channel.Rates is not null;

    internal override double? LevelDbmFor(double limit, ServerChannel channel) =>
        limit <= 0
            ? double.NegativeInfinity
            : channel.Rates?.FirstOrDefault(rate => rate.DataRateMbps >= limit)?.SnrDb + channel.NoiseDbm
                ?? double.PositiveInfinity;

    internal override IEnumerable<Warning> WarningsOn(MapCells map) =>
        map.Criteria.Channels.All(AppliesTo)
            ? []
            :
            [
                new(WarningCodes.InputIgnored, "Data rates are known only for Wi-Fi's bands and widths.")
                {
                    Path = "layers",
                },
            ];
}
