using PathLoss.Formats.Plans.Designs;
using PathLoss.Technologies;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>The format's names for the Wi-Fi bands.</summary>
internal static class OpenIntentBands
{
    private static readonly (string Name, char Digit, double Mhz)[] Bands =
    [
        ("FREQ_6GHZ", '6', Radios.Band6Mhz),
        ("FREQ_5GHZ", '5', Radios.Band5Mhz),
        ("FREQ_2.4GHZ", '2', Radios.Band2Mhz),
    ];

    /// <summary>The middle of a band, however a tool spells its name.</summary>
    public static double? MiddleMhz(string? name) =>
        Bands.Where(band => name?.Contains(band.Digit) == true).Select(band => (double?)band.Mhz).FirstOrDefault();

    /// <summary>Null outside the Wi-Fi bands.</summary>
    public static string? NameOf(double frequencyMhz) =>
        Array.Find(Bands, band => FrequencyBand.AreSame(band.Mhz, frequencyMhz)).Name;
}
