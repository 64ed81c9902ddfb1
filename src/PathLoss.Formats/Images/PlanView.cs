using PathLoss.Formats.Images.Lettering;
using PathLoss.Plans;
using SkiaSharp;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>A line of a picture's key: what it says, and how to draw its symbol about a point.</summary>
internal sealed record KeyEntry(string Label, Action<Pen, SKPoint> Draw);

/// <summary>
/// Draws a figure to scale in a rectangle of a picture or a page, and notes the symbols that it used.
/// </summary>
internal sealed class PlanView(Pen pen, PlanFigure figure, SKRect map)
{
    private const float MostDashedLength = 200_000;

    private static readonly TextStyle LabelStyle = new(12, Ink);
    private static readonly TextStyle PinStyle = new(12, SKColors.White, IsBold: true);

    private readonly float pixelsPerM = (float)
        Math.Min(map.Width / figure.Extent.Width, map.Height / figure.Extent.Height);

    // Where markers and labels have been drawn.
    private readonly List<SKRect> taken = [];

    public List<KeyEntry> Key { get; } = [];

    /// <summary>The number of transmitters whose names found no room.</summary>
    public int Unnamed { get; private set; }

    /// <summary>Draws it all, with the floor's drawing if it has one, and a scale bar beneath.</summary>
    public void Draw(SKImage? drawing)
    {
        if (figure.Heatmap is { } heatmap)
        {
            using var shading = Shading.Of(heatmap, figure.Extent, map.Size, Key);
            pen.Canvas.DrawImage(shading, map);
        }

        if (drawing is not null)
        {
            pen.Canvas.DrawImage(drawing, map);
        }

        pen.Frame(map, Faint, 1);
        using (new SKAutoCanvasRestore(pen.Canvas))
        {
            pen.Canvas.ClipRect(SKRect.Inflate(map, 3, 3));
            DrawFloor(figure.Floor);
        }

        DrawDots(arePins: false);
        DrawMarkers();
        DrawDots(arePins: true);
        DrawScaleBar();
    }

    private SKPoint At(double x, double y) =>
        new(
            map.Left + (float)((x - figure.Extent.MinX) * pixelsPerM),
            map.Bottom - (float)((y - figure.Extent.MinY) * pixelsPerM)
        );

    private void DrawFloor(PlanFloor floor)
    {
        IEnumerable<IReadOnlyList<double[]>> Zones(ZoneKind kind) =>
            (floor.Zones ?? []).Where(zone => zone.Kind == kind).Select(zone => zone.Points);
        var walls = (floor.Walls ?? []).ToLookup(
            wall => wall.TopM < floor.HeightM || wall.BottomM > 0,
            wall => new[] { wall.From, wall.To }
        );
        var wallWidth = Math.Clamp(0.14f * pixelsPerM, 1.3f, 2.4f);
        DrawLines(floor.Outline?.Select(part => part.Points), Faint, 1, 0, "floor's outline");
        DrawLines(floor.Areas?.Select(area => area.Points), Ink.WithAlpha(130), 1);
        DrawLines(Zones(ZoneKind.Required), SKColor.Parse("#3C7DE0"), 3, 0, "required zone");
        DrawLines(walls[true], Ink, wallWidth / 2);
        DrawLines(walls[false], Ink, wallWidth);
        DrawLines(floor.Holes?.Select(hole => hole.Points), Ink, 1.5f, 2, "hole in the floor");
        DrawLines(Zones(ZoneKind.Excluded), SKColor.Parse("#0050C8"), 1.2f, 4, "excluded zone");
        DrawLines(Zones(ZoneKind.NoMounting), SKColor.Parse("#B0006D"), 1.5f, 6, "no mounting");
    }

    private void DrawLines(
        IEnumerable<IReadOnlyList<double[]>>? shapes,
        SKColor colour,
        float width,
        float dash = 0,
        string? label = null
    )
    {
        using var path = new SKPath();
        var length = 0f;
        foreach (var shape in shapes ?? [])
        {
            SKPoint[] points = [.. shape.Select(point => At(point[0], point[1]))];
            path.AddPoly(points, close: points.Length > 2);
            length += points.Zip(points.Skip(1), SKPoint.Distance).Sum();
        }

        // Each dash is a shape of its own, so a line that runs far off the map is drawn solid.
        pen.Stroke(path, colour, width, length < MostDashedLength ? dash : 0);
        if (label is not null && !path.IsEmpty)
        {
            Key.Add(
                new(label, (key, at) =>
                    key.Line([at - new SKPoint(14, 0), at + new SKPoint(14, 0)], colour, width, dash)
                )
            );
        }
    }

    private void DrawDots(bool arePins)
    {
        foreach (var dot in figure.Dots.Where(dot => dot.Label is not null == arePins))
        {
            var at = At(dot.X, dot.Y);
            var radius = dot.Label is null ? figure.DotRadius : 11;
            pen.Dot(at, dot.Colour, radius);
            if (dot.Label is { } label)
            {
                PinStyle.Draw(pen.Canvas, label, at + new SKPoint(-PinStyle.Width(label) / 2, 4));
            }
        }
    }

    private void DrawMarkers()
    {
        // Those on this level are drawn on top, and have first choice of room for a name.
        var shown = figure
            .Markers.Where(marker => SKRect.Inflate(map, 2, 2).Contains(At(marker.X, marker.Y)))
            .OrderByDescending(marker => marker.IsOnThisLevel)
            .DistinctBy(marker => marker.IsOnThisLevel ? marker : new Marker(marker.X, marker.Y, false))
            .ToList();
        foreach (var marker in Enumerable.Reverse(shown))
        {
            var at = At(marker.X, marker.Y);
            if (marker is { IsOnThisLevel: true, AzimuthDeg: { } azimuthDeg })
            {
                var (sin, cos) = float.SinCos(float.DegreesToRadians((float)azimuthDeg));
                pen.Line([at, at + new SKPoint(22 * sin, -22 * cos)], Accent, 3);
            }

            pen.Transmitter(at, marker.IsOnThisLevel);
            taken.Add(new SKRect(at.X - 8, at.Y - 9, at.X + 8, at.Y + 7));
        }

        Unnamed = shown.Count(marker => marker.Label is { } label && !TryLabel(label, At(marker.X, marker.Y)));
        Key.AddRange(
            shown
                .Select(marker => marker.IsOnThisLevel)
                .Distinct()
                .Select(isHere => new KeyEntry(isHere ? "transmitter" : "on another level", (key, at) =>
                    key.Transmitter(at, isHere)
                ))
        );
    }

    /// <summary>Names a transmitter on a side of it that is free and on the map; false where none is.</summary>
    private bool TryLabel(string text, SKPoint marker)
    {
        var size = new SKSize(LabelStyle.Width(text), 13);
        var room = SKRect.Inflate(map, 16, 12);
        var centred = Math.Max(Math.Min(marker.X - (size.Width / 2), room.Right - size.Width - 1), room.Left + 1);
        SKPoint[] corners =
        [
            new(centred, marker.Y + 10),
            new(centred, marker.Y - 25),
            new(marker.X + 12, marker.Y - 7),
            new(marker.X - 12 - size.Width, marker.Y - 7),
        ];
        var box = corners
            .Select(corner => SKRect.Create(corner, size))
            .FirstOrDefault(place => room.Contains(place) && !taken.Exists(place.IntersectsWith));
        if (!box.IsEmpty)
        {
            taken.Add(SKRect.Inflate(box, 4, 2));
            pen.Box(SKRect.Inflate(box, 2, 1), SKColors.White.WithAlpha(215), 3);
            LabelStyle.Draw(pen.Canvas, text, new SKPoint(box.Left, box.Bottom - 2));
        }

        return !box.IsEmpty;
    }

    private void DrawScaleBar()
    {
        var lengthM = Steps.AtMost(200 / pixelsPerM);
        var y = map.Bottom + 26;
        var right = map.Left + ((float)lengthM * pixelsPerM);
        pen.Line([new(map.Left, y - 8), new(map.Left, y), new(right, y), new(right, y - 8)], Ink, 2);
        new TextStyle(14, Ink).Draw(pen.Canvas, FormattableString.Invariant($"{lengthM:G6} m"), new(right + 10, y + 1));
    }
}
