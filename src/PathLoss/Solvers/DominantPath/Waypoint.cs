using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.DominantPath;

/// <summary>The source or a place to turn at, with the ways to reach it that are worth keeping.</summary>
/// <param name="at">The place.</param>
/// <param name="insideDbPerM">The attenuation of the areas that it lies in.</param>
internal sealed class Waypoint(Vertex at, double insideDbPerM)
{
    public Vertex At => at;

    public double InsideDbPerM => insideDbPerM;

    /// <summary>Its number among the section's turning places; −1 for the source.</summary>
    public int Place { get; init; }

    /// <summary>A route that has paid more than this on the way here cannot matter.</summary>
    public double MostPaidDb { get; init; }

    public List<Arrival> Arrivals { get; } = [];

    public double LeastDb { get; set; } = double.PositiveInfinity;

    /// <summary>No receiver is reached by way of it for less, whatever the rounding of single precision.</summary>
    public float LowerBoundDb => (float)LeastDb - 0.01f;

    /// <summary>The least cost of the arrivals that the search has yet to go on from.</summary>
    public double LeastFreshDb { get; set; } = double.PositiveInfinity;
}
