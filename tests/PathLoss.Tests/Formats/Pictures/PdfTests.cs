using System.Text;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Plans.Pdf;
using PathLoss.Testing.Drawings;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

public class PdfTests
{
    private const string Black = "stroke 000000 width 1";

    /// <summary>Ten points to the metre, on a page that is not turned.</summary>
    private static readonly ImportOptions BlackLines = new() { WidthM = 30, WallLayers = [Black] };

    [Theory]
    [InlineData(nameof(Pen.Grey))]
    [InlineData(nameof(Pen.Hatched))]
    public void Import_VectorPlan_GuessesTheWallLayer(string pen)
    {
        var drawing = new PlanDrawing(new RandomBuilding(201, widthM: 14, depthM: 9), Enum.Parse<Pen>(pen));
        var imported = Sheets.Import(drawing.ToPdf(), new() { Scale = 100 });
        var score = drawing.Score(imported, toleranceM: 0.06f);
        Assert.True(score is { Precision: > 0.95, Recall: > 0.95 }, score.ToString());
        Assert.Single(imported.DrawingLayers, layer => layer.IsWall);
    }

    [Fact]
    public void Import_ScannedPlan_IsTraced()
    {
        var drawing = new PlanDrawing(new RandomBuilding(202, widthM: 14, depthM: 9), Pen.Solid);
        var imported = Sheets.Import(drawing.ToPdf(isScanned: true), new() { Scale = 100 });
        Assert.InRange(drawing.Score(imported).F1, 0.9, 1);
        imported.Warnings.AssertSays("input-assumed", "need a look");
    }

    [Fact]
    public void Import_Styles_AreLayers()
    {
        const string Content =
            "10 10 m 110 10 l S 1 0 0 RG 2 0 0 2 0 0 cm [3] 0 d 5 20 m 55 20 l S 0.7 g 5 50 100 1 re f";
        var imported = Sheets.Import(Sheets.Page(Content), BlackLines with { WallLayers = ["fill b2b2b2:concrete"] });
        Assert.Equal(
            [
                new("fill b2b2b2", 4, true, "concrete"),
                new(Black, 1, false, null),
                new("stroke ff0000 width 2 dashed", 1, false, null),
            ],
            imported.DrawingLayers
        );
        var wall = Assert.Single(imported.Walls());
        Assert.Equal((10.1, 20), (wall.From[1], imported.Walls().LengthM()));
    }

    [Theory]
    [InlineData("", 30, 1, 2, 11, 2)]
    [InlineData("/Rotate 90", 20, 2, 19, 2, 29)]
    [InlineData("/Rotate 180", 30, 19, 18, 29, 18)]
    [InlineData("/Rotate -90", 20, 18, 1, 18, 11)]
    [InlineData("/CropBox [50 10 250 110]", 20, 0, 1, 6, 1)]
    [InlineData("/CropBox [50 10 250 110] /Rotate 90", 10, 1, 14, 1, 20)]
    public void Import_TurnedOrCutPage_HasWallsWhereItsImageShowsThem(string entries, double widthM, params int[] ends)
    {
        var imported = Sheets.Import(Sheets.Page("10 20 m 110 20 l S", entries), BlackLines with { WidthM = widthM });
        var wall = Assert.Single(imported.Walls());
        Assert.Equal(
            ends,
            new[] { wall.From, wall.To }
                .OrderBy(end => end.Sum())
                .SelectMany(end => end)
                .Select(m => (int)Math.Round(m))
        );

        var image = imported.Plan.Floors[0].Image!;
        using var pixels = SKBitmap.Decode(image.Bytes());
        int Middle(int axis) => (int)((wall.From[axis] + wall.To[axis]) / 2 / image.MetresPerPixel);
        Assert.Equal(SKColors.Black, pixels.GetPixel(Middle(0), pixels.Height - Middle(1)));
    }

    [Theory]
    [InlineData("q 50 0 100 200 re W n 0 50 m 300 50 l S Q", 10)]
    [InlineData("q 0 0 m 200 0 l 0 200 l W n 0 50 m 300 50 l S Q 0 150 m 300 150 l S", 15 + 30)]
    [InlineData("0 0 200 200 re 50 20 100 100 re W* n 0 50 m 300 50 l S", 10)]
    [InlineData("0 0 200 200 re 50 20 100 100 re W n 0 50 m 300 50 l S", 20)]
    [InlineData("-500 50 m 500 50 l S", 30)]
    [InlineData("2 0 0 2 0 0 cm 0.5 w /Part Do", 2 * 4)]
    [InlineData("0 100 m 55.23 100 100 55.23 100 0 c S", 5 * Math.PI)]
    public void Import_Path_CountsOnlyWhereItShows(string content, double lengthM)
    {
        var form = Sheets.Stream("/Subtype /Form /BBox [0 0 40 40] /Matrix [1 0 0 1 9 9]", "0 9 m 90 9 l S");
        var file = Sheets.Page(content, "/Resources << /XObject << /Part 5 0 R >> >>", form);
        Assert.Equal(lengthM, Sheets.Import(file, BlackLines).Walls().LengthM(), 0.03);
    }

    [Theory]
    [InlineData("10 50 m 110 50 l 110 53 l f 10 50 m 10 53 l 110 53 l f")]
    [InlineData("10 50 100 3 re W n 0 0 300 200 re f")]
    public void Import_FillOfTrianglesOrThroughAClip_IsOneWall(string content)
    {
        var imported = Sheets.Import(Sheets.Page(content), BlackLines with { WallLayers = ["fill 000000"] });
        Assert.Equal(4, imported.DrawingLayers.Single().Segments);
        Assert.Equal(5.15, Assert.Single(imported.Walls()).From[1], 0.002);
    }

    [Fact]
    public void Import_CadLayers_AreChosenByName()
    {
        var file = Sheets.Pdf([
            "<< /Type /Catalog /Pages 2 0 R /OCProperties << /OCGs [5 0 R 6 0 R] /D << /OFF [6 0 R] >> >> >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 300 200] >>",
            "<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /Properties << /a 5 0 R /b 6 0 R >> >> >>",
            Sheets.Stream("", "/OC /a BDC 0 9 m 50 9 l S EMC /OC /b BDC 0 50 m 70 50 l S EMC 0 90 m 200 90 l S"),
            "<< /Type /OCG /Name (A-WALL) >>",
            "<< /Type /OCG /Name (Old walls) >>",
        ]);
        var imported = Sheets.Import(file, new() { WidthM = 30 });
        Assert.Equal(5, imported.Walls().LengthM());
        Assert.Equal(
            [$"A-WALL {Black}", $"hidden Old walls {Black}", Black],
            imported.DrawingLayers.Select(layer => layer.Name)
        );
    }

    [Fact]
    public void Import_SeveralPages_ReadsTheChosenOne()
    {
        var file = Sheets.Pdf([
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /MediaBox [0 0 300 200] >>",
            "<< /Type /Page /Parent 2 0 R /Contents 5 0 R >>",
            "<< /Type /Page /Parent 2 0 R /Contents 5 0 R /UserUnit 2 >>",
            Sheets.Stream("", "0 9 m 72 9 l S"),
        ]);
        var first = Sheets.Import(file, new() { Scale = 200, WallLayers = [Black] });
        var second = Sheets.Import(
            file,
            new()
            {
                Scale = 200,
                WallLayers = ["stroke 000000 width 2"],
                Page = 2,
            }
        );

        // One inch at 1:200.
        Assert.Equal((5.08, 10.16, 2), (first.Walls().LengthM(), second.Walls().LengthM(), first.Pages));
        first.Warnings.AssertSays("input-ignored", "first of 2 pages");
        Assert.Equal("page", Sheets.Refusal(file, new() { Scale = 200, Page = 3 }).Path);
    }

    [Fact]
    public void Import_LabelOverAScan_HidesNoWall()
    {
        // A picture of 300 by 200 pixels fills the page, with a wall across it under a white box.
        var rows = Enumerable.Range(0, 200).Select(y => new string(y is >= 97 and < 103 ? '0' : 'F', 600));
        var scan = Sheets.Stream(
            "/Subtype /Image /Width 300 /Height 200 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /AHx",
            string.Concat(rows) + ">"
        );
        const string Content = "q 300 0 0 200 0 0 cm /Scan Do Q 1 g 90 60 120 80 re B";
        var imported = Sheets.Import(
            Sheets.Page(Content, "/Resources << /XObject << /Scan 5 0 R >> >>", scan),
            new() { WidthM = 12 }
        );
        Assert.Equal(12, imported.Walls().LengthM(), 0.1);
        imported.Warnings.AssertSays("input-ignored", "drawn on the page");
    }

    [Fact]
    public void Open_PackedAndReplacedObjects_GivesTheLatest()
    {
        const string Packed = "8 0 9 2 1 2";
        var file = Sheets.Pdf(["<< /A 8 0 R /B 9 0 R >>", Sheets.Stream("/Type /ObjStm /N 2 /First 8", Packed)]);
        var job = new ImportJob(new(), FileLimits.Default, default);
        var pdf = new PdfFile(new ObjectIndex((byte[])[.. file, .. "9 0 obj 3 endobj"u8]), new PdfLimits(job));
        Assert.Equal((1, 3), (pdf.Number(pdf.Catalog, "A"), pdf.Number(pdf.Catalog, "B")));
    }

    [Fact]
    public void Import_PasswordProtected_SaysSo()
    {
        var key = $"<{new string('7', 64)}>";
        var text = Encoding.Latin1.GetString(
            Sheets.Page("", "", $"<< /Filter /Standard /V 1 /R 2 /P -4 /O {key} /U {key} >>")
        );
        var file = Encoding.Latin1.GetBytes(text.Replace("/Root", "/Encrypt 5 0 R /Root", StringComparison.Ordinal));
        Assert.Contains("password", Sheets.Refusal(file, new() { Scale = 100 }).Message);
    }

    [Fact]
    public void Import_PublishedDrawing_TakesItsGreyFillForWalls()
    {
        var imported = Sheets.Import(Read.Sample("plans/pdf/visio-offices/plan.pdf"), new() { WidthM = 22.5 });
        Assert.Equal("fill b3b3b3", Assert.Single(imported.DrawingLayers, layer => layer.IsWall).Name);
        imported.Warnings.AssertSays("input-assumed", "White is painted over walls");
    }

    [Fact]
    public void Import_NoScaleOrTwo_IsRefused()
    {
        Assert.Contains("scale (100 for 1:100)", Sheets.Refusal(Sheets.Page(""), new()).Message);
        Assert.Equal("widthM", Sheets.Refusal(Sheets.Page(""), new() { Scale = 100, WidthM = 9 }).Path);
    }

    [Fact]
    public void Import_ImageOnly_SeeksNoWalls()
    {
        var imported = Sheets.Import(Sheets.Page("10 50 200 1 re f"), new() { WidthM = 100, ImageOnly = true });
        var image = imported.Plan.Floors[0].Image!;
        Assert.Empty(imported.Walls());
        Assert.Equal(100, SKBitmap.DecodeBounds(image.Bytes()).Width * image.MetresPerPixel, 1e-9);
    }
}
