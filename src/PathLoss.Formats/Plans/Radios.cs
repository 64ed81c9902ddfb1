using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans;

/// <summary>Wi-Fi channels and radio names, as planning tools write them.</summary>
internal static class Radios
{
    public const double Band2Mhz = 2437;
    public const double Band5Mhz = 5500;
    public const double Band6Mhz = 6500;

    public static string BandName(double frequencyMhz) =>
        frequencyMhz switch
        {
            < 3500 => "2.4 GHz",
            < 5930 => "5 GHz",
            _ => "6 GHz",
        };

    /// <summary>The centre of a channel (IEEE 802.11); a number too large for a channel is in MHz already.</summary>
    public static double CentreMhz(double channel, bool isSixGhz) =>
        channel switch
        {
            > 1000 => channel,
            _ when isSixGhz => 5950 + (5 * channel),
            14 => 2484,
            < 14 => 2407 + (5 * channel),
            _ => 5000 + (5 * channel),
        };

    /// <summary>
    /// Gives each radio an id of its own: its access point's name, with the band and a number where needed.
    /// </summary>
    public static List<Transmitter> Named(List<Transmitter> radios)
    {
        var perName = radios.CountBy(radio => radio.Id ?? "").ToDictionary();
        var uses = new Dictionary<string, int>();
        return radios.ConvertAll(radio =>
        {
            var id =
                Names.Shorten(radio.Id ?? "AP")
                + (perName[radio.Id ?? ""] > 1 ? $" {BandName(radio.FrequencyMhz)}" : "");
            var use = uses[id] = uses.GetValueOrDefault(id) + 1;
            return radio with { Id = use == 1 ? id : $"{id} ({use})" };
        });
    }
}
