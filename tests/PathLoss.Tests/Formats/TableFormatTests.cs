using System.IO.Compression;
using System.Text;
using PathLoss.Formats.Files;

namespace PathLoss.Tests.Formats;

/// <summary>Archives, workbooks other than xlsx, hidden sheets and code pages.</summary>
public class TableFormatTests
{
    private const string Plain = "distance_m,PL\n4,52\n9,63.5";
    private const string OdsHeader =
        "<t:table-row><t:table-cell><x:p>distance_m</x:p></t:table-cell><t:table-cell><x:p>PL</x:p></t:table-cell></t:table-row>";

    static TableFormatTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public void ZipOfOneTable_IsRead_AndOfSeveralNamesThem()
    {
        AssertPlain(Archives.Zip(("walk/a.CSV", Plain), ("__MACOSX/walk/._a.CSV", "x"), ("readme.txt", "Notes")));
        Assert.Contains(
            "'a.csv', 'b.csv'",
            Read.Refusal(() => Read.Survey(Archives.Zip(("a.csv", Plain), ("b.csv", Plain))))
        );
        Assert.Contains("holds 'plan.dxf'", Read.Refusal(() => Read.Survey(Archives.Zip(("plan.dxf", "0")))));
        Assert.Contains("Numbers", Read.Refusal(() => Read.Survey(Archives.Zip(("Index/Document.iwa", "0")))));
    }

    [Fact]
    public void Gzip_IsRead_UnlessCutShortOrTooLarge()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Read.Utf8(Plain));
        }

        var bytes = packed.ToArray();
        AssertPlain(bytes);
        Assert.Contains("cut short", Read.Refusal(() => Read.Survey(bytes[..^9])));
        Assert.Contains(
            "ExpandedBytes",
            Read.Refusal(() => Read.Survey(bytes, limits: FileLimits.Default with { ExpandedBytes = 9 }))
        );
    }

    [Fact]
    public void HiddenSheet_IsReadOnlyByName()
    {
        static byte[] WithFirstHidden(params string[] sheets)
        {
            var parts = Archives.Workbook(sheets);
            parts[0] = (parts[0].Name, parts[0].Text.Replace("name='Sheet1'", "name='Sheet1' state='hidden'"));
            return Archives.Zip(parts);
        }

        var bytes = WithFirstHidden("distance_m,PL\n1,99", Plain);
        AssertPlain(bytes);
        Read.Survey(bytes).Warnings.AssertSays("input-ignored", "Sheet1 (hidden)");
        Assert.Equal(99, Read.Survey(bytes, new() { Sheet = "Sheet1" }).Survey.Readings[0].LossDb);
        Assert.Contains("sheet=Sheet1", Read.Refusal(() => Read.Survey(WithFirstHidden(Plain, "Notes"))));
    }

    [Fact]
    public void Ods_GivesValuesAndNotTheirRoundedText()
    {
        var bytes = Ods(
            $"""
            <t:table t:name="Old" t:style-name="hidden">{OdsHeader}<t:table-row>{Cell(1)}{Cell(
                99
            )}</t:table-row></t:table>
            <t:table t:name="Walk">{OdsHeader}
              <t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
              <t:table-row><t:table-cell><o:annotation><x:p>17</x:p></o:annotation><x:p><x:span>4</x:span></x:p></t:table-cell>{Cell(
                52
            )}
                <t:table-cell t:number-columns-repeated="16382"/></t:table-row>
              <t:table-row>{Cell(9)}{Cell(63.5)}</t:table-row>
              <t:table-row t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            </t:table>
            """
        );
        AssertPlain(bytes);
        Assert.Equal([5, 6], Read.Survey(bytes).Survey.Readings.Select(reading => reading.Row));
    }

    [Theory]
    [InlineData("""<t:table-row t:number-rows-repeated="2000000000">""", "")]
    [InlineData("<t:table-row>", """t:number-columns-repeated="2000000000" """)]
    public void Ods_ThatRepeatsPastTheLimit_IsRefused(string row, string cell) =>
        Assert.Contains(
            "over the limit",
            Read.Refusal(() =>
                Read.Survey(
                    Ods(
                        $"<t:table>{OdsHeader}{row}<t:table-cell "
                            + $"{cell}><x:p>1</x:p></t:table-cell></t:table-row></t:table>"
                    )
                )
            )
        );

    [Fact]
    public void Xls_IsRead_AndAnotherOfficeFileSaysWhatItMayBe()
    {
        AssertPlain(OldWorkbook.Of(Plain));
        Assert.Contains("is no workbook", Read.Refusal(() => Read.Survey([0xD0, 0xCF, 0x11, 0xE0, .. new byte[600]])));
    }

    [Theory]
    [InlineData(1252, "Büro Süd, 2° Größe")]
    [InlineData(1252, "Salle de réunion à côté")]
    [InlineData(1252, "Møterom på blå fløy")]
    [InlineData(1252, "Salão técnico, 12 m², señal")]
    [InlineData(1250, "Korytarz główny")]
    [InlineData(1250, "Wejście")]
    [InlineData(1250, "Kancelář ředitele")]
    [InlineData(1250, "Tárgyaló előtér")]
    [InlineData(1254, "Toplantı odası girişi")]
    [InlineData(1251, "Коридор второй")]
    [InlineData(932, "会議室です")]
    [InlineData(936, "会议室走廊")]
    public void TextInACodePage_KeepsItsLetters(int codePage, string name)
    {
        var file = Read.Survey(Encoding.GetEncoding(codePage).GetBytes($"AP;distance_m;PL\n{name};4;52"));
        Assert.Equal(name, file.Survey.Readings[0].Link.TxId);
        Assert.Equal(codePage != 1252, file.Warnings.Any(warning => warning.Path == "encoding"));
    }

    [Fact]
    public void EncodingOption_Decides()
    {
        var bytes = Encoding.GetEncoding(1257).GetBytes("AP,distance_m,PL\nŠiaurės,4,52");
        Assert.Equal("Šiaurės", Read.Survey(bytes, new() { Encoding = "windows-1257" }).Survey.Readings[0].Link.TxId);
        Assert.StartsWith("encoding:", Read.Refusal(() => Read.Survey(bytes, new() { Encoding = "baltic" })));
    }

    [Fact]
    public void SpacedRowWithACellMissing_IsNotShifted() =>
        Assert.Contains(
            "fewer cells",
            Assert.Single(Read.Survey("d walls PL\n4 1 52\n9 60\n12 2 70").RowsSkipped).Reason
        );

    private static string Cell(double value) =>
        FormattableString.Invariant(
            $"<t:table-cell o:value-type='float' o:value='{value}'><x:p>{value:0}</x:p></t:table-cell>"
        );

    private static byte[] Ods(string tables)
    {
        const string Urn = "urn:oasis:names:tc:opendocument:xmlns";
        var content = $"""
            <o:document-content xmlns:o="{Urn}:office:1.0" xmlns:t="{Urn}:table:1.0" xmlns:x="{Urn}:text:1.0"
              xmlns:s="{Urn}:style:1.0">
              <o:automatic-styles><s:style s:name="hidden"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
              <o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body>
            </o:document-content>
            """;
        return Archives.Zip(("content.xml", content));
    }

    private static void AssertPlain(byte[] bytes) =>
        Assert.Equal(
            [(4, 52), (9, 63.5)],
            Read.Survey(bytes).Survey.Readings.Select(one => (one.Link.DistanceM!.Value, one.LossDb))
        );
}
