using System.Text.Json;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>
/// The losses of wall, floor and area types, which are in dB per metre, by band or (in older files) once.
/// </summary>
internal static class EkahauLosses
{
    private static readonly Dictionary<string, double> BandsMhz = new()
    {
        ["TWO"] = Radios.Band2Mhz,
        ["FIVE"] = Radios.Band5Mhz,
        ["SIX"] = Radios.Band6Mhz,
    };

    /// <summary>Whether a band's name, such as FIVE, is that of a frequency.</summary>
    public static bool IsBand(string name, double frequencyMhz) =>
        BandsMhz.TryGetValue(name, out var bandMhz) && FrequencyBand.AreSame(bandMhz, frequencyMhz);

    /// <summary>The loss through a thickness of a type; null where the file gives none.</summary>
    public static PlanMaterial? Of(JsonElement type, double? thicknessM)
    {
        var bands = type.Items("propagationProperties")
            .Select(band =>
                (
                    Mhz: BandsMhz.GetValueOrDefault(band.Text("band") ?? ""),
                    LossDb: band.Number("attenuationFactor") * thicknessM
                )
            )
            .Where(band => band is { Mhz: > 0, LossDb: not null })
            .Select(band => new BandLoss { FrequencyMhz = band.Mhz, LossDb = Rounding.Decibels(band.LossDb!.Value) })
            .OrderBy(band => band.FrequencyMhz)
            .ToList();
        var olderDbPerM = type.Number("attenuationPerMeter") ?? type.Number("attenuation");
        var lossDb = bands.Count > 0 ? bands[0].LossDb : Rounding.Decibels(olderDbPerM * thicknessM);
        return lossDb is null ? null
            : bands.TrueForAll(band => band.LossDb == lossDb) ? new() { LossDb = lossDb }
            : new() { Bands = bands };
    }
}
