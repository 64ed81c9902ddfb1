using System.Buffers.Binary;
using PathLoss.Formats.Plans;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

public class PictureFileTests
{
    private static readonly ImportOptions Scale = new() { MetresPerPixel = 0.02 };

    /// <summary>A wall whose centre line runs from pixel (50, 45) to (250, 45), of 400 by 300.</summary>
    private static byte[] OneWall(SKEncodedImageFormat format = SKEncodedImageFormat.Png) =>
        Sheets.Picture(new(400, 300), format, new SKRect(50, 40, 250, 50));

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, "png")]
    [InlineData(SKEncodedImageFormat.Jpeg, "jpeg")]
    public void Import_Picture_IsMeasuredFromItsLowerLeftCorner(SKEncodedImageFormat format, string name)
    {
        var imported = Sheets.Import(OneWall(format), new() { WidthM = 8 });
        AssertWall(imported, 1, 5.1, 5, 5.1);
        var image = imported.Plan.Floors.Single().Image!;
        Assert.Equal((name, 0.02, 0, 0), (imported.Format, image.MetresPerPixel, image.X, image.Y));
        Assert.Equal(OneWall(format), image.Bytes());
        imported.Warnings.AssertSays("input-assumed", "need a look");
    }

    // The expected places follow EXIF 2.32, figure 11: which side the stored first row and first column are shown on.
    [Theory]
    [InlineData(2, 3, 5.1, 7, 5.1)]
    [InlineData(3, 3, 0.9, 7, 0.9)]
    [InlineData(4, 1, 0.9, 5, 0.9)]
    [InlineData(5, 0.9, 3, 0.9, 7)]
    [InlineData(6, 5.1, 3, 5.1, 7)]
    [InlineData(7, 5.1, 1, 5.1, 5)]
    [InlineData(8, 0.9, 1, 0.9, 5)]
    public void Import_JpegWithOrientation_IsReadAsShown(byte orientation, double x1, double y1, double x2, double y2)
    {
        byte[] tag = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        byte[] exif = [0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, .. tag, 0, 0, 0, 0];
        var stored = OneWall(SKEncodedImageFormat.Jpeg);
        var imported = Sheets.Import(
            [.. stored[..2], .. exif, .. stored[2..]],
            new() { WidthM = orientation < 5 ? 8 : 6 }
        );
        AssertWall(imported, x1, y1, x2, y2);

        using var image = SKBitmap.Decode(imported.Plan.Floors[0].Image!.Bytes());
        Assert.InRange(image.GetPixel((int)(25 * (x1 + x2)), image.Height - (int)(25 * (y1 + y2))).Red, 0, 40);
    }

    [Fact]
    public void Import_PictureTooLargeToHold_IsReducedInPlace()
    {
        var file = Sheets.Picture(new(4500, 4001), SKEncodedImageFormat.Png, new SKRect(500, 3800, 3000, 3840));
        var imported = Sheets.Import(file, new() { MetresPerPixel = 0.005 });
        AssertWall(imported, 2.5, 0.905, 15, 0.905);
        var image = imported.Plan.Floors[0].Image!;
        var size = SKBitmap.DecodeBounds(image.Bytes());
        Assert.InRange(size.Width, 2000, 3000);
        Assert.Equal(22.5, size.Width * image.MetresPerPixel, 0.01);
    }

    [Fact]
    public void Import_LargeFile_AnswersWithASmallImage()
    {
        using var noise = new SKBitmap(1000, 900, SKColorType.Rgb888x, SKAlphaType.Opaque);
        new Random(1).NextBytes(noise.GetPixelSpan());
        using var file = noise.Encode(SKEncodedImageFormat.Png, 100);
        var image = Sheets.Import(file.ToArray(), new() { WidthM = 100, ImageOnly = true }).Plan.Floors[0].Image!;
        Assert.True(file.Size > 2_500_000 && image.Bytes().Length <= 2_000_000);
        Assert.Equal(100, SKBitmap.DecodeBounds(image.Bytes()).Width * image.MetresPerPixel, 1e-9);
    }

    [Fact]
    public void Import_NoScale_SaysHowToGiveOne()
    {
        var fault = Sheets.Refusal(OneWall(), new());
        Assert.Equal("widthM", fault.Path);
        Assert.Contains("metresPerPixel", fault.Message);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3000, 1)]
    [InlineData(2, 300)]
    public void Import_BlankPicture_IsAFloorWithAWarning(int width, int height)
    {
        var imported = Sheets.Import(
            Sheets.Picture(new(width, height), SKEncodedImageFormat.Png),
            new() { WidthM = 5 }
        );
        Assert.Empty(imported.Walls());
        imported.Warnings.AssertSays("looks-wrong", "no walls");
    }

    [Theory]
    [InlineData(0xC0, 13_000, 12_000, "limit of 150000000")]
    [InlineData(0xC0, 30_001, 10, "30000 on a side")]
    [InlineData(0xC2, 7000, 6000, "progressive")]
    public void Import_HeaderOverALimit_IsRefusedUndecoded(byte frameKind, ushort width, ushort height, string words)
    {
        var file = OneWall(SKEncodedImageFormat.Jpeg);
        var frame = file.AsSpan(file.AsSpan().IndexOf([(byte)0xFF, (byte)0xC0]));
        frame[1] = frameKind;
        BinaryPrimitives.WriteUInt16BigEndian(frame[5..], height);
        BinaryPrimitives.WriteUInt16BigEndian(frame[7..], width);
        Assert.Contains(words, Sheets.Refusal(file, Scale).Message);
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png)]
    [InlineData(SKEncodedImageFormat.Jpeg)]
    public void Import_FileCutShort_IsRefused(SKEncodedImageFormat format) =>
        Assert.Contains("cut short", Sheets.Refusal(OneWall(format)[..^200], Scale).Message);

    private static void AssertWall(ImportedPlan imported, params double[] ends)
    {
        var wall = Assert.Single(imported.Walls());
        var found = new[] { wall.From, wall.To }.OrderBy(end => end[0] + end[1]).SelectMany(end => end);
        Assert.Equal(ends, found, (expected, actual) => Math.Abs(expected - actual) < 0.045);
    }
}
