using System.Text.Json;
using PathLoss.Antennas;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads an antenna, of which the format holds only the gain, the aim and whether it is directional.</summary>
internal sealed class OpenIntentAntennas(JsonElement antenna, JsonElement accessPoint, Sheet sheet, ImportJob job)
{
    /// <summary>Gain times the two beamwidths, in square degrees, of a practical antenna.</summary>
    private const double BeamAreaDeg2 = 26_000;

    public static bool Serves(JsonElement antenna, string band) =>
        antenna.Items("bands").Any(one => (one.Text("band") ?? "") == band && one.Number("gain") is not null);

    /// <summary>The antenna in one band; null where it is isotropic.</summary>
    /// <param name="band">The radio's band.</param>
    /// <param name="own">The radio as we wrote it, whose antenna is used while the gain is the same.</param>
    public Antenna? Read(string band, Transmitter? own)
    {
        var gainDbi = antenna.Items("bands").FirstOrDefault(one => (one.Text("band") ?? "") == band).Number("gain");
        if (own is not null && Radios.PeakGainDbi(own.Antenna) == gainDbi)
        {
            return own.Antenna switch
            {
                null => null,
                { Pattern: null, BeamwidthDeg: null, VerticalBeamwidthDeg: null } => new Antenna { GainDbi = gainDbi },
                var shaped => Aimed(shaped with { GainDbi = gainDbi }),
            };
        }

        if (gainDbi is null)
        {
            job.Assume("OpenIntent has no antenna patterns, and an antenna with no gain in the file is isotropic.");
            return null;
        }

        if (antenna.Text("antenna_type") != "DIRECTIONAL")
        {
            job.Assume(
                "OpenIntent has no antenna patterns: an omnidirectional antenna has its gain in every direction."
            );
            return new Antenna { GainDbi = gainDbi };
        }

        job.Assume(
            "OpenIntent has no antenna patterns: a directional antenna is a sector, as wide as its gain suggests."
        );
        var beamwidthDeg = Math.Round(Math.Sqrt(BeamAreaDeg2 / Math.Pow(10, gainDbi.Value / 10)));
        return Aimed(new Antenna { GainDbi = gainDbi, BeamwidthDeg = Math.Clamp(beamwidthDeg, 1, 180) });
    }

    private Antenna Aimed(Antenna unaimed)
    {
        var aim = antenna.Get("orientation").IsGiven() ? antenna.Get("orientation") : accessPoint.Get("orientation");
        return unaimed with
        {
            AzimuthDeg = sheet.BearingDeg(aim.Number("rotation") ?? 0),
            TiltDeg = 0 - (aim.Number("tilt") ?? 0),
        };
    }
}
