using PathLoss.Formats.Surveys;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Tests.Formats;

/// <summary>Habits of loggers and spreadsheet users that would otherwise give a plausible wrong fit.</summary>
public class SurveyHabitTests
{
    private static readonly TableOptions Known = new() { FrequencyMhz = 2400, EirpDbm = 0 };
    private static readonly TableOptions AtOrigin = new() { TxX = 0, TxY = 0 };

    [Fact]
    public void WeakestValueFarFromTheRest_IsAMarkForNoSignal()
    {
        var file = Read.Survey(Rows("distance_m,RSSI", i => $"{i},{(i > 14 ? -128 : -50 - i)}"), Known);
        Assert.Equal([16, 17, 18, 19, 20, 21], file.UnheardRows());
    }

    [Fact]
    public void ReadingsClippedAtTheReceiversFloor_AreLeftToTheFit()
    {
        var file = Read.Survey(Rows("distance_m,RSSI", i => $"{i},{Math.Max(-50 - i, -65)}"), Known);
        Assert.Equal(20, file.Survey.Readings.Count);
        Assert.Empty(file.UnheardRows());
    }

    [Fact]
    public void RepeatsAtOneFarSpot_AreMeasurements()
    {
        var file = Read.Survey(Rows("distance_m,RSSI", i => i > 14 ? "60,-95" : $"{i},{-50 - i}"), Known);
        Assert.Empty(file.RowsSkipped);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("rx_x,rx_y,level,tx_level,PL\n8,0,3,1,70", 10)]
    [InlineData("rx_x,rx_y,floors,PL\n4,0,1,70", 5)]
    [InlineData("rx_x,rx_y,level,tx_level,tx_height_m,rx_height_m,PL\n3,0,0,1,2.5,1.5,70", 5)]
    [InlineData("rx_x,rx_y,tx_height_m,rx_height_m,PL\n5,0,13,1,70", 13)]
    [InlineData("rx_x,rx_y,rx_z,tx_z,floors,PL\n3,0,5,1,1,70", 5)]
    [InlineData("rx_x,rx_y,rx_z,tx_z,floors,PL\n8,0,1.5,1.5,2,70", 10)]
    [InlineData("rx_x,rx_y,tx_z,rx_height_m,level,tx_level,PL\n12,0,2.5,1.5,7,5,70", 13)]
    [InlineData("rx_x,rx_y,tx_z,rx_height_m,level,tx_level,PL\n12,0,17.5,1.5,7,5,70", 13)]
    [InlineData("2D distance (m),floors,tx_height_m,rx_height_m,PL\n5,0,13,1,70", 13)]
    [InlineData("Horizontal distance (m),floors,PL\n0,2,70", 6)]
    public void DistanceFromCoordinates_IncludesTheHeightBetweenTheEnds(string text, double distanceM) =>
        Assert.Equal(distanceM, Read.Link(text, AtOrigin).DistanceM!.Value, 1e-9);

    [Theory]
    [InlineData(2.5, 2, 2, 1)]
    [InlineData(2.5, 2, 0, 7)]
    [InlineData(8.5, 2, 0, 7)]
    [InlineData(2.5, null, 2, 5)]
    [InlineData(1.5, null, 2, 6)]
    public void TransmittersZ_IsAboveItsOwnFloor_WhereItIsTooLowForThatLevel(
        double txZ,
        int? txLevel,
        int level,
        double riseM
    )
    {
        var link = Read.Link($"rx_x,rx_y,level,PL\n0,0,{level},70", AtOrigin with { TxZ = txZ, TxLevel = txLevel });
        Assert.Equal(riseM, link.DistanceM!.Value, 1e-9);
    }

    [Fact]
    public void TransmitterWithNoZ_IsOneTransmitter_AtAnyHeightOfTheReceiver()
    {
        var readings = Read.Survey("tx_x,tx_y,rx_x,rx_y,rx_z,PL\n0,0,5,0,1,60\n0,0,6,0,4,70").Survey.Readings;
        Assert.Single(readings.DistinctBy(reading => reading.Link.TxId));
    }

    [Fact]
    public void RivalMeasurement_IsRefusedOrWarnedOf()
    {
        Assert.Contains("could each be", Read.Refusal(() => Read.Survey("d,Path loss,Path loss measured\n5,60,70")));
        Read.Survey("d,RSRP,WiFi RSSI\n5,-90,-50").Warnings.AssertSays("input-ignored", "'WiFi RSSI' is not used");
    }

    [Fact]
    public void UnknownCount_IsNotZero_WhereEmptyOnesAre()
    {
        var file = Read.Survey(Rows("d,PL,Floors", i => $"{i},{60 + i},{(i < 9 ? "1" : i < 20 ? "" : "?")}"));
        Assert.Equal(21, Assert.Single(file.RowsSkipped).Row);
    }

    [Fact]
    public void FrequencyTypedAgainFarDown_DoesNotHoldFromTheFirstRow()
    {
        var rows = Enumerable
            .Range(1, 6000)
            .Select(i => $"{i},70,{(i == 1 ? "2400" : i == 5999 ? "5500" : "")}");
        var readings = Read.Survey($"d,PL,frequency_mhz\n{string.Join('\n', rows)}", new()).Survey.Readings;
        Assert.DoesNotContain(readings, one => one.Link is { DistanceM: 6000, FrequencyMhz: 2400 });
    }

    [Fact]
    public void FullWidthDigits_AreNumbers() =>
        Assert.Equal(61.5, Read.Survey("d,RSSI\n１２,－６１．５", Known).Survey.Readings.Single().LossDb);

    [Fact]
    public void AssumedStoreyHeight_IsWarnedOf() =>
        Read.Survey("rx_x,rx_y,floors,PL\n4,0,1,70", AtOrigin).Warnings.AssertSays("input-assumed", "storey as 3 m");

    [Fact]
    public void DittoMarks_DoNotSwallowRows_ButALongNoteIsRead()
    {
        Assert.Contains(
            "Row 3 opens",
            Read.Refusal(() => Read.Survey("d,PL,Notes\n1,40,door\n2,46,\"\n4,52,\"\n8,58,"))
        );
        Assert.Contains(
            "Row 2 opens",
            Read.Refusal(() => Read.Survey("d,RSSI,Notes\n5,-50,\"\n7,NP,x\n9,NP,\"\n11,-70,"))
        );
        Assert.Single(Read.Survey("d,Notes,RSSI\n5,\"by the door\nwas open\",-50").Survey.Readings);
        Assert.Equal(2, Read.Survey("d,PL,Notes\n1,40,\"door,\nopen, by room, 12\"\n2,46,").Survey.Readings.Count);
    }

    [Fact]
    public void ColumnOfAGrid_IsNoCountOfPillars()
    {
        Assert.Null(Read.Link("Row,Column,distance_m,PL\n2,10,6,60").Walls);
        Assert.Equal(2, Read.Link("Row,Column,Brick,distance_m,PL\n2,1,1,6,60").Walls!.Count);
    }

    [Fact]
    public void TitleBetweenSections_IsWarnedOf_AndIsNoUnheardPoint()
    {
        var file = Read.Survey("2.4 GHz\nd,RSSI\n1,-40\n5 GHz\nd,RSSI\n1,-47");
        Assert.Empty(file.UnheardRows());
        file.Warnings.AssertSays("looks-wrong", "Row 4 seems to head a new section");
    }

    [Theory]
    [InlineData("Frequency:,2437 MHz,EIRP:,20 dBm\n\ndistance_m,PL\n10,70")]
    [InlineData("Frequency (MHz),EIRP (dBm),Tx height\n2437,20,2\n\ndistance_m,PL\n10,70")]
    [InlineData("Distance,PL\n0.01 km,70 dB")]
    [InlineData("2D distance (m),Distance (m),PL\n9,10,70")]
    public void Distance_IsFound(string text) => Assert.Equal(10, Read.Link(text).DistanceM);

    [Fact]
    public void SheetWithALegend_GivesWayToTheData() =>
        Assert.Single(Read.Survey(Archives.Xlsx("RSSI,Received level", "d,RSSI\n10,-70")).Survey.Readings);

    [Fact]
    public void CellMergedDownAColumn_HoldsForItsRows()
    {
        var parts = Archives.Workbook(["d,PL,Floors,LOS\n5,80,1,NLOS\n6,82,,\n7,95,2,\n8,97,,"]);
        const string Merges =
            "<mergeCells><mergeCell ref='C2:C3'/><mergeCell ref='C4:C5'/><mergeCell ref='D2:D5'/></mergeCells>";
        parts[^1] = (parts[^1].Name, parts[^1].Text.Replace("</sheetData>", $"</sheetData>{Merges}"));
        var readings = Read.Survey(Archives.Zip(parts)).Survey.Readings;
        Assert.Equal([1, 1, 2, 2], readings.Select(reading => reading.Link.FloorsCrossed));
        Assert.All(readings, reading => Assert.False(reading.Link.LineOfSight));
    }

    [Fact]
    public void ZerosLeftOutOrDashed_AreNone()
    {
        var file = Read.Survey(Rows("d,PL,Brick walls,Floors", i => $"{i},{60 + i},{(i % 2 == 0 ? "-,1" : "1,")}"));
        Assert.Empty(file.RowsSkipped);
        Assert.Equal(10, file.Survey.Readings.Count(one => one.Link is { Walls: [], FloorsCrossed: 1 }));
        Assert.Equal(10, file.Survey.Readings.Count(one => one.Link is { Walls: [_], FloorsCrossed: 0 }));
    }

    [Fact]
    public void SettingsTypedInTheFirstRow_HoldForAll()
    {
        var file = Read.Survey(Rows("d,RSSI,Freq (GHz),EIRP", i => $"{i},{-40 - i},{(i == 1 ? "2.4,20" : ",")}"));
        Assert.Equal((2400, 80), (file.Survey.Readings[19].Link.FrequencyMhz, file.Survey.Readings[19].LossDb));
    }

    [Fact]
    public void Cells_ShowWhatAVagueHeadingHolds()
    {
        var readings = Read.Survey("d,Condition,Power (dBm)\n1,LOS,-40\n2,nlos,-55").Survey.Readings;
        Assert.Equal([(true, 40), (false, 55)], readings.Select(one => (one.Link.LineOfSight!.Value, one.LossDb)));
    }

    [Theory]
    [InlineData("T-R Separation Distance (m)", "distance_m")]
    [InlineData("True distance", "distance_m")]
    [InlineData("Link distance (km)", "distance_m")]
    [InlineData("rssi_mean", "rssi_dbm")]
    [InlineData("Measured RSSI (dBm)", "rssi_dbm")]
    [InlineData("WiFi RSSI", "rssi_dbm")]
    [InlineData("Estimated distance", null)]
    [InlineData("rssi_std", null)]
    public void QualifiedHeading_IsRead(string heading, string? name) =>
        Assert.Equal(name, Headings.Read(heading)?.Name);

    [Theory]
    [InlineData(-25, "below free space")]
    [InlineData(60, "above free space")]
    public void LossesFarFromFreeSpace_LookWrong(double offsetDb, string words)
    {
        var text = Rows("distance_m,PL", i => $"{i},{Math.Round(Given.FreeSpace(2400, i) + offsetDb)}");
        Read.Survey(text, Known).Warnings.AssertSays("looks-wrong", words);
    }

    private static string Rows(string header, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(1, 20).Select(row).Prepend(header));
}
