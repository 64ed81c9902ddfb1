using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>A point or direction in plan, in metres from the scene's origin.</summary>
internal readonly record struct Point2(double X, double Y)
{
    public static Point2 Of(Vertex vertex) => new(vertex.XM, vertex.YM);

    /// <summary>An antenna's place, moved by the tiny step that settles ties: east, and much less north.</summary>
    public static Point2 OfAntenna(Vertex vertex) => new(vertex.XM + 1e-7, vertex.YM + 1e-10);

    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    public double Cross(Point2 other) => (X * other.Y) - (Y * other.X);

    public double Dot(Point2 other) => (X * other.X) + (Y * other.Y);

    public double Length() => Math.Sqrt(Dot(this));

    public Vertex Snap() => new(Vertex.Snap(X), Vertex.Snap(Y));
}
