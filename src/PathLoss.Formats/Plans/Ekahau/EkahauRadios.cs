using System.Text.Json;
using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Reads a project's simulated Wi-Fi radios that are switched on and placed.</summary>
internal sealed class EkahauRadios(EkahauProject project, ImportJob job)
{
    public List<Transmitter> Read()
    {
        var points = project.All("accessPoints").By("id");
        var antennas = project.All("antennaTypes").By("id");
        var radios = new List<Transmitter>();
        var off = 0;
        var notWiFi = 0;
        var unplaced = 0;
        foreach (var radio in project.All("simulatedRadios"))
        {
            var point = points.Of(radio.Text("accessPointId"));
            var antenna = antennas.Of(radio.Text("antennaTypeId"));
            var channels = radio
                .Items("channel")
                .Concat(radio.Items("channelByCenterFrequencyDefinedNarrowChannels"))
                .Select(Json.Number)
                .OfType<double>()
                .ToList();
            if (radio.Text("enabled") == "false" || radio.Number("transmitPower") is not { } powerDbm)
            {
                off++;
            }
            else if (channels.Count == 0)
            {
                notWiFi++;
            }
            else if (project.Place(point) is ({ } sheet, { } at))
            {
                radios.Add(
                    new Transmitter
                    {
                        Id = point.Text("name"),
                        X = at[0],
                        Y = at[1],
                        Level = sheet.Floor.Level,
                        HeightM = radio.Number("antennaHeight") ?? 2.4,
                        FrequencyMhz = channels.Average(channel =>
                            Radios.CentreMhz(channel, antenna.Text("frequencyBand") == "SIX")
                        ),
                        PowerDbm = Rounding.Decibels(powerDbm),
                        Antenna = AntennaOf(radio, antenna, sheet.UpDeg),
                    }
                );
            }
            else
            {
                unplaced++;
            }
        }

        job.LeftOut(off, "radio", "switched off");
        job.LeftOut(notWiFi, "radio", "with no Wi-Fi channel, such as Bluetooth");
        job.LeftOut(unplaced, "radio", "not placed on a floor");
        job.LeftOut(
            points.Keys.Except(project.All("simulatedRadios").Select(radio => radio.Text("accessPointId"))).Count(),
            "access point",
            "with no simulated radio"
        );
        return radios;
    }

    /// <summary>An omni gets its mean gain round the horizon, where its clients are; any other, a sector.</summary>
    private Antenna? AntennaOf(JsonElement radio, JsonElement type, double upDeg)
    {
        var gains = type.Get("hplane")
            .Items("gains")
            .Select(point => point.Number("gain"))
            .OfType<double>()
            .Take(720)
            .ToList();
        if (gains.Count == 0)
        {
            return type.Number("maxGain") is { } gainDbi ? new Antenna { GainDbi = gainDbi } : null;
        }

        job.Warn(
            WarningCodes.InputAssumed,
            "Antenna patterns are simplified: an omni to its mean gain round the horizon, "
                + "a directional one to a sector."
        );
        var peakDbi = gains.Max();
        var isSector = type.Text("directional") == "true" && gains.Min() < peakDbi - 3;
        if (isSector && (radio.Text("antennaMounting") ?? "WALL") != (type.Text("defaultMounting") ?? "WALL"))
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"The antenna {Names.Quote(type.Text("name") ?? "")} is not mounted in its usual way, "
                    + "and is aimed as if it were. Check its tiltDeg."
            );
        }

        return !isSector
            ? new Antenna { GainDbi = Rounding.Decibels(10 * Math.Log10(gains.Average(Physics.PowerRatio))) }
            : new Antenna
            {
                GainDbi = type.Number("maxGain") ?? peakDbi,
                AzimuthDeg = Math.Round((radio.Number("antennaDirection") ?? 0) + upDeg, 1) % 360,
                TiltDeg = 0 - Math.Round(radio.Number("antennaTilt") ?? 0, 1),
                BeamwidthDeg = Math.Ceiling(360.0 * gains.Count(gain => gain >= peakDbi - 3) / gains.Count),
                FrontToBackDb = Math.Min(Rounding.Decibels(peakDbi - gains[gains.Count / 2]), 100),
            };
    }
}
