using PathLoss.Antennas;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>Wi-Fi channels and radio names, as planning tools write them (IEEE 802.11 Annex E).</summary>
internal static class Radios
{
    public const double Band2Mhz = 2437;
    public const double Band5Mhz = 5500;
    public const double Band6Mhz = 6500;
    public const double NarrowMhz = 20;

    /// <summary>
    /// The lowest 20 MHz channel of each run that is bonded in blocks: 1 at 6 GHz, then 149, 100 and 36.
    /// </summary>
    private static readonly double[] BlockStartsMhz = [5955, 5745, 5500, 5180];

    /// <summary>The centre of a channel; a number too large for a channel is in MHz already.</summary>
    public static double CentreMhz(double channel, bool isSixGhz) =>
        channel switch
        {
            > 1000 => channel,
            2 when isSixGhz => 5935,
            _ when isSixGhz => 5950 + (5 * channel),
            14 => 2484,
            < 14 => 2407 + (5 * channel),
            _ => 5000 + (5 * channel),
        };

    /// <summary>The centre of the bonded channel that holds a primary 20 MHz channel.</summary>
    public static double BondedCentreMhz(double primaryMhz, double widthMhz)
    {
        const double Channel7Mhz = 2442;
        var halfSpanMhz = (widthMhz - NarrowMhz) / 2;
        if (Array.Find(BlockStartsMhz, start => start <= primaryMhz) is not (> 0 and var startMhz))
        {
            // 2.4 GHz has no fixed blocks: the second channel is on the side that has room for it.
            return primaryMhz <= Channel7Mhz ? primaryMhz + halfSpanMhz : primaryMhz - halfSpanMhz;
        }

        return widthMhz <= NarrowMhz
            ? primaryMhz
            : startMhz + (Math.Floor((primaryMhz - startMhz) / widthMhz) * widthMhz) + halfSpanMhz;
    }

    public static double PeakGainDbi(Antenna? antenna) => antenna?.GainDbi ?? antenna?.Pattern?.GainDbi ?? 0;

    public static bool IsDirectional(Antenna? antenna) =>
        antenna is { BeamwidthDeg: < 360 } or { Pattern.IsDirectional: true };

    /// <summary>A maker and model in one name; null where neither is known.</summary>
    public static string? Product(string? maker, string? model) =>
        $"{maker} {model}".Trim() is { Length: > 0 } product ? Names.Shorten(product) : null;

    /// <summary>
    /// Gives each radio with no id that of its access point, with the band and a number where needed.
    /// </summary>
    public static List<Transmitter> Named(List<Transmitter> radios)
    {
        var perBox = radios.CountBy(radio => radio.AccessPoint ?? "").ToDictionary();
        var ids = new UniqueNames();
        return radios.ConvertAll(radio =>
        {
            var band = perBox[radio.AccessPoint ?? ""] > 1 ? $" {FrequencyBand.NameOf(radio.FrequencyMhz)}" : "";
            return radio with { Id = ids.Take(radio.Id ?? radio.AccessPoint + band) };
        });
    }
}
