using PathLoss.Antennas;

namespace PathLoss.Tests.Formats;

public class MsiReaderTests
{
    [Theory]
    [InlineData("13.6 dBd", 15.75)]
    [InlineData("13.6", 15.75)]
    [InlineData("13,6 dBi", 13.6)]
    public void Read_Gain_IsInDbdUnlessItSaysDbi(string gain, double gainDbi) =>
        Assert.Equal(gainDbi, MsiReader.Read(PlanFiles.Msi(gain)).GainDbi, 1e-9);

    [Fact]
    public void Read_CoarseCuts_AreInterpolated() =>
        Assert.Equal(4.5 + 1.5, MsiReader.Read(PlanFiles.Msi("0")).LossDb(45, 15, 1), 1e-9);

    [Theory]
    [InlineData("GAIN 0", "COMMENT", "no GAIN")]
    [InlineData("GAIN 0", "GAIN high", "Line 4")]
    [InlineData("20\t2\n", "20\tx\n", "Line 9")]
    [InlineData("VERTICAL", "COMMENT", "no VERTICAL cut")]
    public void Read_DamagedPattern_SaysWhere(string text, string damaged, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<FormatException>(() => MsiReader.Read(PlanFiles.Msi("0").Replace(text, damaged))).Message
        );

    [Fact]
    public void Read_PatternCutShort_IsRefused()
    {
        var lines = PlanFiles.Msi("0").Split('\n')[..^18];
        Assert.Contains(
            "cut short",
            Assert.Throws<FormatException>(() => MsiReader.Read(string.Join('\n', lines))).Message
        );
    }

    [Theory]
    [InlineData(8.0)]
    [InlineData(7.7)]
    public void CeilingAntenna_HasItsPeakBelow_ThoughItsCutsDisagreeALittle(double horizonDb)
    {
        double[] verticalDb = [.. Enumerable.Range(0, 360).Select(deg => 8 - (8 * double.SinPi(deg / 180.0)))];
        var antenna = new Antenna { Pattern = new(6, [.. Enumerable.Repeat(horizonDb, 360)], verticalDb) };
        Assert.Equal(6, antenna.GainTowards(0, 0, -1), 1e-9);
        Assert.Equal(-2, antenna.GainTowards(1, 0, 0), 1e-9);
    }

    [Fact]
    public void LobeBehindTheAntenna_IsReadFromTheRearOfTheVerticalCut()
    {
        double[] verticalDb = [.. Enumerable.Range(0, 360).Select(deg => Math.Min(Math.Abs(deg - 135) / 2.0, 12))];
        var antenna = new Antenna { Pattern = new(6, [.. Enumerable.Repeat(12.0, 360)], verticalDb) };
        Assert.Equal(6, antenna.GainTowards(0, -1, -1), 1e-9);
        Assert.Equal(-6, antenna.GainTowards(0, 1, -1), 1e-9);
    }

    [Fact]
    public void NullAtTheRearHorizon_DoesNotRaiseTheRear()
    {
        double[] CutDb(int nullDb) =>
            [.. Enumerable.Range(0, 360).Select(deg => deg == 180 ? nullDb : Math.Min(Math.Min(deg, 360 - deg), 25))];
        Assert.Equal(25, new AntennaPattern(15, CutDb(25), CutDb(45)).LossDb(180, 30, 1), 1e-9);
    }

    [Theory]
    [InlineData("900", true)]
    [InlineData("1710-2690", false)]
    [InlineData("2.45 GHz", false)]
    public void PatternOfAnotherBand_IsWarnedOf(string frequency, bool isWarned)
    {
        var pattern = MsiReader.Read(PlanFiles.Msi("0").Replace("FREQUENCY 900", $"FREQUENCY {frequency}"));
        var request = Drawn.Floor().Link(0, 0, 5, 0) with
        {
            Transmitter = Drawn.Radio with { Antenna = new() { Pattern = pattern } },
        };
        Assert.Equal(isWarned, request.Answer().Prediction.Warnings.Any(one => one.Message.Contains("pattern is for")));
    }

    [Theory]
    [InlineData("anonymous.msi", 9.84, 0.33 - 0.27, 0.45 - 0.27, 0.31 - 0.27)]
    [InlineData("B800A065-18-4E.pln", 15.75, 15.5 - 0.2, 33.2 - 0.2, 14.8 - 0.2)]
    [InlineData("LTE-L_1960MHz_P1.txt", 3.43, 8.935 - 2.968, 6.421 - 2.968, 4.267 - 2.968)]
    public void Read_MakersPatternAimedEast_FallsOffClockwise(
        string name,
        double gainDbi,
        double rightDb,
        double backDb,
        double leftDb
    )
    {
        var pattern = MsiReader.Read(File.ReadAllText(Samples.Need($"plans/msi-antennas/{name}")));
        var antenna = new Antenna { Pattern = pattern, AzimuthDeg = 90 };
        var eastDbi = antenna.GainTowards(1, 0, 0);
        Assert.Equal(gainDbi, pattern.GainDbi, 0.01);
        Assert.Equal(rightDb, eastDbi - antenna.GainTowards(0, -1, 0), 0.01);
        Assert.Equal(backDb, eastDbi - antenna.GainTowards(-1, 0, 0), 0.01);
        Assert.Equal(leftDb, eastDbi - antenna.GainTowards(0, 1, 0), 0.01);
    }
}
