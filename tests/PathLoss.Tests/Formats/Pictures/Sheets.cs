using System.IO.Compression;
using System.Text;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Plans;
using PathLoss.Testing.Drawings;
using SkiaSharp;

namespace PathLoss.Tests.Formats.Pictures;

/// <summary>Small pictures and PDF files, and what they import as.</summary>
internal static class Sheets
{
    public static ImportedPlan Import(byte[] file, ImportOptions options) =>
        PlanImporter.Import(new UserFile(file), options);

    public static InputFault Refusal(byte[] file, ImportOptions options) =>
        Assert.Throws<InputException>(() => Import(file, options)).Faults.Single();

    public static WallScore Score(this PlanDrawing drawing, ImportedPlan imported, float toleranceM = 0.3f) =>
        WallScore.Of(PictureSample.WallsOf(imported), drawing.Walls, drawing.Openings, toleranceM);

    public static byte[] Bytes(this PlanImage image) => Convert.FromBase64String(image.DataUrl.Split(',')[1]);

    /// <summary>A white picture with black rectangles, in pixels from its top left corner.</summary>
    public static byte[] Picture(SKSizeI size, SKEncodedImageFormat format, params SKRect[] black) =>
        Painted(size, format, (canvas, paint) => Array.ForEach(black, box => canvas.DrawRect(box, paint)));

    public static byte[] Painted(SKSizeI size, SKEncodedImageFormat format, Action<SKCanvas, SKPaint> draw)
    {
        using var bitmap = new SKBitmap(size.Width, size.Height, SKColorType.Gray8, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = true };
        canvas.Clear(SKColors.White);
        draw(canvas, paint);
        using var file = bitmap.Encode(format, 90);
        return file.ToArray();
    }

    public static byte[] Deflated(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            packing.Write(bytes);
        }

        return packed.ToArray();
    }

    public static string Stream(string entries, string content) =>
        $"<< {entries} /Length {content.Length} >>\nstream\n{content}\nendstream";

    /// <summary>One page of 300 by 200 points. Further objects are numbered from 5.</summary>
    public static byte[] Page(string content, string entries = "", params string[] objects) =>
        Pdf([
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 300 200] >>",
            $"<< /Type /Page /Parent 2 0 R /Contents 4 0 R {entries} >>",
            Stream("", content),
            .. objects,
        ]);

    /// <summary>Objects numbered from 1, of which the first is the catalogue.</summary>
    public static byte[] Pdf(string[] objects)
    {
        var file = new StringBuilder("%PDF-1.7\n");
        var table = new StringBuilder($"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach (var (i, body) in objects.Index())
        {
            table.Append(CultureInfo.InvariantCulture, $"{file.Length:d10} 00000 n \n");
            file.Append(CultureInfo.InvariantCulture, $"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        var trailer = $"trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n";
        return Encoding.Latin1.GetBytes($"{file}{table}{trailer}");
    }
}
