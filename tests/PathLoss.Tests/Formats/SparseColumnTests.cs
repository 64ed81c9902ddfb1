namespace PathLoss.Tests.Formats;

/// <summary>Columns that are mostly empty, and columns whose headings are not English.</summary>
public class SparseColumnTests
{
    [Theory]
    [InlineData("Entfernung (m);Ziegelwände;Anzahl Stockwerke;Pegel (dBm)")]
    [InlineData("Abstand zum AP [m];Waende (Ziegel);Geschossdecken;Empfangspegel")]
    [InlineData("Distance (m);Nombre de murs en brique;Nombre d'e\u0301tages;Niveau (dBm)")]
    [InlineData("Distancia (m);Paredes de ladrillo;Plantas;Señal")]
    [InlineData("Distanza (m);Muri in mattoni;Piani;Segnale")]
    [InlineData("Afstand (m);Muren (baksteen);Verdiepingen;Signaalsterkte")]
    [InlineData("TR Sep (m);Brick walls;Floors;rx rssi")]
    public void HeadingsInAnotherLanguage_AreReadAsEnglish(string header) =>
        Assert.Equal(
            ["distance_m", "walls_brick", "floors", "rssi_dbm"],
            Read.Survey($"{header}\n8;2;1;-70").Columns.Select(column => column.ReadAs)
        );

    [Fact]
    public async Task UnreadColumnOfSmallWholeNumbers_IsWarnedOf_ButNotRowNumbers()
    {
        var file = Read.Survey("Nr,distance_m,PL,Seinät,Temp\n1,2,50,0,21.5\n2,4,58,1,22\n3,8,70,2,21\n4,9,66,1,22");
        Assert.Equal("columns.Seinät", Assert.Single(file.Warnings).Path);
        Assert.Contains("input-ignored", (await Read.BatchAsync(Read.Utf8("distance_m,Seinät\n8,2"), new()))[1]);
        Assert.Empty(Read.Survey("distance_m,PL,Seinät\n8,70,2", Read.Mapping("Seinät", "ignore")).Warnings);
    }

    [Theory]
    [InlineData("Remark", "|NLOS||||")]
    [InlineData("Remark", "LOS|NLOS|NLOS||LOS|")]
    [InlineData("LOS", "|||||")]
    [InlineData("LOS", "|0|1|||")]
    [InlineData("Floors", "|||||")]
    [InlineData("Frequency (MHz)", "|||2400||")]
    [InlineData("EIRP", "|||||")]
    [InlineData("Path loss", "|||||")]
    public void MostlyEmptyColumn_CostsNoRows(string heading, string cells)
    {
        var file = Read.Survey(Table(heading, cells));
        Assert.Equal(6, file.Survey.Readings.Count(reading => !reading.IsUnheard));
        Assert.Equal("ignore", file.Columns[2].ReadAs);
        file.Warnings.AssertSays("input-assumed", heading);
    }

    [Fact]
    public void EmptyLosColumn_GivesWayToAFullNlosOne() =>
        Assert.Equal(
            [true, false],
            Read.Survey("d,PL,LOS,NLOS\n2,46,,0\n9,70,,1").Survey.Readings.Select(one => one.Link.LineOfSight!.Value)
        );

    [Fact]
    public void ColumnTickedOnlyWhereTrue_IsFalseElsewhere() =>
        Assert.Equal(
            [true, true, false, true, false, true],
            Read.Survey(Table("NLOS", "||x||x|")).Survey.Readings.Select(one => one.Link.LineOfSight!.Value)
        );

    [Theory]
    [InlineData("1|||3||", "111333")]
    [InlineData("0||2||1|", "002211")]
    [InlineData("|||1||2", "000102")]
    [InlineData("||1|1||", "001100")]
    public void Counts_AreFilledDown_OnlyWhereTypedOncePerBlock(string cells, string counts)
    {
        var walls = Read.Survey(Table("Brick walls", cells));
        Assert.Equal(
            counts,
            string.Concat(walls.Survey.Readings.Select(one => one.Link.Walls!.Sum(wall => wall.Count)))
        );
        walls.Warnings.AssertSays("input-assumed", " down");
        Assert.Equal(
            counts,
            string.Concat(Read.Survey(Table("Floors", cells)).Survey.Readings.Select(one => one.Link.FloorsCrossed))
        );
    }

    [Fact]
    public async Task CountTypedWhereEachWalkStarts_IsFilledDown_InABatchToo()
    {
        const string Text =
            "distance_m,Brick walls,PL\n2,,46\n4,,52\n8,,58\n2,2,58\n4,,64\n8,,70\n2,2,57\n4,,65\n8,,71";
        Assert.Equal(
            "000222222",
            string.Concat(Read.Survey(Text).Survey.Readings.Select(one => one.Link.Walls!.Sum(wall => wall.Count)))
        );
        Assert.StartsWith("8,2,70,", (await Read.BatchAsync(Read.Utf8(Text), new()))[6]);
    }

    [Fact]
    public void TransmitterOrPlaceTypedOncePerBlock_HoldsForItsRows()
    {
        Assert.Equal(
            "AAABBB",
            string.Concat(Read.Survey(Table("AP", "A|||B||")).Survey.Readings.Select(one => one.Link.TxId))
        );
        var scans = Read.Survey("x,y,AP,RSSI\n1,2,A,-50\n,,B,-60\n7,2,A,-58\n,,B,-52");
        Assert.Equal([1, 1, 7, 7], scans.Survey.Readings.Select(one => one.Link.RxPosition!.X));
        var lostFix = Read.Survey("x,y,AP,RSSI\n1,2,A,-50\n,,A,-60\n7,2,A,-58\n,,A,-52");
        Assert.Equal([3, 5], lostFix.RowsSkipped.Select(row => row.Row));
    }

    private static string Table(string heading, string cells) =>
        string.Join(
            '\n',
            cells
                .Split('|')
                .Select((cell, i) => $"{2 << i},{-50 - (8 * i)},{cell}")
                .Prepend($"distance_m,RSSI,{heading}")
        );
}
