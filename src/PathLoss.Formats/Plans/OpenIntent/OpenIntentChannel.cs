using System.Text.Json;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Technologies;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>A radio's band, primary 20 MHz channel and width, as the format names them; null where it cannot.</summary>
internal sealed record OpenIntentChannel(string? Band, int? Primary, string? Width)
{
    private static readonly double[] WidthsMhz = [20, 40, 80, 160, 320];

    public static OpenIntentChannel Of(JsonElement radio) =>
        new(radio.Text("band"), (int?)radio.Number("channel"), radio.Text("channel_width"));

    public static OpenIntentChannel Of(Transmitter radio)
    {
        var band = OpenIntentBands.NameOf(radio.FrequencyMhz);
        if (band is null || !WidthsMhz.Contains(radio.WidthMhz))
        {
            return new(band, band is null ? null : radio.Channel, null);
        }

        // The primary is whichever end of the block leads back to its centre.
        var halfSpanMhz = (radio.WidthMhz - Radios.NarrowMhz) / 2;
        double[] endsMhz = [radio.FrequencyMhz - halfSpanMhz, radio.FrequencyMhz + halfSpanMhz];
        var primary = endsMhz
            .OrderBy(endMhz => Radios.BondedCentreMhz(endMhz, radio.WidthMhz) != radio.FrequencyMhz)
            .Select(WifiChannel.NumberAt)
            .FirstOrDefault(number => number is not null);
        return new(band, primary, $"{(int)radio.WidthMhz}_MHz");
    }
}
