using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>
/// The picture that a planning tool needs under a floor, which must hold everything on that floor: the floor's own
/// image, with margins added where needed, or else a drawing of its walls.
/// </summary>
/// <param name="Bytes">A PNG or JPEG.</param>
/// <param name="Size">Its size in pixels.</param>
/// <param name="MetresPerPixel">The side of a pixel.</param>
/// <param name="Placement">From metres above and right of its lower left corner, to the plan.</param>
internal sealed record SheetPicture(byte[] Bytes, SKSizeI Size, double MetresPerPixel, Placement Placement)
{
    private const double PixelsForAllDrawings = 30_000_000;
    private const double LongestSidePixels = 2000;
    private const double MarginM = 1;

    /// <summary>A plan that starts within this of its origin keeps that origin, and so its coordinates.</summary>
    private const double NearOriginM = 20;

    public string Extension => PlanImages.TypeOf(Bytes) == "image/png" ? ".png" : ".jpg";

    /// <summary>
    /// A picture for each floor. Floors with no image share one rectangle, so that they line up in any tool.
    /// </summary>
    public static List<SheetPicture> OfFloors(ExportJob job)
    {
        var box = Polygons.BoxAround(job.Floors.SelectMany(floor => PointsOn(floor, job)));
        box = box.IsNull ? new Envelope(0, 10, 0, 10) : box;
        double Start(double leastM) => leastM is >= 0 and <= NearOriginM ? 0 : Math.Floor(leastM - MarginM);
        var common = new Envelope(
            Start(box.MinX),
            Math.Ceiling(box.MaxX + MarginM),
            Start(box.MinY),
            Math.Ceiling(box.MaxY + MarginM)
        );
        var sidePixels = Math.Min(LongestSidePixels, Math.Sqrt(PixelsForAllDrawings / job.Floors.Count));
        var metresPerPixel = Math.Ceiling(100 * common.MaxExtent / sidePixels) / 100;
        return job.Floors.ConvertAll(floor =>
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var own = floor.Image is { } image ? OfImage(image, PointsOn(floor, job), job.Floors.Count) : null;
            job.Lose(
                own is null && floor.Image is not null,
                $"The image of level {floor.Level} is damaged or too large, so its walls are drawn instead."
            );
            return own
                ?? Painted(Placement.Identity, common, metresPerPixel, SKEncodedImageFormat.Png, canvas =>
                    DrawWalls(canvas, floor, common, metresPerPixel)
                );
        });
    }

    /// <summary>A point of the plan, in metres from the lower left corner.</summary>
    public Point2 ToSheet(double[] point) => Placement.Undo(new Point2(point[0], point[1]));

    private static IEnumerable<double[]> PointsOn(PlanFloor floor, ExportJob job) =>
        Polygons
            .PointsOf(floor)
            .Concat((floor.Outline ?? []).Concat(floor.Holes ?? []).SelectMany(polygon => polygon.Points))
            .Concat((floor.Zones ?? []).SelectMany(zone => zone.Points))
            .Concat(job.Radios.Where(radio => radio.Level == floor.Level).Select(radio => new[] { radio.X, radio.Y }));

    private static SheetPicture? OfImage(PlanImage image, IEnumerable<double[]> points, int floorCount)
    {
        var bytes = PlanImages.BytesOf(image.DataUrl) ?? [];
        using var codec = PlanImages.Open(bytes);
        if (codec is null)
        {
            return null;
        }

        var whole = new SheetPicture(
            bytes,
            codec.Info.Size,
            image.MetresPerPixel,
            Placement.Turned(image.RotationDeg, new(image.X, image.Y))
        );
        var own = new Envelope(0, codec.Info.Width * image.MetresPerPixel, 0, codec.Info.Height * image.MetresPerPixel);
        var needed = Polygons.BoxAround(points.Select(point => whole.ToSheet(point).ToPlan())).ExpandedBy(own);
        var isInside = needed.Width - own.Width < 0.001 && needed.Height - own.Height < 0.001;
        if (isInside && codec.EncodedFormat is SKEncodedImageFormat.Png or SKEncodedImageFormat.Jpeg)
        {
            return whole;
        }

        using var pixels =
            PlanImages.PixelsOf(codec) * floorCount <= PlanImages.PixelsForOneFile ? PlanImages.Decode(codec) : null;
        var mostPixels = Math.Min(PlanImages.UsualPixels, 3 * PixelsForAllDrawings / floorCount);
        needed.ExpandBy(MarginM);
        var coarsest = Math.Max(Math.Sqrt(needed.Area / mostPixels), needed.MaxExtent / (4 * LongestSidePixels));
        var metresPerPixel = Math.Max(image.MetresPerPixel, coarsest);
        var format = codec.EncodedFormat == SKEncodedImageFormat.Jpeg ? codec.EncodedFormat : SKEncodedImageFormat.Png;
        return pixels is null ? null : Painted(whole.Placement, needed, metresPerPixel, format, canvas =>
            {
                var topLeft = ToPixel([0, own.MaxY], needed, metresPerPixel);
                var bottomRight = ToPixel([own.MaxX, 0], needed, metresPerPixel);
                canvas.DrawImage(
                    pixels,
                    new SKRect(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y),
                    PlanImages.Smooth
                );
            });
    }

    private static SheetPicture Painted(
        Placement frame,
        Envelope box,
        double metresPerPixel,
        SKEncodedImageFormat format,
        Action<SKCanvas> draw
    )
    {
        const int Quality = 90;
        var size = new SKSizeI(Pixels(box.Width, metresPerPixel), Pixels(box.Height, metresPerPixel));
        var corner = frame.Apply(new Point2(box.MinX, box.MinY));
        return new(
            PlanImages.Paint(size, format, Quality, draw)!,
            size,
            metresPerPixel,
            frame with
            {
                Origin = corner,
            }
        );
    }

    private static int Pixels(double lengthM, double metresPerPixel) =>
        Math.Max((int)Math.Ceiling((lengthM / metresPerPixel) - 1e-6), 1);

    private static SKPoint ToPixel(double[] point, Envelope box, double metresPerPixel) =>
        new(
            (float)((point[0] - box.MinX) / metresPerPixel),
            Pixels(box.Height, metresPerPixel) - (float)((point[1] - box.MinY) / metresPerPixel)
        );

    private static void DrawWalls(SKCanvas canvas, PlanFloor floor, Envelope box, double metresPerPixel)
    {
        const double DrawnThicknessM = 0.1;
        using var ink = new SKPaint
        {
            Color = SKColors.DimGray,
            IsAntialias = true,
            StrokeCap = SKStrokeCap.Square,
            StrokeWidth = (float)Math.Max(DrawnThicknessM / metresPerPixel, 1),
        };
        foreach (var wall in floor.Walls ?? [])
        {
            canvas.DrawLine(ToPixel(wall.From, box, metresPerPixel), ToPixel(wall.To, box, metresPerPixel), ink);
        }
    }
}
