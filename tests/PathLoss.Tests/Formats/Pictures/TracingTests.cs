using PathLoss.Formats.Plans;
using PathLoss.Testing.Drawings;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

public class TracingTests
{
    private static readonly ImportOptions Scale = new() { MetresPerPixel = 0.025 };

    public static TheoryData<string> Pens => [.. Enum.GetNames<Pen>()];

    [Theory]
    [MemberData(nameof(Pens))]
    public void Import_FurnishedDrawing_FindsItsWalls(string pen) =>
        AssertTraced(Drawing(pen, seed: 101), SKEncodedImageFormat.Png);

    [Theory]
    [MemberData(nameof(Pens))]
    public void Import_TurnedDrawing_FindsItsWalls(string pen) =>
        AssertTraced(Drawing(pen, seed: 102) with { TurnDeg = 23 }, SKEncodedImageFormat.Png);

    [Theory]
    [MemberData(nameof(Pens))]
    public void Import_NoisySkewedJpegScan_FindsItsWalls(string pen) =>
        AssertTraced(Drawing(pen, seed: 103) with { TurnDeg = 1.5f, Noise = 9 }, SKEncodedImageFormat.Jpeg);

    [Theory]
    [InlineData(0x00000000, 0xFF000000)]
    [InlineData(0x00000000, 0xFFFFFFFF)]
    [InlineData(0xFF20242A, 0xFFE0E0E0)]
    [InlineData(0xFFFFFFFF, 0xFFFFFF00)]
    public void Import_TransparentDarkOrColoured_FindsItsWalls(uint paper, uint ink) =>
        AssertTraced(Drawing(nameof(Pen.Solid), seed: 104) with { Paper = paper, Ink = ink }, SKEncodedImageFormat.Png);

    [Theory]
    [MemberData(nameof(Pens))]
    public void Import_AnyDrawing_ChargesALinkForEachWallOnce(string pen)
    {
        var drawing = Drawing(pen, seed: 105);
        var found = Sheets.Import(drawing.ToFile(), Scale).Walls();
        var counts = drawing
            .Walls.Where(wall => wall.LengthM > 1.5)
            .Select(wall => (From: wall.At(wall.LengthM / 2) + (wall.Left * 0.5f), Step: -wall.Left))
            .Select(link =>
                found.Crossed([link.From.X, link.From.Y], [link.From.X + link.Step.X, link.From.Y + link.Step.Y]).Count
            )
            .ToList();
        Assert.InRange(counts.Count(count => count == 1), 0.9 * counts.Count, counts.Count);
    }

    [Fact]
    public void Import_ClosedRoom_HasNoGapAtItsCorners()
    {
        SKRect[] walls = [new(40, 40, 360, 56), new(40, 240, 360, 244), new(40, 40, 46, 244), new(348, 40, 360, 244)];
        var found = Sheets.Import(Sheets.Picture(new(400, 300), SKEncodedImageFormat.Png, walls), Scale).Walls();
        Assert.All(Enumerable.Range(0, 1440).Select(i => Math.SinCos(i * Math.PI / 720)), way =>
            Assert.Single(found.Crossed([5, 4], [5 + (20 * way.Cos), 4 + (20 * way.Sin)]))
        );
        Assert.Equal(["brick", "brick", "plasterboard", "plasterboard"], found.Select(wall => wall.Material).Order());
    }

    [Fact]
    public void Import_Settings_ChooseWhatIsAWall()
    {
        // Walls of 7.5 m: one 0.3 m thick, one 0.1 m thick, and one of two lines. Then one of 3 m.
        var file = Sheets.Picture(
            new(400, 400),
            SKEncodedImageFormat.Png,
            [
                new(50, 50, 350, 62),
                new(50, 150, 350, 154),
                new(50, 250, 350, 251),
                new(50, 258, 350, 259),
                new(50, 330, 170, 342),
            ]
        );
        double LengthM(ImportOptions options) => Math.Round(2 * Sheets.Import(file, options).Walls().LengthM()) / 2;

        Assert.Equal(25.5, LengthM(Scale));
        Assert.Equal(18, LengthM(Scale with { WallStyle = WallStyle.Solid }));
        Assert.Equal(7.5, LengthM(Scale with { WallStyle = WallStyle.DoubleLine }));
        Assert.Equal(10.5, LengthM(Scale with { MinThicknessM = 0.25 }));
        Assert.Equal(7.5, LengthM(Scale with { MaxThicknessM = 0.15, WallStyle = WallStyle.Solid }));
        Assert.Equal(22.5, LengthM(Scale with { MinLengthM = 4 }));
        Assert.Equal(7.5, LengthM(Scale with { Crop = [0, 8, 10, 10] }));
        Assert.All(Sheets.Import(file, Scale with { WallMaterial = "concrete" }).Walls(), wall =>
            Assert.Equal("concrete", wall.Material)
        );
        Assert.Equal("wallMaterial", Sheets.Refusal(file, Scale with { WallMaterial = "cheese" }).Path);
        Assert.Equal("minThicknessM", Sheets.Refusal(file, Scale with { MinThicknessM = 1 }).Path);
    }

    [Fact]
    public void Import_InkContrast_IgnoresFaintWalls()
    {
        var drawing = Drawing(nameof(Pen.Grey), seed: 106);
        var options = Scale with { InkContrast = 0.5, WallStyle = WallStyle.Solid };
        Assert.InRange(drawing.Score(Sheets.Import(drawing.ToFile(), options)).Recall, 0, 0.1);
    }

    private static PlanDrawing Drawing(string pen, int seed) =>
        new(new RandomBuilding(seed, widthM: 14, depthM: 9), Enum.Parse<Pen>(pen)) { PixelM = 0.025f };

    private static void AssertTraced(PlanDrawing drawing, SKEncodedImageFormat format)
    {
        var score = drawing.Score(Sheets.Import(drawing.ToFile(format), Scale));
        Assert.True(score is { Precision: > 0.85, Recall: > 0.85 }, score.ToString());
    }
}
