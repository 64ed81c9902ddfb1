using System.ComponentModel.DataAnnotations;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.OpenApi;

namespace PathLossApi.Technologies;

/// <summary>The small tables that planners look figures up in. Each description names its source.</summary>
internal static class TechnologyEndpoints
{
    private const string Tag = "Technologies";

    public static void MapTechnologies(this RouteGroupBuilder v1)
    {
        v1.MapGet("/requirement-profiles", (Query<ProfileQuery> query) => RequirementProfile.In(query.Value.BandMhz))
            .Describe(
                new(
                    "ListRequirementProfiles",
                    Tag,
                    "List the requirement profiles",
                    "The figures are those of Ekahau's stock requirements, version 11.6."
                )
            );
        v1.MapGet("/wifi/regions", () => WifiRegion.All)
            .Describe(
                new(
                    "ListWifiRegions",
                    Tag,
                    "List the regions of Wi-Fi channels",
                    "An `id` is the `region` of a request for channels."
                )
            );
        v1.MapGet("/wifi/channels", ListChannels)
            .Describe(
                new(
                    "ListWifiChannels",
                    Tag,
                    "List a region's Wi-Fi channels",
                    "Those for indoor use at ordinary power, from the Linux wireless "
                        + "regulatory database of September 2026."
                )
            );
        v1.MapGet("/wifi/rates", () => WifiRate.All)
            .Describe(
                new(
                    "ListWifiRates",
                    Tag,
                    "List Wi-Fi's data rates and the SNR that each needs",
                    "Rates are those of IEEE 802.11ax with one stream. The ratios are customary "
                        + "planning figures, and not the standard's."
                )
            );
        v1.MapGet("/cellular/carriers", () => CellularCarrier.All)
            .Describe(
                new(
                    "ListCellularCarriers",
                    Tag,
                    "List LTE and NR bandwidths, with the step from received level to RSRP",
                    "Resource blocks are from 3GPP TS 36.101 and TS 38.101-1. For a required RSRP, "
                        + "ask for a `primaryDbm` of that less `rsrpOffsetDb`."
                )
            );
        v1.MapGet("/lora/sensitivities", () => LoraSensitivity.All)
            .Describe(
                new(
                    "ListLoraSensitivities",
                    Tag,
                    "List LoRa's sensitivities",
                    "The figures that are commonly quoted from Semtech's data sheets. Real "
                        + "links have fallen 20 dB short of such budgets."
                )
            );
    }

    private static IReadOnlyList<WifiChannel> ListChannels(Query<ChannelQuery> query)
    {
        var (id, widthMhz) = (query.Value.Region, query.Value.WidthMhz);
        var region = WifiRegion.Find(id)
            ?? throw new InputException(
                "region",
                Names.Unknown("region", id, WifiRegion.All.Select(known => known.Id))
            );
        return region.Channels(widthMhz);
    }
}

internal sealed record ProfileQuery
{
    /// <summary>A frequency in MHz of the band; the profiles are easier at 2.4 GHz. Default: 5500.</summary>
    [FrequencyMhz]
    public double BandMhz { get; init; } = 5500;
}

internal sealed record ChannelQuery
{
    /// <summary>The region's id. Default: `world`, the channels that every region allows.</summary>
    [MaxLength(50)]
    public string Region { get; init; } = "world";

    /// <summary>The width in MHz: 20, 40, 80, 160 or 320. Default: 20.</summary>
    [Range(20.0, 320)]
    public double WidthMhz { get; init; } = 20;
}
