using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>Draws lines and the symbols of a plan.</summary>
internal sealed class Pen(SKCanvas canvas)
{
    public SKCanvas Canvas => canvas;

    /// <summary>Strokes a path; dashed where a length of dash is given.</summary>
    public void Stroke(SKPath path, SKColor colour, float width, float dash = 0)
    {
        using var dashes = dash > 0 ? SKPathEffect.CreateDash([dash, dash], 0) : null;
        using var paint = new SKPaint();
        paint.IsAntialias = true;
        paint.IsStroke = true;
        paint.StrokeCap = dash > 0 ? SKStrokeCap.Butt : SKStrokeCap.Round;
        paint.StrokeJoin = SKStrokeJoin.Round;
        paint.StrokeWidth = width;
        paint.PathEffect = dashes;
        paint.Color = colour;
        canvas.DrawPath(path, paint);
    }

    public void Line(SKPoint[] points, SKColor colour, float width, float dash = 0)
    {
        using var path = new SKPath();
        path.AddPoly(points, close: false);
        Stroke(path, colour, width, dash);
    }

    public void Box(SKRect box, SKColor colour, float cornerRadius = 0)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = colour };
        canvas.DrawRoundRect(box, cornerRadius, cornerRadius, paint);
    }

    public void Frame(SKRect box, SKColor colour, float width)
    {
        using var path = new SKPath();
        path.AddRect(box);
        Stroke(path, colour, width);
    }

    public void Dot(SKPoint at, SKColor colour, float radius)
    {
        using var path = new SKPath();
        path.AddCircle(at.X, at.Y, radius);
        Outlined(path, colour, 1);
    }

    /// <summary>A triangle, hollow for a transmitter on another level.</summary>
    public void Transmitter(SKPoint at, bool isOnThisLevel)
    {
        using var path = new SKPath();
        path.AddPoly([at + new SKPoint(0, -9), at + new SKPoint(8, 6), at + new SKPoint(-8, 6)]);
        Stroke(path, SKColors.White, 4);
        Outlined(path, isOnThisLevel ? Palettes.Accent : SKColors.White, 1.5f);
    }

    private void Outlined(SKPath path, SKColor colour, float width)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = colour };
        canvas.DrawPath(path, paint);
        Stroke(path, Palettes.Ink, width);
    }
}
