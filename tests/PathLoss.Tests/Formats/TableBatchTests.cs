using System.Buffers;
using System.Text;
using PathLoss.Formats.Surveys;

namespace PathLoss.Tests.Formats;

public class TableBatchTests
{
    // Friis at 2400 MHz and 10 m.
    private const string FreeSpaceDb = "60.05";

    [Fact]
    public async Task WriteAsync_BadRow_FailsAlone()
    {
        var lines = await AnswerAsync("room,distance_m\na,10\nb,ten\nc,10\nAverage,10");
        Assert.StartsWith("room,distance_m,predicted_loss_db,sigma_db,lower_68_db", lines[0]);
        Assert.StartsWith($"a,10,{FreeSpaceDb},", lines[1]);
        Assert.Matches("^b,ten,,.*'ten' is not a number", lines[2]);
        Assert.StartsWith($"c,10,{FreeSpaceDb},", lines[3]);
        Assert.Matches("^Average,10,,.*summary", lines[4]);
    }

    [Fact]
    public async Task WriteAsync_FirstHeadingInAngleBrackets_IsNoDocument() =>
        Assert.StartsWith($"a,10,{FreeSpaceDb},", (await AnswerAsync("<room>,distance_m\na,10"))[1]);

    [Fact]
    public async Task WriteAsync_ManyChunks_KeepsTheOrder()
    {
        var distances = Enumerable.Range(1, 5500).Select(metres => $"{metres}").ToList();
        var lines = await AnswerAsync($"distance_m\n{string.Join('\n', distances)}");
        Assert.Equal(distances, lines.Skip(1).Select(line => line.Split(',')[0]));
    }

    [Fact]
    public async Task WriteAsync_DecimalCommasAndUnits_KeepTheirMeaning()
    {
        var lines = await AnswerAsync("room;Distance\n;km\na;0,01");
        Assert.StartsWith(",km,,", lines[1]);
        Assert.StartsWith($"a,0.01,{FreeSpaceDb},", lines[2]);
    }

    [Fact]
    public async Task WriteAsync_WallsOfNoMaterial_AreChargedWithAWarning()
    {
        var lines = await AnswerAsync("distance_m,Walls\n10,2\n10,0", "multi-wall");
        Assert.Matches("^10,2,69.05,.*input-assumed", lines[1]);
        Assert.StartsWith($"10,0,{FreeSpaceDb},", lines[2]);
        Assert.DoesNotContain("input-assumed", lines[2]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData(" +cmd", "' +cmd")]
    [InlineData("=A(\"b\",1)", "\"'=A(\"\"b\"\",1)\"")]
    [InlineData("-67.5", "-67.5")]
    [InlineData("-", "-")]
    public void Add_Text_IsNeverAFormulaAndNumbersStayNumbers(string cell, string written) =>
        Assert.Equal(written, Written(csv => csv.Add(cell)));

    [Theory]
    [InlineData(-67.456, "-67.46")]
    [InlineData(-0.001, "0")]
    [InlineData(100, "100")]
    [InlineData(double.NaN, "")]
    public void Add_Number_IsRounded(double value, string written) =>
        Assert.Equal(written, Written(csv => csv.Add(value, 2)));

    private static Task<string[]> AnswerAsync(string text, string model = "free-space") =>
        Read.BatchAsync(Read.Utf8(text), new() { Model = model });

    private static string Written(Action<CsvText> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        write(new CsvText(buffer));
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
