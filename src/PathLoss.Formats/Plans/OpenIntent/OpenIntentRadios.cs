using System.Text.Json;
using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads a document's radios that transmit and are placed.</summary>
internal sealed class OpenIntentRadios(List<OpenIntentSheet> sheets, ImportJob job)
{
    /// <summary>Gain times the two beamwidths, in square degrees, of a practical antenna.</summary>
    private const double BeamAreaDeg2 = 26_000;
    private const double UsualHeightM = 2.5;

    public List<Transmitter> Read(IEnumerable<JsonElement> accessPoints)
    {
        var radios = new List<Transmitter>();
        var unplaced = 0;
        var idle = 0;
        foreach (var point in accessPoints)
        {
            var sheet = sheets.Find(floor => floor.Json.Text("name") == point.Text("floorplan_name"));
            var unsited = new Transmitter
            {
                Id = point.Text("name"),
                X = 0,
                Y = 0,
                HeightM = UsualHeightM,
                FrequencyMhz = 0,
            };
            if (sheet is null || Placed(unsited, point, sheet) is not { } site)
            {
                unplaced++;
                continue;
            }

            var live = new List<Transmitter?>();
            foreach (var ofOneBand in point.Items("dot11_radios").Take(100).GroupBy(radio => radio.Text("band") ?? ""))
            {
                // Nothing in the format ties a radio to an antenna, so those of one band are paired in order.
                var antennas = point.Items("antennas").Where(one => GainDbi(one, ofOneBand.Key) is not null).ToList();
                foreach (var (index, radio) in ofOneBand.Index())
                {
                    var antenna = antennas.ElementAtOrDefault(Math.Min(index, antennas.Count - 1));
                    var mount = Placed(site, antenna.Get("coordinate"), sheet) ?? site;
                    mount = mount with { Antenna = ReadAntenna(antenna, point, ofOneBand.Key) };
                    live.Add(ReadRadio(radio, mount, CableLossDb(antenna.Get("extention"), ofOneBand.Key)));
                }
            }

            idle += live.Count == 0 ? 1 : live.Count(radio => radio is null);
            radios.AddRange(live.OfType<Transmitter>());
        }

        job.LeftOut(unplaced, "access point", "not placed on a floor");
        job.LeftOut(idle, "radio", "switched off, only listening, or with no band");
        if (radios.Count > 0)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "OpenIntent has no antenna patterns: an antenna has its stated gain, or else is isotropic. "
                    + "Power is per chain in the file, and all chains are added."
            );
        }

        return radios;
    }

    private static Transmitter? Placed(Transmitter site, JsonElement owner, OpenIntentSheet sheet)
    {
        var place = OpenIntentSheet.PointsOf(owner).FirstOrDefault();
        return sheet.ToMetres(place, place.Text("unit")) is [var x, var y]
            ? site with
            {
                X = x,
                Y = y,
                Level = sheet.Level,
                HeightM = Rounding.Metres(place.Positive("z") * sheet.MetresPer(place.Text("unit")) ?? site.HeightM),
            }
            : null;
    }

    private static double? GainDbi(JsonElement antenna, string band) =>
        antenna.Items("bands").FirstOrDefault(one => one.Text("band") == band).Number("gain");

    /// <summary>The format gives a cable's loss in dB per 100 m.</summary>
    private static double CableLossDb(JsonElement cable, string band)
    {
        var lengthM =
            cable.Positive("length") * (cable.Text("unit_length") == "feet" ? OpenIntentSheet.MetresPerFoot : 1);
        var perHundredDb = cable.Items("losses").FirstOrDefault(one => one.Text("frequency") == band).Positive("loss");
        return cable.Get("is_extended").ValueKind == JsonValueKind.False ? 0 : (lengthM * perHundredDb / 100) ?? 0;
    }

    private Transmitter? ReadRadio(JsonElement radio, Transmitter site, double cableLossDb)
    {
        var band = radio.Text("band") ?? "";
        var bandMhz =
            band.Contains('6') ? Radios.Band6Mhz
            : band.Contains('5') ? Radios.Band5Mhz
            : band.Contains('2') ? Radios.Band2Mhz
            : (double?)null;
        var frequencyMhz = radio.Positive("channel") is { } channel
            ? Radios.CentreMhz(channel, bandMhz == Radios.Band6Mhz)
            : bandMhz;
        if (frequencyMhz is null || radio.Text("radio_function") is "DISABLED" or "MONITORING")
        {
            return null;
        }

        var powerDbm =
            radio.Number("transmit_eirp") - (site.Antenna?.GainDbi ?? 0)
            ?? radio.Number("transmit_power") + (10 * Math.Log10(radio.Positive("mimo_chains") ?? 1)) - cableLossDb;
        if (powerDbm is null)
        {
            job.Warn(WarningCodes.InputAssumed, $"Radios with no power in the file are given {site.PowerDbm} dBm.");
        }

        return site with
        {
            FrequencyMhz = frequencyMhz.Value,
            PowerDbm = Rounding.Decibels(powerDbm ?? site.PowerDbm),
        };
    }

    private Antenna? ReadAntenna(JsonElement antenna, JsonElement point, string band)
    {
        if (GainDbi(antenna, band) is not { } gainDbi)
        {
            return null;
        }

        if (antenna.Text("antenna_type") != "DIRECTIONAL")
        {
            return new Antenna { GainDbi = gainDbi };
        }

        job.Warn(WarningCodes.InputAssumed, "A directional antenna becomes a sector, as wide as its gain suggests.");
        var aim = antenna.Get("orientation").IsGiven() ? antenna.Get("orientation") : point.Get("orientation");
        return new Antenna
        {
            GainDbi = gainDbi,
            AzimuthDeg = (aim.Number("rotation") ?? 0) % 360,
            TiltDeg = 0 - (aim.Number("tilt") ?? 0),
            BeamwidthDeg = Math.Clamp(Math.Round(Math.Sqrt(BeamAreaDeg2 / Physics.PowerRatio(gainDbi))), 1, 180),
        };
    }
}
