using System.Numerics;
using PathLoss.Models.Through;
using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>
/// The upper edge of a wall that stops short of the ceiling, as a knife edge on a screen that also transmits.
/// </summary>
internal static class TopEdge
{
    private static readonly Complex OpenField = new(1, -1);

    /// <summary>Whether there is air above the wall, and not the ceiling or another wall such as a lintel.</summary>
    public static bool IsFree(Structure structure, Segment wall)
    {
        if (structure.Decks.Any(deck => deck.Z == wall.Top))
        {
            return false;
        }

        var middle = new Vertex((wall.A.X + wall.B.X) / 2, (wall.A.Y + wall.B.Y) / 2);
        return !structure
            .Walls.Within(middle, Junction.Reach)
            .Select(index => structure.Walls.Segments[index])
            .Where(other => Math.Abs(other.Along.Cross(wall.Along)) < Math.Abs(other.Along.Dot(wall.Along)))
            .Any(other => other.Bottom <= wall.Top + Junction.Reach && other.Top > wall.Top);
    }

    /// <summary>
    /// The field past the wall, relative to free space, without the ripples that a local mean smooths.
    /// </summary>
    /// <param name="through">The wall's transmission coefficient.</param>
    /// <param name="aboveRayM">How far the edge stands above the ray.</param>
    /// <param name="zoneM2">The square of the first Fresnel zone's radius there.</param>
    public static Complex Field(Complex through, double aboveRayM, double zoneM2)
    {
        const double ClearFrom = -0.78;
        var v = aboveRayM * Math.Sqrt(2 / Math.Max(zoneM2, 1e-12));
        if (v <= ClearFrom)
        {
            return 1;
        }

        var beyond = v >= 0 ? Fresnel.Tail(v) : (OpenField / 2) + Fresnel.Integral(-v);
        var over = Math.Min(beyond.Magnitude / OpenField.Magnitude, 1);
        var size = over + ((1 - over) * through.Magnitude);
        return Complex.FromPolarCoordinates(size, v > 0 ? through.Phase : 0);
    }
}
