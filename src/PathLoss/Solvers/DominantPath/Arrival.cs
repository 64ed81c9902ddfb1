using System.Numerics;
using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.DominantPath;

/// <summary>One way to reach a place from the source.</summary>
/// <param name="at">The place.</param>
/// <param name="previous">The way to the turn before; null at the source.</param>
/// <param name="cost">What it has cost.</param>
internal sealed class Arrival(Vertex at, Arrival? previous, RouteTally cost)
{
    public Vertex At => at;

    public Arrival? Previous => previous;

    public RouteTally Cost { get; } = cost;

    public Vector2 Heading { get; } = new((float)Math.Cos(cost.HeadingRad), (float)Math.Sin(cost.HeadingRad));

    /// <summary>Whether the search has yet to go on from it.</summary>
    public bool IsFresh { get; set; } = true;
}

/// <summary>All of a route that bears on the cost of going on from its end.</summary>
/// <param name="PaidDb">Its walls, areas and turns.</param>
/// <param name="LengthM">Its length in plan.</param>
/// <param name="LengthDb">The cost of that length.</param>
/// <param name="HeadingRad">The direction of its last leg, from −π to π.</param>
internal readonly record struct RouteTally(double PaidDb, double LengthM, double LengthDb, double HeadingRad)
{
    public double TotalDb => PaidDb + LengthDb;

    public double TurnRad(double toHeadingRad)
    {
        var turnRad = Math.Abs(toHeadingRad - HeadingRad);
        return turnRad > Math.PI ? Math.Tau - turnRad : turnRad;
    }

    /// <summary>
    /// The most that it can cost to go on from this route in place of another to the same place. Their lengths differ
    /// most in cost here and not at all far on, and no turn can save more than the angle between them.
    /// </summary>
    public double MostRegretDb(in RouteTally other, double dbPerRadian) =>
        PaidDb - other.PaidDb + Math.Max(LengthDb - other.LengthDb, 0) + (dbPerRadian * TurnRad(other.HeadingRad));
}
