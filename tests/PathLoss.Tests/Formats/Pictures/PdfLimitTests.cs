using System.Text;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Plans.Pdf;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Tests.Formats.Pictures;

public class PdfLimitTests
{
    private const string UsesPart = "/Resources << /XObject << /A 5 0 R >> /Font << /A 5 0 R >> >>";

    private static readonly ImportOptions Scale = new() { WidthM = 30, ImageOnly = true };

    [Theory]
    [InlineData("/A Do", "/Subtype /Form")]
    [InlineData("/A 9 Tf", "")]
    public void Import_StreamThatUnpacksPastTheLimit_IsRefused(string content, string entries)
    {
        var bomb = Encoding.Latin1.GetString(Sheets.Deflated(new byte[200_000]));
        AssertTooLarge(Sheets.Page(content, UsesPart, Sheets.Stream($"{entries} /Filter /FlateDecode", bomb)), 199_999);
    }

    // The example of ISO 32000-1, 7.4.4.2, is ten bytes when unpacked.
    [Theory]
    [InlineData("LZWDecode", "800B6050220C0C8501", 10)]
    [InlineData("RunLengthDecode", "812002414243", 131)]
    public void Import_OlderPacking_IsMeasuredToo(string filter, string hex, int length)
    {
        Memory<byte> Unpack(long limitBytes)
        {
            var job = new ImportJob(Scale, FileLimits.Default with { ExpandedBytes = limitBytes }, default);
            return StreamFilters.Undo(NameToken.Create(filter), null, Convert.FromHexString(hex), new PdfLimits(job));
        }

        Assert.Equal(length, Unpack(length).Length);
        Assert.Throws<InputException>(() => Unpack(length - 1));
    }

    [Theory]
    [InlineData("/A Do", "/Subtype /Image /Width 20000 /Height 20000", "20000 by 20000 pixels")]
    [InlineData("BI /W 9000 /H 9000 /BPC 1 /CS /G ID x EI", "", "9000 by 9000 pixels")]
    [InlineData("/A Do", "/Subtype /Form", "nests")]
    public void Import_PageOverALimit_IsRefusedUndrawn(string content, string entries, string words) =>
        Assert.Contains(
            words,
            Sheets.Refusal(Sheets.Page(content, UsesPart, Sheets.Stream(entries, "/A Do")), Scale).Message
        );

    [Fact]
    public void Import_FormsThatMultiplyOneAnother_AreRefused()
    {
        var forms = Enumerable
            .Range(6, 9)
            .Select(next =>
                Sheets.Stream(
                    $"/Subtype /Form /Resources << /XObject << /A {next} 0 R >> >>",
                    string.Concat(Enumerable.Repeat("/A Do ", 30))
                )
            );
        Assert.Contains(
            "limit of 600000",
            Sheets.Refusal(Sheets.Page("/A Do", UsesPart, [.. forms, "null"]), Scale).Message
        );
    }

    [Theory]
    [InlineData("<< /Type /Pages /Kids [2 0 R] /Count 1 >>")]
    [InlineData("2 0 R")]
    [InlineData("<< /Type /Pages /Kids 3 0 R /Count 1 >>")]
    [InlineData("<< /Length 2 0 R >>\nstream\nx\nendstream")]
    public void Import_ObjectsThatReferToThemselves_AreRefused(string pages) =>
        Assert.Equal(
            "file",
            Sheets.Refusal(Sheets.Pdf(["<< /Type /Catalog /Pages 2 0 R >>", pages, "4 0 R", "3 0 R"]), Scale).Path
        );

    private static void AssertTooLarge(byte[] file, long limitBytes)
    {
        var limits = FileLimits.Default with { ExpandedBytes = limitBytes };
        var refusal = Assert.Throws<InputException>(() => PlanImporter.Import(new UserFile(file), Scale, limits));
        Assert.Contains("ExpandedBytes", refusal.Faults.Single().Message);
    }
}
