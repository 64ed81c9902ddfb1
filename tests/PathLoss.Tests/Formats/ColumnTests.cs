using PathLoss.Formats.Surveys;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Tests.Formats;

public class ColumnTests
{
    [Theory]
    [InlineData("Distance (ft)", "distance_m", 0.3048)]
    [InlineData("distance in km", "distance_m", 1000)]
    [InlineData("Range [in m]", "distance_m", 1)]
    [InlineData("Distance (in)", "distance_m", 0.0254)]
    [InlineData("distanceFt", "distance_m", 0.3048)]
    [InlineData("Freq (GHz)", "frequency_mhz", 1000)]
    [InlineData("PL (dB)", "path_loss_db", 1)]
    [InlineData("P_rx (dBm)", "rssi_dbm", 1)]
    [InlineData("Level (dB)", "rssi_dbm", 1)]
    [InlineData("RSRP", "rssi_dbm", 1)]
    [InlineData("Lat (°)", "latitude", 1)]
    [InlineData("Num_brick_wall", "walls_brick", 1)]
    [InlineData("Brick walls", "walls_brick", 1)]
    [InlineData("Walls (brick)", "walls_brick", 1)]
    [InlineData("Glass (count)", "walls_glass", 1)]
    [InlineData("walls_low-e-glass", "walls_low-e-glass", 1)]
    [InlineData("Dry walls", "walls_plasterboard", 1)]
    [InlineData("# of walls", "walls_other", 1)]
    [InlineData("floors", "floors", 1)]
    [InlineData("No. of floors", "floors", 1)]
    [InlineData("Floor count", "floors", 1)]
    [InlineData("Storeys crossed", "floors", 1)]
    [InlineData("Floor no.", "level", 1)]
    [InlineData("Tx level", "tx_level", 1)]
    [InlineData("LOS (1/0)", "line_of_sight", 1)]
    public void Read_KnownHeading_GivesItsQuantityAndScale(string heading, string name, double scale)
    {
        Assert.Equal(name, Headings.Read(heading)?.Name);
        Assert.Equal(scale, Headings.Read(heading)?.Scale);
    }

    [Theory]
    [InlineData("Glass (dB)")]
    [InlineData("Brick (m)")]
    [InlineData("Brick walls [cm]")]
    [InlineData("Wall thickness")]
    [InlineData("Floor (dB)")]
    [InlineData("Floors in building")]
    public void Open_WallsOrFloorsThatAreNoCount_AreLeftOutWithAWarning(string heading)
    {
        var file = Read.Survey($"distance_m,PL,{heading}\n10,70,2");
        Assert.Equal("ignore", file.Columns[2].ReadAs);
        file.Warnings.AssertSays("input-ignored", heading);
    }

    [Theory]
    [InlineData("distance_m,Signal (%)\n10,70", "'Signal (%)' is in '%'")]
    [InlineData("distance_m,Signal %\n10,70", "'Signal %' is in '%'")]
    [InlineData("distance_m,Signal\n,%\n10,70", "'Signal' is in '%'")]
    [InlineData("distance_m,Signal\n10,70\n20,15", "positive numbers")]
    [InlineData("Distance,PL\npaces,dB\n10,70", "'Distance' is in 'paces'")]
    [InlineData("Distance,Range,PL\n10,12,70", "could each be distance_m")]
    [InlineData("rx_x (ft),rx_y (ft),tx_x,tx_y,PL\n30,40,3,4,70", "columns=tx_x:tx_x_ft")]
    public void Open_ColumnInDoubt_IsRefused(string text, string words) =>
        Assert.Contains(words, Read.Refusal(() => Read.Survey(text)));

    [Fact]
    public void Open_PercentageBesideALevel_TakesTheLevel() =>
        Assert.Equal(61, Read.Survey("distance_m,Signal (%),RSSI\n10,70,-61").Survey.Readings[0].LossDb);

    [Theory]
    [InlineData("Len,RSSI\n10,-60", "ignore rssi_dbm")]
    [InlineData("Len,Sig\n10,-60", "ignore ignore")]
    [InlineData("d,Range,PL\n10,12,70", "distance_m ignore path_loss_db")]
    [InlineData("d,PL\n-1,70", "distance_m path_loss_db")]
    public void Open_UnusableTable_SaysHowEachColumnWasRead(string text, string readAs)
    {
        var columns = Assert.Throws<TableException>(() => Read.Survey(text)).Columns;
        Assert.Equal(text.Split('\n')[0].Split(','), columns.Select(column => column.Heading));
        Assert.Equal(readAs.Split(' '), columns.Select(column => column.ReadAs));
    }

    [Theory]
    [InlineData("Len", "distance_ft")]
    [InlineData("distance_ft", "Len")]
    public void Open_ColumnsOptionEitherWayRound_NamesTheColumn(string key, string value) =>
        Assert.Equal(30.48, Read.Link("Len,PL\n100,70", Read.Mapping(key, value)).DistanceM!.Value, 1e-9);

    [Fact]
    public void Open_MisspeltColumnsOption_NamesTheNearest() =>
        Assert.Contains(
            "Did you mean 'distance_m'",
            Read.Refusal(() => Read.Survey("Len,PL\n100,70", Read.Mapping("Len", "distanse_m")))
        );

    [Theory]
    [InlineData("Distance,Frequency,PL\nft,GHz,dB\n100,2.4,70")]
    [InlineData("Distance,Frequency,PL\n(ft),[GHz],\n100,2.4,70")]
    [InlineData("Distance,Frequency (GHz),PL\nfeet,-,-\n100,2.4,70")]
    public void Open_RowOfUnits_IsApplied(string text)
    {
        Assert.Equal(30.48, Read.Link(text).DistanceM!.Value, 1e-9);
        Assert.Equal(2400, Read.Link(text).FrequencyMhz);
        Assert.Empty(Read.Survey(text).Warnings);
    }

    [Theory]
    [InlineData("Distance,PL\n10,70", "'Distance' states no unit, and is read as metres")]
    [InlineData("distance_m,Frequency,PL\n10,60,90", "'Frequency' states no unit, and is read as MHz")]
    public void Open_NoUnit_SaysWhichWasAssumed(string text, string words) =>
        Read.Survey(text).Warnings.AssertSays("input-assumed", words);

    [Theory]
    [InlineData("LOS", "1", true)]
    [InlineData("Line of sight", "no", false)]
    [InlineData("NLOS", "1", false)]
    [InlineData("NLOS", "false", true)]
    [InlineData("NLOS", "NLOS", false)]
    [InlineData("NLOS", "LOS", true)]
    public void Open_LineOfSight_FollowsItsHeading(string heading, string cell, bool isInSight) =>
        Assert.Equal(isInSight, Read.Link($"distance_m,PL,{heading}\n10,70,{cell}").LineOfSight);

    [Theory]
    [InlineData("Concrete floors", "concrete")]
    [InlineData("Floors (timber)", "wood")]
    public void Open_FloorsOfAMaterial_GivesBoth(string heading, string material)
    {
        var link = Read.Link($"distance_m,PL,{heading}\n10,70,2");
        Assert.Equal(2, link.FloorsCrossed);
        Assert.Equal(material, link.FloorMaterial);
    }

    [Theory]
    [InlineData("Total walls", 3)]
    [InlineData("Walls", 3)]
    [InlineData("Other walls", 6)]
    public void Open_PlainCountBesideMaterials_IsNotCountedTwice(string heading, int walls) =>
        Assert.Equal(
            walls,
            Read.Link($"distance_m,PL,Brick,Glass,{heading}\n10,70,2,1,3").Walls!.Sum(wall => wall.Count)
        );

    [Fact]
    public void AnotherHeaderFurtherDown_IsRefused() =>
        Assert.Contains(
            "Row 4 is another header",
            Read.Refusal(() => Read.Survey("Distance (m),PL\n1,40\n2,46\nDistance (ft),PL\n10,50"))
        );

    [Theory]
    [InlineData("Tx power (dBm)")]
    [InlineData("Channel")]
    [InlineData("Partitions")]
    public void UnreadColumnThatMatters_IsWarnedOf(string heading) =>
        Read.Survey(
                $"Distance from AP (feet),Avg. RSSI (dBm),{heading}\n10,-40,1\n20,-50,6",
                new() { FrequencyMhz = 2400 }
            )
            .Warnings.AssertSays(WarningCodes.InputIgnored, heading);

    [Fact]
    public void EmptyCounts_WhereNoneIsZero_AreNoWalls()
    {
        const string Table = "distance_m,PL,Brick walls,Floor\n1,40,,G\n2,46,,G\n3,50,,1\n9,66,1,1";
        var readings = Read.Survey(Table, new() { FrequencyMhz = 2400 }).Survey.Readings;
        Assert.Equal([0, 0, 0, 1], readings.Select(reading => reading.Link.Walls!.Count));
        Assert.Equal([0, 0, 1, 1], readings.Select(reading => reading.Floor!.Level));
    }

    [Fact]
    public void NegativeFloors_AreACountOnlyAsADifference()
    {
        var options = new TableOptions { FrequencyMhz = 2400 };
        Assert.Equal(2, Read.Link("distance_m,PL,Floor difference\n9,80,-2", options).FloorsCrossed);
        Assert.Equal(3, Assert.Single(Read.Survey("distance_m,PL,floors\n9,70,1\n9,80,-2", options).RowsSkipped).Row);
    }
}
