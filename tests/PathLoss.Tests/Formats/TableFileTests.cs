using System.Text;
using CsCheck;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys;

namespace PathLoss.Tests.Formats;

/// <summary>One survey, saved in the ways that people save them.</summary>
public class TableFileTests
{
    private const string Plain = "AP,distance_m,path_loss_db\nBüro,2.5,50.25\nBüro,12,71";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16LE", false)]
    [InlineData("utf-16LE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Open_AnyEncoding_GivesTheSameReadings(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertPlain(Read.Survey([.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(Plain)]));
    }

    [Theory]
    [InlineData("AP;distance_m;path_loss_db\r\nBüro;2,5;50,25\r\nBüro;12;71\r\n")]
    [InlineData("AP\tdistance_m\tpath_loss_db\t\rBüro\t2.5\t50.25\t\rBüro\t12\t71\t")]
    [InlineData("AP,distance_m,path_loss_db\nBüro,2.5,50.25\nBÜRO,12,71")]
    [InlineData("AP|distance_m|path_loss_db\nBüro|2.5|50.25\nBüro|12|71")]
    [InlineData("sep=;\nAP;distance_m;path_loss_db\nBüro;2,5;50,25\nBüro;12;71")]
    [InlineData("AP,distance_m,path_loss_db\n\"Büro\",\"2,5\",\"50,25\"\nBüro, 12 ,71")]
    [InlineData("Walk test, May\n\nAP,distance_m,path_loss_db\n,,\nBüro,2.5,50.25\n\nBüro,12,71\n,,")]
    [InlineData("AP,distance_m,path_loss_db\nBüro,2.5,50.25\nAP,distance_m,path_loss_db\nBüro,12,71")]
    [InlineData("AP,Distance,PL\n,m,dB\nBüro,2.5,50.25\nAP,Distance,PL\n,m,dB\nBüro,12,71")]
    [InlineData("AP distance_m path_loss_db\nBüro 2.5 50.25\n  Büro  12 71\n")]
    [InlineData("# AP Distance (m) PL (dB)\nBüro 2,5 50,25\nBüro 12 71")]
    [InlineData(
        "Signal by distance\nAP    Distance in m   Path loss\nBüro  2.5             50.25\nBüro  12              71"
    )]
    [InlineData("AP,Distance,PL\nBüro,2.5 m,50.25 dB\nBüro,1.2E1 m,71dB")]
    public void Open_AnyLayout_GivesTheSameReadings(string text) => AssertPlain(Read.Survey(text));

    [Fact]
    public void Open_AnyNumbersInEitherLocale_ReadsThemBack() =>
        Gen.Select(Gen.Int[1, 999_999].Array[1, 8], Gen.Bool)
            .Sample(
                (centimetres, isGerman) =>
                {
                    var format = new NumberFormatInfo
                    {
                        NumberDecimalSeparator = isGerman ? "," : ".",
                        NumberGroupSeparator = isGerman ? "." : ",",
                    };
                    var rows = centimetres.Select(cm => $"{(cm / 100m).ToString("N2", format)};60");
                    var readings = Read.Survey($"distance_m;PL\n{string.Join('\n', rows)}").Survey.Readings;
                    Assert.Equal(
                        centimetres.Select(cm => cm / 100.0),
                        readings.Select(row => row.Link.DistanceM!.Value)
                    );
                },
                seed: "0N0XIzNsQ0O2",
                threads: 1
            );

    [Fact]
    public void Open_NumberThatCouldBeEitherOfTwo_IsNotGuessed() =>
        Assert.Contains(
            "decimal comma or a thousands separator",
            Read.Refusal(() => Read.Survey("distance_m,PL\n\"1,234\",90"))
        );

    [Fact]
    public void Open_UnquotedDecimalCommas_SkipsTheRow() =>
        Assert.Contains("more cells", Assert.Single(Read.Survey("distance_m,PL\n2,5,50\n12,71").RowsSkipped).Reason);

    [Fact]
    public void Open_Workbook_ReadsTheSheetWithAHeader() =>
        AssertPlain(Read.Survey(Archives.Xlsx("Notes", $"Title\n\n{Plain}")));

    [Fact]
    public void Open_WorkbookOfTwoSurveys_SaysWhichWasRead()
    {
        var bytes = Archives.Xlsx("distance_m,PL\n1,40", Plain);
        Read.Survey(bytes).Warnings.AssertSays("input-ignored", "not 'Sheet2'");
        AssertPlain(Read.Survey(bytes, new() { Sheet = "sheet2" }));
        Assert.StartsWith("sheet:", Read.Refusal(() => Read.Survey(bytes, new() { Sheet = "Other" })));
    }

    [Theory]
    [InlineData("=A1", "", "formula with no saved value")]
    [InlineData("=A1→0", "<calcPr fullCalcOnLoad='1'/>", "formula with no saved value")]
    [InlineData("#DIV/0!", "", "'#DIV/0!' is not a number")]
    public void Open_FormulaWithoutANumber_SkipsItsRowWithTheCause(string cell, string settings, string reason)
    {
        var file = Read.Survey(Archives.Zip(Archives.Workbook([$"distance_m,RSSI\n5,=A1→-50\n9,{cell}"], settings)));
        Assert.Equal(50, Assert.Single(file.Survey.Readings).LossDb);
        Assert.Contains(reason, Assert.Single(file.RowsSkipped).Reason);
    }

    [Theory]
    [InlineData("#N/A")]
    [InlineData("=\"\"")]
    public void Open_FormulaThatGivesNothing_IsNoSignal(string cell) =>
        Assert.Equal([3], Read.Survey(Archives.Xlsx($"distance_m,RSSI\n5,-50\n9,{cell}")).UnheardRows());

    [Fact]
    public void Open_ColumnOfUnsavedFormulas_SaysToSaveAgain() =>
        Assert.Contains("save it again", Read.Refusal(() => Read.Survey(Archives.Xlsx("Distance,PL\n=A1,50\n=A1,60"))));

    [Theory]
    [InlineData("", "empty")]
    [InlineData("%PDF-1.7", "a PDF")]
    [InlineData("<html></html>", "HTML")]
    [InlineData("{\"a\": 1}", "JSON")]
    [InlineData("PK\u0003\u0004 and no more", "damaged")]
    [InlineData("distance_m,PL", "no rows")]
    [InlineData("distance_m,PL,note\n1,40,\"open\n2,46,x\n", "Row 2 opens a quotation mark")]
    public void Open_ForeignOrDamagedFile_SaysWhatItIs(string text, string words) =>
        Assert.Contains(words, Read.Refusal(() => Read.Survey(text)));

    [Fact]
    public void Open_OverALimit_NamesIt()
    {
        AssertPlain(Read.Survey(Read.Utf8(Plain), limits: FileLimits.Default with { Rows = 2 }));
        Assert.Contains(
            "limit of 1 rows",
            Read.Refusal(() => Read.Survey(Read.Utf8(Plain), limits: FileLimits.Default with { Rows = 1 }))
        );
        var small = FileLimits.Default with { ExpandedBytes = 100 };
        Assert.Contains("ExpandedBytes", Read.Refusal(() => Read.Survey(Archives.Xlsx(Plain), limits: small)));
    }

    private static void AssertPlain(SurveyFile file)
    {
        (string?, double?, double)[] expected = [("Büro", 2.5, 50.25), ("Büro", 12, 71)];
        Assert.Equal(expected, file.Survey.Readings.Select(row => (row.Link.TxId, row.Link.DistanceM, row.LossDb)));
        Assert.Empty(file.RowsSkipped);
    }
}
