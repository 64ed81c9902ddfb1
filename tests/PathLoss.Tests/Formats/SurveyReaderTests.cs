using PathLoss.Formats.Surveys;

namespace PathLoss.Tests.Formats;

public class SurveyReaderTests
{
    // On the WGS 84 ellipsoid at 52° north, 0.001° is 111.267 m of latitude and 68.678 m of longitude.
    private static readonly TableOptions AtMast = new() { TxLatitude = 52, TxLongitude = 4 };

    [Theory]
    [InlineData("RSSI", "-60", 80)]
    [InlineData("RSSI", "−60", 80)]
    [InlineData("RSSI", "(60.0)", 80)]
    [InlineData("RSSI", "60-", 80)]
    [InlineData("RSSI", "-60\0", 80)]
    [InlineData("RxLev", "50", 80)]
    [InlineData("RxLev (dBm)", "-60", 80)]
    public void Read_ReceivedLevel_BecomesLossThroughTheEirp(string heading, string cell, double lossDb) =>
        Assert.Equal(
            lossDb,
            Read.Survey($"distance_m,{heading}\n10,{cell}", new() { EirpDbm = 20 }).Survey.Readings[0].LossDb
        );

    [Fact]
    public void Read_LevelWithNoPower_SaysSo()
    {
        var file = Read.Survey("distance_m,RSSI\n10,-60");
        Assert.True(file.Survey.PowerIsUnknown);
        file.Warnings.AssertSays("unknown-power", "eirpDbm");
    }

    [Fact]
    public void Read_PointsWithNoSignal_AreUnheardReadings()
    {
        var file = Read.Survey("distance_m,RSSI\n5,-50\n20,NP\n21,\n22,-\n23,0\n24,-200\n25,100");
        Assert.Equal(50, file.Survey.Readings[0].LossDb);
        Assert.Equal([3, 4, 5, 6, 7, 8], file.UnheardRows());
        Assert.Equal(25, file.Survey.Readings[^1].Link.DistanceM);
        Assert.Empty(file.RowsSkipped);
    }

    [Theory]
    [InlineData("b,ten,70,0", "'ten' is not a number")]
    [InlineData("b,10,-70,0", "Is a sign wrong")]
    [InlineData("b,,70,0", "The distance is empty")]
    [InlineData("b,10,70,", "A wall count is empty")]
    [InlineData("b,10,70,1.5", "not a whole number")]
    [InlineData("b,10,70,-1", "cannot be negative")]
    [InlineData("Measured on Tuesday", "no figures")]
    [InlineData("Average,10,70,1", "summary")]
    [InlineData("Std dev,3,7,1", "summary")]
    [InlineData("St. Dev.,3,7,1", "summary")]
    [InlineData("TOTAL:,10,70,1", "summary")]
    [InlineData("Min,10,70,1", "summary")]
    [InlineData("Hall Average,10,70,1", "summary")]
    [InlineData("Mean loss,10,70,1", "summary")]
    [InlineData(",Max,70,", "summary")]
    public void Read_BadRow_IsSkippedWithItsNumberAndReason(string row, string reason)
    {
        var file = Read.Survey($"Title\nPoint,distance_m,PL,Brick\na,5,55,0\n\n{row}");
        Assert.Equal(5, Assert.Single(file.RowsSkipped).Row);
        Assert.Contains(reason, file.RowsSkipped[0].Reason);
        file.Warnings.AssertSays("rows-skipped", "1 row");
    }

    [Theory]
    [InlineData("Point,distance_m,PL,Rating\na,5,55,good\nMax's office,9,70,average\nMeander,9,70,max")]
    [InlineData("Statistic,distance_m,PL\nmean,5,55\nmean,9,70\nmean,12,75")]
    public void Read_RowsThatOnlyLookLikeSummaries_AreKept(string text) =>
        Assert.Equal(3, Read.Survey(text).Survey.Readings.Count);

    [Fact]
    public void Read_Coordinates_GiveTheDistanceInThreeDimensions() =>
        Assert.Equal(
            13,
            Read.Link(
                "rx_x,rx_y,rx_z,PL\n4,5,1,70",
                new()
                {
                    TxX = 1,
                    TxY = 1,
                    TxZ = 13,
                }
            ).DistanceM
        );

    [Fact]
    public void Read_FeetWithATransmitterInMetres_SaysWhereItWasPut()
    {
        var file = Read.Survey("X (ft),Y (ft),PL\n40,40,70", new() { TxX = 3.048, TxY = 0 });
        Assert.Equal(50 * 0.3048, file.Survey.Readings[0].Link.DistanceM!.Value, 1e-9);
        file.Warnings.AssertSays("input-assumed", "(10, 0) ft");
    }

    [Theory]
    [InlineData("Longitude,Latitude")]
    [InlineData("X,Y")]
    public void Read_Degrees_GiveTheDistanceOnTheEllipsoid(string headings)
    {
        var file = Read.Survey($"{headings},PL\n4,52.0005,70\n4.0005,52,70\n0,0,70", AtMast);
        Assert.Equal(111.267 / 2, file.Survey.Readings[0].Link.DistanceM!.Value, 0.01);
        Assert.Equal(68.678 / 2, file.Survey.Readings[1].Link.DistanceM!.Value, 0.01);
        Assert.Contains("no GPS fix", Assert.Single(file.RowsSkipped).Reason);
    }

    [Fact]
    public void Read_DegreesAsXAndYWithATransmitterInMetres_AsksForItsLatitude() =>
        Assert.Contains(
            "txLatitude",
            Read.Refusal(() => Read.Survey("X,Y,PL\n4.0001,52.0005,70\n4.0005,52.0001,75", new() { TxX = 4, TxY = 52 }))
        );

    [Fact]
    public void Read_MetresWithManyDecimals_StayMetres() =>
        Assert.Equal(
            5,
            Read.Survey("X,Y,PL\n3,4,60\n6.12345,8.54321,70", new() { TxX = 0, TxY = 0 })
                .Survey.Readings[0]
                .Link.DistanceM
        );

    [Fact]
    public void Read_Levels_NeedTheTransmittersToCountFloors()
    {
        const string Text = "distance_m,floor,PL\n10,0,85\n10,3,100";
        Read.Survey(Text).Warnings.AssertSays("input-assumed", "tx_level");
        var file = Read.Survey(Text, new() { TxLevel = 1 });
        Assert.Equal([1, 2], file.Survey.Readings.Select(reading => reading.Link.FloorsCrossed));
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void Read_Group_KeepsItsRowsOrSaysWhyNot()
    {
        const string Text = "Building,distance_m,PL\nA,5,55\nB,9,70";
        var mapped = Read.Mapping("Building", "group");
        Assert.Equal(9, Read.Link(Text, mapped with { Group = "b" }).DistanceM);
        Assert.Contains("columns=", Read.Refusal(() => Read.Survey(Text, new() { Group = "B" })));
        Assert.Contains("columns=", Read.Refusal(() => Read.Survey(Text, new() { TxId = "B" })));
        Assert.Contains("has 'A', 'B'", Read.Refusal(() => Read.Survey(Text, mapped with { Group = "C" })));
    }

    [Theory]
    [InlineData("perdomo-3500-walls", 2074)]
    [InlineData("auckland-1880-floors", 864)]
    [InlineData("auckland-1880-o2i", 648)]
    [InlineData("ble-2400-open-office", 1512)]
    [InlineData("feng-wifi-los", 1588)]
    public void Read_PublishedLinks_UsesEveryRowAndColumn(string folder, int links)
    {
        var file = Read.Survey(Read.Sample($"surveys/{folder}/links.csv"));
        Assert.Equal(links, file.Survey.Readings.Count);
        Assert.DoesNotContain(file.Columns, column => column.ReadAs == "ignore");
        Assert.DoesNotContain(file.Warnings, warning => warning.Code != "unknown-power");
    }

    [Theory]
    [InlineData("Comms_C1")]
    [InlineData("Comms_C2")]
    [InlineData("Library_C1")]
    [InlineData("Library_C2")]
    public void Read_PerdomoAsPublished_AgreesWithItsTidyCopy(string name)
    {
        var tidy = File.ReadLines(Samples.Need("surveys/perdomo-3500-walls/links.csv"))
            .Where(line => line.Contains(name, StringComparison.Ordinal))
            .Select(line => double.Parse(line.Split(',')[2], CultureInfo.InvariantCulture))
            .ToList();
        var options = new TableOptions { FrequencyMhz = 3500, EirpDbm = 10 };
        var losses = Read.Survey(Read.Sample($"surveys/perdomo-3500-walls/raw/PL_{name}.csv"), options);
        var levels = Read.Survey(Read.Sample($"surveys/perdomo-3500-walls/raw/RD_{name}.csv"), options);
        static IEnumerable<double> Heard(SurveyFile file) =>
            file.Survey.Readings.Where(reading => !reading.IsUnheard).Select(reading => reading.LossDb);
        Assert.Equal(tidy, Heard(losses));
        Assert.Equal(tidy.Average(), Heard(levels).Average(), 0.1);
        Assert.True(levels.UnheardRows().Length + levels.SkippedUnheard > 100);
    }
}
