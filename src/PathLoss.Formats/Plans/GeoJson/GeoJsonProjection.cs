using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>How a file's coordinates become metres, and where on the Earth they start, if that is known.</summary>
internal sealed record GeoJsonProjection(PlanOrigin? Origin, Func<Coordinate, Point2> ToMetres)
{
    // No building spans this many degrees, so coordinates that do are not longitude and latitude.
    private const double WidestDeg = 0.5;
    private const double EquatorRadiusM = 6_378_137;

    public static GeoJsonProjection Choose(IEnumerable<Coordinate> points, string? crs, ImportJob job)
    {
        // Web Mercator's metres are too long by the secant of the latitude.
        var isMercator = crs?.Split(':')[^1] is "3857" or "900913" or "102100";
        double[] Degrees(Coordinate point) =>
            isMercator
                ?
                [
                    double.RadiansToDegrees(point.X / EquatorRadiusM),
                    double.RadiansToDegrees(Math.Atan(Math.Sinh(point.Y / EquatorRadiusM))),
                ]
                : [point.X, point.Y];

        var extent = Bounds.Around(points.Select(Degrees));
        if (
            (job.Options.Units is null || (isMercator && job.Options.Units == DrawingUnit.M))
            && extent
                is { MinX: >= -180, MaxX: <= 180, MinY: >= -89, MaxY: <= 89, WidthM: < WidestDeg, DepthM: < WidestDeg }
        )
        {
            var origin = new PlanOrigin { Latitude = extent.MinY, Longitude = extent.MinX };
            var plane = new TangentPlane(origin);
            return new(origin, point =>
            {
                var degrees = Degrees(point);
                var (x, y) = plane.ToPlan(degrees[1], degrees[0]);
                return new Point2(x, y);
            });
        }

        if (job.Options.Units is null && extent is not null)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "The coordinates are not one building's longitude and latitude, and are read as metres. "
                    + "Set units if they are not."
            );
        }

        var scale = LayerChoice.MetresPerUnit[job.Options.Units ?? DrawingUnit.M];
        return new(null, point => new Point2(point.X, point.Y) * scale);
    }
}
