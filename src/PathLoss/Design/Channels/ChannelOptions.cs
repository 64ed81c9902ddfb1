using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Design.Channels;

/// <summary>The channels that a request allows each radio.</summary>
internal static class ChannelOptions
{
    public static void Check(ChannelRequest request, List<InputFault> faults)
    {
        if (request.Region is { } region && WifiRegion.Find(region) is null)
        {
            faults.Add(new("region", Names.Unknown("region", region, WifiRegion.All.Select(known => known.Id))));
        }

        if (request is { Region: not null, ChannelsMhz: not null })
        {
            faults.Add(new("channelsMhz", "Takes the place of region: send one or the other."));
        }

        if (request.ChannelsMhz is [])
        {
            faults.Add(new("channelsMhz", "Must hold at least one."));
        }

        if (request is { ChannelsMhz: null, WidthMhz: { } widthMhz } && !WifiRegion.WidthsMhz.Contains(widthMhz))
        {
            faults.Add(
                new(
                    "widthMhz",
                    $"Must be one of {string.Join(", ", WifiRegion.WidthsMhz)}, unless channelsMhz is given."
                )
            );
        }

        foreach (var (i, mhz) in (request.ChannelsMhz ?? []).Take(MemberRules.MaxFaults).Index())
        {
            if (!(mhz >= Physics.MinFrequencyMhz && mhz <= Physics.MaxFrequencyMhz))
            {
                faults.Add(
                    new(
                        $"channelsMhz[{i}]",
                        $"Must be a centre frequency from {Physics.MinFrequencyMhz} to {Physics.MaxFrequencyMhz} MHz."
                    )
                );
            }
        }
    }

    /// <summary>Those in the radio's own band; empty where there are none.</summary>
    public static (double FrequencyMhz, double WidthMhz)[] For(Transmitter radio, ChannelRequest request)
    {
        var widthMhz = request.WidthMhz ?? radio.WidthMhz;
        var all = request.ChannelsMhz?.Select(mhz => (FrequencyMhz: mhz, WidthMhz: widthMhz))
            ?? (request.Region is null ? WifiRegion.World : WifiRegion.Find(request.Region)!)
                .ChannelsToPlan(widthMhz)
                .Where(channel => request.Dfs || !channel.Dfs)
                .Select(channel => (channel.FrequencyMhz, channel.WidthMhz));
        return [.. all.Where(channel => FrequencyBand.AreSame(channel.FrequencyMhz, radio.FrequencyMhz)).Distinct()];
    }
}
