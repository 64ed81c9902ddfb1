using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>A page with a plan on it, to scale: a title, the map, a legend and a scale bar.</summary>
internal sealed class PlanSheet : IDisposable
{
    private const float Margin = 40;
    private const float HeaderHeight = 96;
    private const float FooterHeight = 84;
    private const float LegendWidth = 290;
    private const float MapWidth = 1300;
    private const float MapHeight = 1000;
    private const float LeastMapWidth = 660;
    private const float RowHeight = 28;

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

    // Where transmitters and labels have been drawn.
    private readonly List<SKRect> taken = [];
    private readonly SortedSet<bool> markerKinds = [];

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
            new SKImageInfo((int)(Math.Max(Map.Right, LeastMapWidth) + Margin + LegendWidth), (int)height)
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

    /// <summary>Colours each pixel of the map, given how far east and north it is, from 0 to 1.</summary>
    public void Shade(Func<double, double, SKColor> colourAt)
    {
        var columns = (int)Math.Ceiling(Map.Width);
        var rows = (int)Math.Ceiling(Map.Height);
        var pixels = new SKColor[columns * rows];
        for (var i = 0; i < pixels.Length; i++)
        {
            pixels[i] = colourAt(((i % columns) + 0.5) / columns, (rows - (i / columns) - 0.5) / rows);
        }

        using var bitmap = new SKBitmap(columns, rows) { Pixels = pixels };
        Canvas.DrawBitmap(bitmap, Map);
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
        taken.Add(new SKRect(at.X - 9, at.Y - 10, at.X + 9, at.Y + 8));
        markerKinds.Add(isOnThisLevel);
        using var path = new SKPath();
        path.AddPoly([at + new SKPoint(0, -10), at + new SKPoint(9, 7), at + new SKPoint(-9, 7)]);
        Canvas.DrawPath(path, Stroke(SKColors.White, 5));
        Canvas.DrawPath(path, Fill(isOnThisLevel ? SKColor.Parse("#D55E00") : SKColors.White));
        Canvas.DrawPath(path, Stroke(Ink, 1.5f));
    }

    /// <summary>Names a transmitter on a side of it that is free and on the map; false where none is.</summary>
    public bool Label(string text, SKPoint marker)
    {
        using var font = new SKFont(Typeface, 13);
        var size = new SKSize(font.MeasureText(text), 14);
        var room = SKRect.Inflate(Map, 16, 12);
        var centred = Math.Max(Math.Min(marker.X - (size.Width / 2), room.Right - size.Width - 1), room.Left + 1);
        SKPoint[] corners =
        [
            new(centred, marker.Y + 12),
            new(centred, marker.Y - 27),
            new(marker.X + 13, marker.Y - 7),
            new(marker.X - 13 - size.Width, marker.Y - 7),
        ];
        foreach (var box in corners.Select(corner => SKRect.Create(corner, size)))
        {
            if (room.Contains(box) && !taken.Exists(box.IntersectsWith))
            {
                taken.Add(SKRect.Inflate(box, 4, 2));
                Canvas.DrawRoundRect(SKRect.Inflate(box, 3, 1), 3, 3, Fill(SKColors.White.WithAlpha(215)));
                Canvas.DrawText(text, box.Left, box.Bottom - 2, font, Fill(Ink));
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds the legend and scale bar, and gives the PNG.</summary>
    public byte[] Finish(Legend legend)
    {
        var left = Map.Right + Margin;
        var y = Map.Top + 16;
        Text(legend.Title, new SKPoint(left, y), 16, Ink);
        foreach (var swatch in legend.Swatches.Where(swatch => swatch.Label is not null))
        {
            y += RowHeight;
            Canvas.DrawRect(SKRect.Create(left, y - 14, 34, RowHeight - 2), Fill(swatch.Colour));
            Text(swatch.Label!, new SKPoint(left + 46, y + 4), 15, Ink);
        }

        foreach (var isOnThisLevel in markerKinds.Reverse().ToList())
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
        var y = Map.Bottom + 28;
        var right = Map.Left + ((float)lengthM * pixelsPerM);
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

        // A long line is set smaller, to stay on the page.
        var room = Canvas.LocalClipBounds.Right - at.X - (Margin / 2);
        font.Size *= Math.Min(room / Math.Max(font.MeasureText(text), 1), 1);
        Canvas.DrawText(text, at, font, Fill(colour));
    }

    private SKPaint Fill(SKColor colour)
    {
        paint.Color = colour;
        paint.IsStroke = false;
        return paint;
    }

    private SKPaint Stroke(SKColor colour, float width)
    {
        paint.Color = colour;
        paint.IsStroke = true;
        paint.StrokeWidth = width;
        return paint;
    }
}
