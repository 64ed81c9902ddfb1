using System.Numerics;
using SkiaSharp;

namespace PathLoss.Testing.Drawings;

internal enum Pen
{
    Solid,
    DoubleLine,
    Hatched,
    Grey,
}

/// <summary>A building as an architect draws it, with furniture, door swings, stairs, labels and dimensions.</summary>
internal sealed record PlanDrawing(RandomBuilding Building, Pen Pen)
{
    private const float MarginM = 2.5f;
    private const float LineM = 0.02f;

    public float PixelM { get; init; } = 0.02f;

    public float TurnDeg { get; init; }

    /// <summary>
    /// The standard deviation of a scanner's noise, in grey levels. With any, the paper is shaded too.
    /// </summary>
    public double Noise { get; init; }

    public SKColor Paper { get; init; } = SKColors.White;

    public SKColor Ink { get; init; } = SKColors.Black;

    public SKSizeI Size =>
        new((int)((Turned.Width + (2 * MarginM)) / PixelM), (int)((Turned.Height + (2 * MarginM)) / PixelM));

    /// <summary>The true walls, in metres from the sheet's lower left corner.</summary>
    public List<WallLine> Walls => Building.Walls.ConvertAll(wall => wall.Moved(Placing));

    public List<WallLine> Openings => [.. Building.Doors.Concat(Building.Windows).Select(gap => gap.Moved(Placing))];

    private SKRect Turned => SKMatrix.CreateRotationDegrees(TurnDeg).MapRect(Building.Box);

    private Matrix3x2 Placing =>
        Matrix3x2.CreateRotation(float.DegreesToRadians(TurnDeg))
        * Matrix3x2.CreateTranslation(MarginM - Turned.Left, MarginM - Turned.Top);

    public SKBitmap ToBitmap()
    {
        var bitmap = new SKBitmap(Size.Width, Size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(Paper);
        Draw(canvas, 1 / PixelM);
        var random = new Random(1);
        var bytes = bitmap.GetPixelSpan();
        for (var i = 0; Noise > 0 && i < bytes.Length; i += 4)
        {
            var shade = 0.92 - (0.2 * (i % bitmap.RowBytes) / bitmap.RowBytes);
            var speck = 2 * Noise * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5);
            bytes.Slice(i, 3).Fill((byte)Math.Clamp((bytes[i] * shade) + speck, 0, 255));
        }

        return bitmap;
    }

    public byte[] ToFile(SKEncodedImageFormat format = SKEncodedImageFormat.Png, int quality = 60)
    {
        using var bitmap = ToBitmap();
        using var pixels = bitmap.PeekPixels();
        using var file =
            format == SKEncodedImageFormat.Png
                ? pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 1))
                : pixels.Encode(format, quality);
        return file!.ToArray();
    }

    /// <summary>A PDF at 1:100, of lines or of one picture.</summary>
    public byte[] ToPdf(bool isScanned = false)
    {
        const float PointsPerM = 72 / 2.54f;
        using var file = new MemoryStream();
        using (var document = SKDocument.CreatePdf(file))
        {
            // Skia rounds a page to whole points, and measures from its top.
            var sheet = SKRect.Create(Size.Width * PixelM * PointsPerM, Size.Height * PixelM * PointsPerM);
            var canvas = document.BeginPage(MathF.Ceiling(sheet.Width), MathF.Ceiling(sheet.Height));
            canvas.Translate(0, MathF.Ceiling(sheet.Height) - sheet.Height);
            if (isScanned)
            {
                using var bitmap = ToBitmap();
                canvas.DrawBitmap(bitmap, sheet);
            }
            else
            {
                Draw(canvas, PointsPerM);
            }
        }

        return file.ToArray();
    }

    private static SKPoint Point(Vector2 point) => new(point.X, point.Y);

    private static SKPath Body(WallLine wall)
    {
        var side = wall.Left * (wall.ThicknessM / 2);
        var path = new SKPath();
        path.AddPoly([Point(wall.From - side), Point(wall.To - side), Point(wall.To + side), Point(wall.From + side)]);
        return path;
    }

    private SKPaint Line(float widthM) =>
        new()
        {
            Color = Ink,
            IsStroke = true,
            StrokeWidth = widthM,
            IsAntialias = true,
        };

    private void Draw(SKCanvas canvas, float unitsPerM)
    {
        canvas.Scale(unitsPerM, -unitsPerM);
        canvas.Translate(Placing.M31, Placing.M32 - (Size.Height * PixelM));
        canvas.RotateDegrees(TurnDeg);
        using var thin = Line(Math.Max(LineM, PixelM) * 0.7f);
        DrawFittings(canvas, thin);
        foreach (var (i, room) in Building.Rooms.Index())
        {
            Furnish(canvas, SKRect.Inflate(room, -0.25f, -0.25f), i, thin);
        }

        DrawWalls(canvas, thin);
    }

    private void DrawWalls(SKCanvas canvas, SKPaint thin)
    {
        using var bodies = new SKPath();
        foreach (var wall in Building.Walls)
        {
            using var body = Body(wall);
            bodies.AddPath(body);
        }

        using var outline = bodies.Simplify();
        using var paint = Line(Math.Max(LineM, PixelM));
        paint.IsStroke = Pen is Pen.DoubleLine or Pen.Hatched;
        paint.Color = Pen == Pen.Grey ? new SKColor(205, 205, 205) : Ink;
        canvas.DrawPath(outline, paint);
        canvas.ClipPath(outline, antialias: true);
        var sizeM = Building.Box.Width + Building.Box.Height;
        for (var x = -1f; Pen == Pen.Hatched && x < sizeM + 1; x += Math.Max(0.13f, 6 * PixelM))
        {
            canvas.DrawLine(x + 1, -1, x - sizeM, sizeM, thin);
        }
    }

    private void DrawFittings(SKCanvas canvas, SKPaint thin)
    {
        foreach (var window in Building.Windows)
        {
            using var frame = Body(window);
            canvas.DrawPath(frame, thin);
            canvas.DrawLine(Point(window.From), Point(window.To), thin);
        }

        foreach (var door in Building.Doors)
        {
            var swing = SKRect.Inflate(SKRect.Create(Point(door.From), SKSize.Empty), door.LengthM, door.LengthM);
            canvas.DrawArc(
                swing,
                float.RadiansToDegrees(MathF.Atan2(door.Direction.Y, door.Direction.X)),
                90,
                false,
                thin
            );
            canvas.DrawLine(Point(door.From), Point(door.From + (door.Left * door.LengthM)), thin);
        }

        canvas.DrawLine(0, -1.2f, Building.Box.Width, -1.2f, thin);
        canvas.DrawLine(-1.2f, 0, -1.2f, Building.Box.Height, thin);
        foreach (var room in Building.Rooms)
        {
            canvas.DrawLine(room.Left, -1.4f, room.Left, -0.6f, thin);
        }
    }

    private void Furnish(SKCanvas canvas, SKRect room, int number, SKPaint thin)
    {
        switch (number % 4)
        {
            case 0: // A bed with its pillow.
                canvas.DrawRect(room.Left, room.Top, 0.95f, 1.9f, thin);
                canvas.DrawRect(room.Left + 0.1f, room.Top + 0.1f, 0.75f, 0.35f, thin);
                break;
            case 1: // A desk and a chair.
                canvas.DrawRect(room.Right - 1.6f, room.Top, 1.6f, 0.75f, thin);
                canvas.DrawRoundRect(room.Right - 1, room.Top + 0.85f, 0.45f, 0.45f, 0.1f, 0.1f, thin);
                break;
            case 2: // Stairs.
                for (var tread = 0; tread < 7; tread++)
                {
                    canvas.DrawRect(room.Left + (0.27f * tread), room.Top, 0.27f, 1.1f, thin);
                }

                break;
            default: // A sofa with its back.
                canvas.DrawRect(room.Left, room.Bottom - 0.85f, 1.8f, 0.85f, thin);
                canvas.DrawLine(room.Left, room.Bottom - 0.2f, room.Left + 1.8f, room.Bottom - 0.2f, thin);
                break;
        }

        using var restore = new SKAutoCanvasRestore(canvas);
        using var font = new SKFont { Size = 28 };
        using var text = new SKPaint { Color = Ink, IsAntialias = true };
        canvas.Translate(room.MidX, room.MidY);
        canvas.Scale(0.01f, -0.01f);
        canvas.DrawText($"OFFICE {number + 101}", 0, 0, SKTextAlign.Center, font, text);
    }
}
