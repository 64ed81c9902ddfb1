using System.Text.Json;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads a document's radios that transmit and are placed.</summary>
internal sealed class OpenIntentRadios(List<OpenIntentSheet> sheets, ImportJob job)
{
    /// <summary>Gain times the two beamwidths, in square degrees, of a practical antenna.</summary>
    private const double BeamAreaDeg2 = 26_000;

    public List<Transmitter> Read(IEnumerable<JsonElement> accessPoints)
    {
        var radios = new List<Transmitter>();
        var unplaced = 0;
        var idle = 0;
        foreach (var point in accessPoints)
        {
            var place = OpenIntentSheet.PointsOf(point).FirstOrDefault();
            var sheet = sheets.Find(floor => floor.Json.Text("name") == point.Text("floorplan_name"));
            if (sheet?.ToMetres(place, place.Text("unit")) is not { } at)
            {
                unplaced++;
                continue;
            }

            var site = new Transmitter
            {
                Id = point.Text("name"),
                X = at[0],
                Y = at[1],
                Level = sheet.Level,
                HeightM = Rounding.Metres(place.Positive("z") * sheet.MetresPer(place.Text("unit")) ?? 2.5),
                FrequencyMhz = 0,
            };
            var live = point.Items("dot11_radios").Take(100).Select(radio => ReadRadio(radio, point, site)).ToList();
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

    private Transmitter? ReadRadio(JsonElement radio, JsonElement point, Transmitter site)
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

        var antenna = point
            .Items("antennas")
            .Select(one => ReadAntenna(one, point, band))
            .FirstOrDefault(one => one is not null);
        var powerDbm =
            radio.Number("transmit_eirp") - (antenna?.GainDbi ?? 0)
            ?? radio.Number("transmit_power") + (10 * Math.Log10(radio.Positive("mimo_chains") ?? 1));
        if (powerDbm is null)
        {
            job.Warn(WarningCodes.InputAssumed, $"Radios with no power in the file are given {site.PowerDbm} dBm.");
        }

        return site with
        {
            FrequencyMhz = frequencyMhz.Value,
            PowerDbm = Rounding.Decibels(powerDbm ?? site.PowerDbm),
            Antenna = antenna,
        };
    }

    private Antenna? ReadAntenna(JsonElement antenna, JsonElement point, string band)
    {
        if (antenna.Items("bands").FirstOrDefault(one => one.Text("band") == band).Number("gain") is not { } gainDbi)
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
