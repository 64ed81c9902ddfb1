using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>How a file's coordinates become metres, and where on the Earth they start, if that is known.</summary>
internal sealed record GeoJsonProjection(PlanOrigin? Origin, Func<Coordinate, Point2> ToMetres)
{
    // No building spans this many degrees, so coordinates that do are not longitude and latitude.
    private const double WidestDeg = 0.5;

    // About 2 km. Nor is a room or wall as small as this many metres.
    private const double FarDeg = 0.02;
    private const double EquatorRadiusM = 6_378_137;

    /// <summary>Chooses the projection, and removes the shapes that lie far from the building.</summary>
    public static GeoJsonProjection Choose(List<GeoJsonShape> shapes, string? crs, ImportJob job)
    {
        // Web Mercator's metres are too long by the secant of the latitude.
        var isMercator = crs?.Split(':')[^1] is "3857" or "900913" or "102100";
        Coordinate Degrees(Coordinate point) =>
            isMercator
                ? new(
                    double.RadiansToDegrees(point.X / EquatorRadiusM),
                    double.RadiansToDegrees(Math.Atan(Math.Sinh(point.Y / EquatorRadiusM)))
                )
                : point;
        Envelope BoxDeg(GeoJsonShape shape) =>
            shape.Geometry.EnvelopeInternal is var box && isMercator
                ? new(Degrees(new(box.MinX, box.MinY)), Degrees(new(box.MaxX, box.MaxY)))
                : box;

        var mayBeDegrees = job.Options.Units is null || (isMercator && job.Options.Units == DrawingUnit.M);
        if (mayBeDegrees && AreDegrees(shapes.ConvertAll(BoxDeg)))
        {
            var extent = KeepMainGroup(shapes, BoxDeg, FarDeg, job);
            var origin = new PlanOrigin { Latitude = extent.MinY, Longitude = extent.MinX };
            var plane = new TangentPlane(origin);
            return new(origin, point =>
                plane.ToPlan(Degrees(point).Y, Degrees(point).X) is var (x, y) ? new Point2(x, y) : default
            );
        }

        if (job.Options.Units is null && shapes.Count > 0)
        {
            job.Assume(
                "The coordinates are not one building's longitude and latitude, and are read as metres. "
                    + "Set units if they are not.",
                "units"
            );
        }

        // In a unit that is too large, the parts of one building would seem far apart.
        var scale = (job.Options.Units ?? DrawingUnit.M).Metres();
        var sizes = shapes.Select(shape => shape.Geometry.EnvelopeInternal.MaxExtent).Order().ToList();
        var far = Math.Max(ImportJob.LargestBuildingM / scale, 100 * sizes.ElementAtOrDefault(sizes.Count / 2));
        KeepMainGroup(shapes, shape => shape.Geometry.EnvelopeInternal, far, job);
        return new(null, point => new Point2(point.X, point.Y) * scale);
    }

    /// <summary>
    /// True where all of the shapes together, or else most of them one by one, are a building's in degrees.
    /// </summary>
    private static bool AreDegrees(List<Envelope> boxes)
    {
        static bool Fits(Envelope box, double widestDeg) =>
            box is { MinX: >= -180, MaxX: <= 180, MinY: >= -89, MaxY: <= 89 } && box.MaxExtent < widestDeg;

        return boxes.Count > 0
            && (
                Fits(boxes.Aggregate(new Envelope(), (all, box) => all.ExpandedBy(box)), WidestDeg)
                || 2 * boxes.Count(box => box.MaxExtent > 0 && Fits(box, FarDeg)) >= boxes.Count
            );
    }

    /// <summary>Keeps the group with the most shapes, and gives the box round it.</summary>
    private static Envelope KeepMainGroup(
        List<GeoJsonShape> shapes,
        Func<GeoJsonShape, Envelope> boxOf,
        double gap,
        ImportJob job
    )
    {
        // A shape with one corner far off would tie two groups together.
        var compact = shapes.FindAll(shape => boxOf(shape).MaxExtent < gap * WidestDeg / FarDeg);
        if (Clusters.Of(compact, boxOf, gap).MaxBy(group => group.Items.Count) is not { } main)
        {
            return new Envelope(0, 0, 0, 0);
        }

        var kept = main.Items.ToHashSet(ReferenceEqualityComparer.Instance);
        if (shapes.Find(shape => !kept.Contains(shape))?.Geometry.Coordinate is { } stray)
        {
            var why = FormattableString.Invariant($"over 2 km from the main group, the first at {stray.X}, {stray.Y}");
            job.LeftOut(shapes.RemoveAll(shape => !kept.Contains(shape)), "feature", why);
        }

        return main.Box;
    }
}
