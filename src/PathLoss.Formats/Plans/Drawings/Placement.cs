namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Where the axes and origin of a block or sheet land: an affine transform.</summary>
internal readonly record struct Placement(Point2 East, Point2 North, Point2 Origin)
{
    public static readonly Placement Identity = new(new(1, 0), new(0, 1), default);

    /// <summary>How far its x axis is turned, in degrees anticlockwise.</summary>
    public double RotationDeg => Math.Round(double.RadiansToDegrees(Math.Atan2(East.Y, East.X)), 6) + 0.0;

    /// <summary>Turned anticlockwise about its origin, which is then put at a point.</summary>
    public static Placement Turned(double rotationDeg, Point2 origin)
    {
        var (sine, cosine) = double.SinCosPi(rotationDeg / 180);
        return new(new(cosine, sine), new(-sine, cosine), origin);
    }

    public Placement Scaled(double alongX, double alongY) => new(East * alongX, North * alongY, Origin);

    public Point2 Apply(Point2 point) => Origin + (East * point.X) + (North * point.Y);

    /// <summary>The point that lands on this one.</summary>
    public Point2 Undo(Point2 point) =>
        new Point2((point - Origin).Cross(North), East.Cross(point - Origin)) * (1 / East.Cross(North));

    public Placement Then(Placement inner) =>
        new(Apply(inner.East) - Origin, Apply(inner.North) - Origin, Apply(inner.Origin));
}
