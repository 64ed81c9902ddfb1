using PathLoss.Formats.Plans;
using PathLoss.Testing.Drawings;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

/// <summary>Drawings whose length of wall is known in closed form. Forty pixels are a metre.</summary>
public class TracedShapeTests
{
    /// <summary>Ten metres by six.</summary>
    private static readonly SKRect Room = new(100, 100, 500, 340);

    [Fact]
    public void Import_RoundRoom_IsOneWallInEveryDirection()
    {
        var file = Sheets.Painted(new(600, 440), SKEncodedImageFormat.Png, (canvas, pen) =>
            canvas.DrawCircle(300, 220, 160, Wide(pen, 9))
        );
        var walls = Sheets.Import(file, new() { MetresPerPixel = 0.025 }).Walls();
        Assert.Equal(2 * Math.PI * 4, walls.LengthM(), 0.3);
        Assert.All(Enumerable.Range(0, 360).Select(i => Math.SinCos((i + 0.37) * Math.PI / 180)), way =>
            Assert.Single(walls.Crossed([7.5, 5.5], [7.5 + (9 * way.Cos), 5.5 + (9 * way.Sin)]))
        );
    }

    [Fact]
    public void Import_SingleLines_AreWallsWhereThereAreNoOthers() =>
        AssertLength(32, (canvas, pen) => canvas.DrawRect(Room, Wide(pen, 1)));

    [Fact]
    public void Import_SheetBorderAndTitleBlock_AreNoWalls() => AssertLength(32, (canvas, pen) =>
        {
            canvas.DrawRect(Room, Wide(pen, 6));
            canvas.DrawRect(new SKRect(12, 12, 588, 428), pen);
            canvas.DrawRect(new SKRect(400, 380, 588, 428), pen);
        });

    [Fact]
    public void Import_HatchingWithNoOutline_IsAWall() => AssertLength(32, (canvas, pen) =>
        {
            canvas.ClipRect(SKRect.Inflate(Room, 6, 6));
            canvas.ClipRect(SKRect.Inflate(Room, -6, -6), SKClipOperation.Difference);
            for (var x = 0; x < 1000; x += 6)
            {
                canvas.DrawLine(x, 0, x - 500, 500, Wide(pen, 1));
            }
        });

    [Fact]
    public void Import_ThinWallInLineWithAThickOne_KeepsBothMaterials()
    {
        var file = Sheets.Picture(
            new(600, 200),
            SKEncodedImageFormat.Png,
            new(50, 90, 300, 106),
            new(300, 90, 550, 95)
        );
        var walls = Sheets.Import(file, new() { MetresPerPixel = 0.025 }).Walls();
        Assert.Equal(
            ["brick", "plasterboard"],
            walls.OrderBy(wall => wall.From[0] + wall.To[0]).Select(wall => wall.Material)
        );
    }

    [Fact]
    public void Import_PublishedPlan_FindsMostOfItsWalls()
    {
        var sample = PictureSample.Load(Samples.Need("plans/images/rmf-hotel-1"));
        Assert.InRange(sample.Score(sample.Import()).F1, 0.75, 1);
    }

    private static SKPaint Wide(SKPaint pen, float pixels)
    {
        (pen.IsStroke, pen.StrokeWidth) = (true, pixels);
        return pen;
    }

    private static void AssertLength(double lengthM, Action<SKCanvas, SKPaint> draw)
    {
        var file = Sheets.Painted(new(600, 440), SKEncodedImageFormat.Png, draw);
        Assert.Equal(lengthM, Sheets.Import(file, new ImportOptions { MetresPerPixel = 0.025 }).Walls().LengthM(), 0.5);
    }
}
