using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>A page with a plan on it, to scale: a title, the map, a legend and a scale bar.</summary>
internal sealed class PlanSheet : IDisposable
{
    private const float Margin = 40,
        HeaderHeight = 96,
        FooterHeight = 84,
        LegendWidth = 290;
    private const float MapWidth = 1300,
        MapHeight = 1000,
        RowHeight = 28;

    private static readonly SKColor Ink = new(0x16, 0x1B, 0x22);
    private static readonly SKColor Faint = new(0x55, 0x5E, 0x68);
    private static readonly SKTypeface Typeface = SKFontManager.Default.MatchFamily("DejaVu Sans")
        ?? SKFontManager.Default.MatchCharacter('a')
        ?? SKTypeface.Default;

    private readonly SKSurface surface;
    private readonly Bounds bounds;
    private readonly float pixelsPerM;
    private readonly float height;
    private readonly SKPaint paint = new()
    {
        IsAntialias = true,
        StrokeCap = SKStrokeCap.Round,
        StrokeJoin = SKStrokeJoin.Round,
    };
    private readonly List<SKRect> labelled = [];

    public PlanSheet(Bounds bounds, int legendRows)
    {
        this.bounds = bounds;
        pixelsPerM = (float)Math.Min(MapWidth / bounds.WidthM, MapHeight / bounds.DepthM);
        Map = SKRect.Create(
            Margin,
            HeaderHeight,
            Math.Max((float)bounds.WidthM * pixelsPerM, 1),
            Math.Max((float)bounds.DepthM * pixelsPerM, 1)
        );
        height = HeaderHeight + Math.Max(Map.Height, (legendRows + 5) * RowHeight) + FooterHeight;
        surface = SKSurface.Create(
            new SKImageInfo((int)(Math.Max(Map.Right, 900) + Margin + LegendWidth), (int)height)
        );
        Canvas.Clear(SKColors.White);
    }

    /// <summary>With no font on the machine, text vanishes from pictures without an error.</summary>
    public static bool HasFont => Typeface.GlyphCount > 0;

    public SKRect Map { get; }

    public SKCanvas Canvas => surface.Canvas;

    public SKPoint At(double x, double y) =>
        new(Map.Left + ((float)(x - bounds.MinX) * pixelsPerM), Map.Bottom - ((float)(y - bounds.MinY) * pixelsPerM));

    public void Title(string title, string subtitle, string footnote)
    {
        Text(title, new SKPoint(Margin, 44), 26, Ink);
        Text(subtitle, new SKPoint(Margin, 74), 16, Faint);
        Text(footnote, new SKPoint(Margin, height - 16), 14, Faint);
    }

    public void Line(IEnumerable<(double X, double Y)> points, SKColor colour, float width)
    {
        using var path = new SKPath();
        path.AddPoly([.. points.Select(point => At(point.X, point.Y))], close: false);
        Canvas.Save();
        Canvas.ClipRect(SKRect.Inflate(Map, 3, 3));
        Canvas.DrawPath(path, Stroke(colour, width));
        Canvas.Restore();
    }

    public void Walls(PlanFloor floor)
    {
        Canvas.DrawRect(Map, Stroke(Faint, 1));
        foreach (var area in floor.Areas ?? [])
        {
            Line(area.Points.Append(area.Points[0]).Select(point => (point[0], point[1])), Ink.WithAlpha(130), 1);
        }

        foreach (var wall in floor.Walls ?? [])
        {
            Line(
                [(wall.From[0], wall.From[1]), (wall.To[0], wall.To[1])],
                Ink,
                wall.TopM < floor.HeightM ? 1.2f : 2.4f
            );
        }
    }

    public void Dot(SKPoint at, SKColor colour, float radius)
    {
        Canvas.DrawCircle(at, radius, Fill(colour));
        Canvas.DrawCircle(at, radius, Stroke(Ink, 1));
    }

    /// <summary>A triangle, hollow for a transmitter on another level.</summary>
    public void Transmitter(SKPoint at, bool isOnThisLevel)
    {
        using var path = new SKPath();
        path.AddPoly([at + new SKPoint(0, -10), at + new SKPoint(9, 7), at + new SKPoint(-9, 7)]);
        Canvas.DrawPath(path, Stroke(SKColors.White, 5));
        Canvas.DrawPath(path, Fill(isOnThisLevel ? SKColor.Parse("#D55E00") : SKColors.White));
        Canvas.DrawPath(path, Stroke(Ink, 1.5f));
    }

    /// <summary>A label with a halo, left out where it would cover another.</summary>
    public void Label(string text, SKPoint centre)
    {
        using var font = new SKFont(Typeface, 12);
        var box = SKRect.Create(centre.X - (font.MeasureText(text) / 2), centre.Y - 7, font.MeasureText(text), 14);
        if (!labelled.Exists(box.IntersectsWith))
        {
            labelled.Add(SKRect.Inflate(box, 4, 3));
            Canvas.DrawText(text, box.Left, box.Bottom - 3, font, Stroke(SKColors.White, 3));
            Canvas.DrawText(text, box.Left, box.Bottom - 3, font, Fill(Ink));
        }
    }

    /// <summary>Adds the legend and scale bar, and gives the PNG.</summary>
    public byte[] Finish(Legend legend)
    {
        var (left, y) = (Math.Max(Map.Right, 900) + Margin, Map.Top + 16);
        Text(legend.Title, new SKPoint(left, y), 16, Ink);
        foreach (var swatch in legend.Swatches)
        {
            y += RowHeight;
            Canvas.DrawRect(SKRect.Create(left, y - 14, 34, RowHeight - 2), Fill(swatch.Colour));
            Text(swatch.Label, new SKPoint(left + 46, y + 4), 15, Ink);
        }

        foreach (var isOnThisLevel in (ReadOnlySpan<bool>)[true, false])
        {
            y += RowHeight + 6;
            Transmitter(new SKPoint(left + 17, y + 8), isOnThisLevel);
            Text(isOnThisLevel ? "transmitter" : "on another level", new SKPoint(left + 46, y + 13), 15, Ink);
        }

        ScaleBar();
        using var image = surface.Snapshot();
        using var png = image.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    public void Dispose()
    {
        paint.Dispose();
        surface.Dispose();
    }

    private void ScaleBar()
    {
        var longestM = 260 / pixelsPerM;
        var power = Math.Pow(10, Math.Floor(Math.Log10(longestM)));
        var lengthM =
            power
            * (
                longestM / power >= 5 ? 5
                : longestM / power >= 2 ? 2
                : 1
            );
        var (y, right) = (Map.Bottom + 28, Map.Left + ((float)lengthM * pixelsPerM));
        Canvas.DrawPoints(
            SKPointMode.Polygon,
            [new(Map.Left, y - 8), new(Map.Left, y), new(right, y), new(right, y - 8)],
            Stroke(Ink, 2)
        );
        Text(FormattableString.Invariant($"{lengthM:G6} m"), new SKPoint(right + 10, y + 2), 15, Ink);
    }

    private void Text(string text, SKPoint at, float size, SKColor colour)
    {
        using var font = new SKFont(Typeface, size);
        Canvas.DrawText(text, at, font, Fill(colour));
    }

    private SKPaint Fill(SKColor colour)
    {
        (paint.Color, paint.IsStroke) = (colour, false);
        return paint;
    }

    private SKPaint Stroke(SKColor colour, float width)
    {
        (paint.Color, paint.IsStroke, paint.StrokeWidth) = (colour, true, width);
        return paint;
    }
}
