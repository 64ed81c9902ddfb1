namespace PathLoss.Plans;

/// <summary>Converts between WGS 84 and metres on the plane that touches the ellipsoid at a plan's origin.</summary>
public sealed class TangentPlane
{
    private const double EquatorRadiusM = 6_378_137;
    private const double EccentricitySquared = 6.69437999014e-3;

    private readonly PlanOrigin origin;
    private readonly double northMPerDeg;
    private readonly double eastMPerDeg;
    private readonly (double Sin, double Cos) rotation;

    /// <summary>The plane at an origin.</summary>
    public TangentPlane(PlanOrigin origin)
    {
        this.origin = origin;
        var (sine, cosine) = double.SinCosPi(origin.Latitude / 180);
        var flattening = 1 - (EccentricitySquared * sine * sine);
        northMPerDeg = double.DegreesToRadians(EquatorRadiusM * (1 - EccentricitySquared) / Math.Pow(flattening, 1.5));
        eastMPerDeg = double.DegreesToRadians(EquatorRadiusM * cosine / Math.Sqrt(flattening));
        rotation = double.SinCosPi(origin.RotationDeg / 180);
    }

    /// <summary>A place on the Earth, in the plan's metres.</summary>
    public (double X, double Y) ToPlan(double latitude, double longitude)
    {
        var east = Math.IEEERemainder(longitude - origin.Longitude, 360) * eastMPerDeg;
        var north = (latitude - origin.Latitude) * northMPerDeg;
        return ((east * rotation.Cos) - (north * rotation.Sin), (east * rotation.Sin) + (north * rotation.Cos));
    }

    /// <summary>A point of the plan, in degrees.</summary>
    public (double Latitude, double Longitude) ToEarth(double x, double y) =>
        (
            origin.Latitude + (((y * rotation.Cos) - (x * rotation.Sin)) / northMPerDeg),
            origin.Longitude + (((x * rotation.Cos) + (y * rotation.Sin)) / eastMPerDeg)
        );
}
