namespace PathLoss.PlaneGeometry;

/// <summary>An upright rectangle in lattice units.</summary>
internal readonly record struct Box(double West, double South, double East, double North)
{
    /// <summary>Holds nothing yet.</summary>
    public static readonly Box Empty = new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public bool IsEmpty => West > East;

    public static Box Around(Vertex one, Vertex other) => Empty.With(one).With(other);

    public Box With(Vertex point) => With(new Box(point.X, point.Y, point.X, point.Y));

    public Box With(in Box other) =>
        new(
            double.MinNative(West, other.West),
            double.MinNative(South, other.South),
            double.MaxNative(East, other.East),
            double.MaxNative(North, other.North)
        );

    public bool Touches(in Box other) =>
        West <= other.East && East >= other.West && South <= other.North && North >= other.South;

    /// <summary>Where the lines from a point to this box are, a share of the way along.</summary>
    public Box ScaledFrom(Vertex point, double share) =>
        new(
            double.Lerp(point.X, West, share),
            double.Lerp(point.Y, South, share),
            double.Lerp(point.X, East, share),
            double.Lerp(point.Y, North, share)
        );

    /// <summary>The square of the distance in metres from a point; 0 inside.</summary>
    public double SquaredDistanceM2(Vertex point)
    {
        var across = double.MaxNative(double.MaxNative(West - point.X, point.X - East), 0);
        var along = double.MaxNative(double.MaxNative(South - point.Y, point.Y - North), 0);
        return ((across * across) + (along * along)) / (Vertex.UnitsPerM * Vertex.UnitsPerM);
    }
}
