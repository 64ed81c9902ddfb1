using PathLoss.PlaneGeometry;

namespace PathLoss.Scenes;

/// <summary>An antenna's place in a scene: as given, and on the lattice.</summary>
internal readonly record struct Location(double X, double Y, double ElevationM, Point3 Point)
{
    /// <summary>A point at the transmitter is answered at this distance.</summary>
    public const double NearestM = 0.1;

    public int Level { get; init; }

    public double HeightM { get; init; }

    public bool IsOutdoors { get; init; }

    /// <summary>True outdoors and above its storey.</summary>
    public bool IsOnMast { get; init; }

    /// <summary>True where it was said to be above its storey's ceiling, and has been put under it.</summary>
    public bool IsLowered => Vertex.Snap(ElevationM) > Point.Z + 1;

    public bool SharesStoreyWith(in Location other) => Level == other.Level && !IsOnMast && !other.IsOnMast;

    public double DistanceM(in Location other) =>
        Math.Max(
            Math.Sqrt(
                ((X - other.X) * (X - other.X))
                    + ((Y - other.Y) * (Y - other.Y))
                    + ((ElevationM - other.ElevationM) * (ElevationM - other.ElevationM))
            ),
            NearestM
        );
}
