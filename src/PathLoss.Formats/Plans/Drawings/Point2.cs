namespace PathLoss.Formats.Plans.Drawings;

/// <summary>A point or direction in a drawing.</summary>
internal readonly record struct Point2(double X, double Y)
{
    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    public double Cross(Point2 other) => (X * other.Y) - (Y * other.X);

    public double Dot(Point2 other) => (X * other.X) + (Y * other.Y);

    public double Length() => Math.Sqrt(Dot(this));

    /// <summary>As a plan holds it: [x, y], rounded.</summary>
    public double[] ToPlan() => ImportJob.Point(X, Y);
}
