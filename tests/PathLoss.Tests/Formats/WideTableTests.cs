using CsCheck;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Surveys;

namespace PathLoss.Tests.Formats;

/// <summary>Surveys with several measurements in each row.</summary>
public class WideTableTests
{
    [Theory]
    [InlineData("RSSI 1,RSSI 2,RSSI 3")]
    [InlineData("rssi1,rssi2,rssi3")]
    [InlineData("RSSI,RSSI,RSSI")]
    [InlineData("RSSI,RSSI.1,RSSI.2")]
    [InlineData("Signal #1 (dBm),Signal #2 (dBm),Signal #3 (dBm)")]
    [InlineData("Run 1,Run 2,Run 3")]
    [InlineData("Trial 1 RSSI,Trial 2 RSSI,Trial 3 RSSI")]
    public void Repeats_AreAveragedOverThoseHeard(string headings)
    {
        var file = Read.Survey($"distance_m,{headings}\n5,-50,-52,-57\n20,-70,NP,-74\n40,,,-");
        Assert.Equal([53, 72], file.Survey.Readings.Take(2).Select(reading => reading.LossDb));
        Assert.Equal([4], file.UnheardRows());
        file.Warnings.AssertSays("input-assumed", "repeats");
    }

    [Fact]
    public void RepeatsThatDisagree_LookWrong_OrAreTransmitters()
    {
        const string Levels = "RSSI 1,RSSI 2\n1,1,-40,-75\n9,1,-78,-45";
        Read.Survey($"distance_m,walls,{Levels}").Warnings.AssertSays("looks-wrong", "too much for repeats");
        Assert.Equal(["1", "2", "1", "2"], Read.Survey($"x,y,{Levels}").Survey.Readings.Select(one => one.Link.TxId));
    }

    [Theory]
    [InlineData("Distance AP1 (m),RSSI AP1,Distance AP2 (m),RSSI AP2", "AP1", "AP2")]
    [InlineData("AP1 distance,AP1 RSSI (dBm),AP10 distance,AP10 RSSI (dBm)", "AP1", "AP10")]
    [InlineData("distance_north_m,rssi_north_dbm,distance_south_m,rssi_south_dbm", "north", "south")]
    [InlineData("Distance (Hall),Signal strength (Hall),Distance (Lab),Signal strength (Lab)", "Hall", "Lab")]
    [InlineData("d1,RSSI1,d2,RSSI2", "1", "2")]
    public void ColumnsOfEachAccessPoint_BecomeRows(string headings, string first, string second)
    {
        var readings = Read.Survey($"{headings}\n4,-50,30,-71\n12,-63,22,-66").Survey.Readings;
        Assert.Equal(
            [(2, first, 4, 50), (2, second, 30, 71), (3, first, 12, 63), (3, second, 22, 66)],
            readings.Select(one => (one.Row, one.Link.TxId!, one.Link.DistanceM!.Value, one.LossDb))
        );
    }

    [Fact]
    public void EachAccessPoint_HasItsOwnWallsAndUnit()
    {
        const string Text =
            "Distance A (m),Brick walls A,RSSI A,Distance B (ft),Brick walls B,RSSI B\n4,1,-50,100,3,-80";
        var links = Read.Survey(Text).Survey.Readings.Select(one => one.Link);
        Assert.Equal(
            [(4, "brick", 1), (30.48, "brick", 3)],
            links.Select(link => (Math.Round(link.DistanceM!.Value, 6), link.Walls![0].Material!, link.Walls[0].Count))
        );
    }

    [Theory]
    [InlineData("RSSI 2.4 GHz,RSSI 5 GHz", 2412, 5500)]
    [InlineData("RSSI (2.4GHz),RSSI (5.8GHz)", 2412, 5800)]
    [InlineData("rssi_2.4G,rssi_5G", 2412, 5500)]
    [InlineData("RSSI 2.4,RSSI 5", 2412, 5500)]
    [InlineData("868 MHz,2.4 GHz", 868, 2412)]
    [InlineData("RSSI,RSSI 6 GHz", 2412, 6500)]
    public void ColumnsOfEachBand_BecomeRows(string headings, double firstMhz, double secondMhz) =>
        Assert.Equal(
            [(firstMhz, 50), (secondMhz, 58)],
            Read.Survey($"distance_m,{headings}\n4,-50,-58", new() { FrequencyMhz = 2412 })
                .Survey.Readings.Select(one => (one.Link.FrequencyMhz!.Value, one.LossDb))
        );

    [Fact]
    public void ColumnsNamedAfterTheProjectsRadios_AreTheirLevels()
    {
        Transmitter Radio(string box, double mhz) =>
            new()
            {
                AccessPoint = box,
                X = 0,
                Y = 0,
                FrequencyMhz = mhz,
            };
        var setup = new SurveySetup
        {
            Transmitters = [Radio("Lobby", 2462), Radio("Lobby", 5180), Radio("Store", 5745)],
        };
        var text = Read.Utf8("X,Y,Lobby 5 GHz,Store\n1,2,-50,-70");
        var file = SurveyFile.Read(new UserFile(text), purpose: SurveyPurpose.ForCalibration(setup: setup));
        Assert.Equal(
            [("Lobby", 5180), ("Store", null)],
            file.Survey.Readings.Select(one => (one.Link.TxId, one.Link.FrequencyMhz))
        );
    }

    [Theory]
    [InlineData("RSSI,RSSI min,RSSI max")]
    [InlineData("RSSI,Predicted RSSI,Noise")]
    [InlineData("RSSI mean,RSSI 1,RSSI 2")]
    public void DerivedColumns_AreNoReadings(string headings) =>
        Assert.Equal(50, Assert.Single(Read.Survey($"distance_m,{headings}\n4,-50,-58,-44").Survey.Readings).LossDb);

    [Fact]
    public void WideTable_CountsEachReadingAgainstTheLimit() =>
        Assert.Contains(
            "limit of 5 readings",
            Read.Refusal(() =>
                Read.Survey(
                    Read.Utf8("x,y,AP1,AP2,AP3\n1,1,-50,-60,-70\n2,1,-51,-61,-71"),
                    limits: FileLimits.Default with
                    {
                        Rows = 5,
                    }
                )
            )
        );

    [Fact]
    public void AnyWideTable_GivesTheReadingsOfItsLongForm() =>
        Gen.Int[-99, -20]
            .Array[3]
            .Array[2, 8]
            .Sample(
                levels =>
                {
                    string Cell(int dbm, int row) => dbm < -90 && row > 0 ? "" : $"{dbm}";
                    var wide = levels.Select((row, i) => $"{i},3,{string.Join(',', row.Select(dbm => Cell(dbm, i)))}");
                    var tall = levels.SelectMany((row, i) => row.Select((dbm, ap) => $"{i},3,WAP{ap},{Cell(dbm, i)}"));
                    Assert.Equal(Readings("x,y,AP,RSSI", tall), Readings("x,y,WAP0,WAP1,WAP2", wide));
                },
                seed: "0N0XIzNsQ0O2",
                threads: 1
            );

    private static IEnumerable<object> Readings(string header, IEnumerable<string> rows) =>
        Read.Survey(string.Join('\n', rows.Prepend(header))).Survey.Readings.Select(one => one with { Row = 0 });
}
