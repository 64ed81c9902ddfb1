using PathLoss.Formats.Surveys;

namespace PathLoss.Tests.Formats;

/// <summary>Levels that are not what they seem: RSRP, LoRa under the noise, fillers and saturation.</summary>
public class ReceiverHabitTests
{
    private static readonly TableOptions Known = new() { FrequencyMhz = 1800, EirpDbm = 30 };

    [Theory]
    [InlineData(600, null, 600)]
    [InlineData(null, 20.0, 1200)]
    [InlineData(null, 1.4, 72)]
    [InlineData(null, 100.0, 3276)]
    public void Rsrp_IsOneSubcarriersShare(int? subcarriers, double? bandwidthMhz, int trueCount)
    {
        var file = Read.Survey(
            "distance_m,SS-RSRP\n10,-65",
            Known with
            {
                Subcarriers = subcarriers,
                BandwidthMhz = bandwidthMhz,
            }
        );
        Assert.Equal(95 - (10 * Math.Log10(trueCount)), file.Survey.Readings[0].LossDb, 0.1);
        Assert.DoesNotContain(file.Warnings, warning => warning.Code == "looks-wrong");
    }

    [Fact]
    public void RsrpWithAPowerAndNoBandwidth_LooksWrong()
    {
        const string Text = "distance_m,RSRP (dBm)\n10,-65";
        Assert.Equal("bandwidthMhz", Assert.Single(Read.Survey(Text, Known).Warnings).Path);
        Assert.Empty(Read.Survey(Text, Known with { Subcarriers = 1 }).Warnings);
    }

    [Fact]
    public void NegativeSnr_IsWarnedOf_AndAddedOnRequest()
    {
        // The noise is at −110 dBm, and the signal falls 4 dB a row from −94.
        string Row(int i, bool isAdded) =>
            $"{100 * i},{(isAdded ? -90 - (4 * i) : Math.Max(-90 - (4 * i), -110) - (i % 2))},{20 - (4 * i)}";
        var raw = Rows("distance_m,Packet RSSI,SNR (dB)", 12, i => Row(i, isAdded: false));
        var added = Rows("distance_m,Packet RSSI,SNR (dB)", 12, i => Row(i, isAdded: true));
        bool Warns(string text, bool? addSnr) =>
            Read.Survey(text, new() { AddSnr = addSnr }).Warnings.Any(one => one.Path == "addSnr");

        var readings = Read.Survey(raw, new() { AddSnr = true }).Survey.Readings;
        Assert.Equal((98, 138), (readings[1].LossDb, readings[11].LossDb));
        Assert.Equal([true, false, false], [Warns(raw, null), Warns(raw, true), Warns(raw, false)]);
        Assert.Equal([false, true], [Warns(added, null), Warns(added, true)]);
    }

    [Theory]
    [InlineData(-100, 8, -99)]
    [InlineData(-100, 11, -101)]
    [InlineData(-104, 20, -99)]
    public void Filler_IsUnheard(int fillerDbm, int heard, int weakestDbm)
    {
        var text = Rows("distance_m,RSSI", 30, i => $"{i},{(i > heard ? fillerDbm : weakestDbm + (3 * (heard - i)))}");
        var file = Read.Survey(text);
        Assert.Equal(Enumerable.Range(heard + 2, 30 - heard), file.UnheardRows());
        Assert.Contains(file.Warnings, warning => warning.Figures?.GetValueOrDefault("filler") == fillerDbm);
    }

    [Fact]
    public void LevelsThatDoNotFallWithDistance_LookWrong()
    {
        var flat = Read.Survey(Rows("distance_m,RSSI", 12, i => $"{i},{-20 - (0.1 * i) - (i % 2)}"));
        Assert.Contains(flat.Warnings, warning => warning.Code == "looks-wrong" && warning.Figures!["exponent"] < 0.3);
        var clipped = Read.Survey(
            Rows("distance_m,RSSI", 20, i => $"{i},{Math.Min(-30, Math.Round(-30 * Math.Log10(i)))}")
        );
        clipped.Warnings.AssertSays("looks-wrong", "saturated");
    }

    [Theory]
    [InlineData("Distance,RSSI\n2500,-45\n8000,-58", "distance_mm")]
    [InlineData("x,y,RSSI\n120,400,-45\n610,380,-58", "metresPerPixel")]
    public void LengthsTooLargeForMetres_LookWrong(string text, string advice) =>
        Read.Survey(text).Warnings.AssertSays("looks-wrong", advice);

    private static string Rows(string header, int count, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(1, count).Select(row).Prepend(header));
}
