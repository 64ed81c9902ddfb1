using SkiaSharp;

namespace PathLossApi.BrowserTests;

/// <summary>A floor plan as a client would send it: 36 × 16 m, in six bays, on a sheet of 40 × 20 m.</summary>
internal static class Drawing
{
    public const double SheetWidthM = 40;
    public const double SheetHeightM = 20;

    private const float PixelsPerM = 25;
    private const int WidthPx = (int)(SheetWidthM * PixelsPerM);
    private const int HeightPx = (int)(SheetHeightM * PixelsPerM);

    public static byte[] Png()
    {
        using var surface = SKSurface.Create(new SKImageInfo(WidthPx, HeightPx));
        Draw(surface.Canvas);
        using var image = surface.Snapshot();
        using var data = image.Encode();
        return data.ToArray();
    }

    public static byte[] Pdf()
    {
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            Draw(document.BeginPage(WidthPx, HeightPx));
            document.Close();
        }

        return stream.ToArray();
    }

    private static void Draw(SKCanvas canvas)
    {
        using var pen = new SKPaint
        {
            Style = SKPaintStyle.Stroke,
            StrokeWidth = 0.24f,
            StrokeCap = SKStrokeCap.Square,
        };
        canvas.Clear(SKColors.White);
        canvas.Scale(PixelsPerM);
        canvas.DrawRect(2, 2, 36, 16, pen);
        for (var x = 8; x < 38; x += 6)
        {
            canvas.DrawLine(x, 2, x, 18, pen);
        }
    }
}
