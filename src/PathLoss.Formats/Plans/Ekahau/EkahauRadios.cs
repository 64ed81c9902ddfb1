using System.Text.Json;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Reads a project's simulated Wi-Fi radios that are switched on and placed.</summary>
internal sealed class EkahauRadios(EkahauProject project, ImportJob job)
{
    private const double UsualHeightM = 2.4;
    private const int MostBonded = 16;

    private readonly Dictionary<string, JsonElement> antennaTypes = project.Types("antennaTypes");
    private readonly EkahauAntennas antennas = new(job);

    public List<Transmitter> Read()
    {
        var points = project.All("accessPoints").By("id");
        var unique = new UniqueNames();
        var names = points.ToDictionary(
            point => point.Key,
            point => unique.Take(Names.Shorten(point.Value.Text("name") ?? "AP"))
        );
        var radios = new List<Transmitter>();
        var reasons = new List<string>();
        foreach (var radio in project.All("simulatedRadios"))
        {
            var point = points.Of(radio.Text("accessPointId"));
            if (WhyLeftOut(radio, point) is { } why)
            {
                reasons.Add(why);
                continue;
            }

            job.RequireRadios(radios.Count + 1);
            radios.Add(Read(radio, point) with { AccessPoint = names[point.Text("id")!] });
        }

        foreach (var (why, count) in reasons.CountBy(why => why))
        {
            job.LeftOut(count, "radio", why);
        }

        job.LeftOut(
            points.Keys.Except(project.All("simulatedRadios").Select(radio => radio.Text("accessPointId"))).Count(),
            "access point",
            "with no simulated radio"
        );
        return radios;
    }

    private string? WhyLeftOut(JsonElement radio, JsonElement point) =>
        radio.Text("enabled") == "false" || radio.Number("transmitPower") is null ? "switched off"
        : radio.Text("radioTechnology") is not (null or "IEEE802_11") || NarrowChannelsMhz(radio).Count == 0
            ? "with no Wi-Fi channel, such as Bluetooth"
        : project.Place(point) is not ({ }, { }) ? "not placed on a floor"
        : point.Text("mine") == "false" ? "of access points that the project marks as other people's"
        : null;

    private Transmitter Read(JsonElement radio, JsonElement point)
    {
        var (sheet, at) = project.Place(point);
        var channelsMhz = NarrowChannelsMhz(radio);

        // 80+80 MHz is two blocks, and a transmitter has one.
        var blockMhz = channelsMhz.FindAll(mhz =>
            Math.Abs(mhz - channelsMhz[0]) < Radios.NarrowMhz * channelsMhz.Count
        );
        job.LeftOut(blockMhz.Count < channelsMhz.Count ? 1 : 0, "block", "of each channel that is split in two");
        return new Transmitter
        {
            Product = Radios.Product(point.Text("vendor"), point.Text("model")),
            X = at![0],
            Y = at[1],
            Level = sheet!.Floor.Level,
            HeightM = radio.Number("antennaHeight") ?? UsualHeightM,
            FrequencyMhz = (blockMhz.Min() + blockMhz.Max()) / 2,
            WidthMhz = blockMhz.Max() - blockMhz.Min() + Radios.NarrowMhz,
            PowerDbm = Rounding.Decibels(radio.Number("transmitPower")!.Value),
            Antenna = antennas.Of(radio, antennaTypes.Of(radio.Text("antennaTypeId")), sheet.Sheet),
        };
    }

    /// <summary>
    /// A radio lists each 20 MHz channel that it bonds, the primary first: by frequency, or by number.
    /// </summary>
    private List<double> NarrowChannelsMhz(JsonElement radio)
    {
        var byFrequency = radio.Items("channelByCenterFrequencyDefinedNarrowChannels");
        var band = radio.Text("frequencyBand") ?? antennaTypes.Of(radio.Text("antennaTypeId")).Text("frequencyBand");
        return
        [
            .. (byFrequency.Any() ? byFrequency : radio.Items("channel"))
                .Take(MostBonded)
                .Select(Json.Number)
                .OfType<double>()
                .Select(channel => Radios.CentreMhz(channel, isSixGhz: band == "SIX")),
        ];
    }
}
