using System.Numerics;
using PathLoss.Models.Through;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// Which of a wall's level edges have air beyond them. Each is a knife edge on a screen that also transmits.
/// </summary>
internal readonly record struct FreeEdges(bool Top, bool Bottom)
{
    private static readonly Complex OpenField = new(1, -1);

    /// <summary>An edge against a floor, a ceiling or another wall, such as a lintel, is not free.</summary>
    public static FreeEdges Of(Scene scene, SegmentGrid walls, Segment wall)
    {
        var meetsCeiling = scene.Slabs.Any(floorSlab => floorSlab.Z == wall.Top);
        var meetsFloor = scene.Slabs.Any(floorSlab => floorSlab.Z == wall.Bottom);
        if (meetsCeiling && meetsFloor)
        {
            return default;
        }

        var middle = new Vertex((wall.A.X + wall.B.X) / 2, (wall.A.Y + wall.B.Y) / 2);
        var stacked = walls
            .Within(middle, Junction.Reach)
            .Select(index => walls.Segments[index])
            .Where(other => Math.Abs(other.Along.Cross(wall.Along)) < Math.Abs(other.Along.Dot(wall.Along)))
            .ToList();
        return new FreeEdges(
            !meetsCeiling && !stacked.Any(other => other.Bottom <= wall.Top + Junction.Reach && other.Top > wall.Top),
            !meetsFloor
                && !stacked.Any(other => other.Top >= wall.Bottom - Junction.Reach && other.Bottom < wall.Bottom)
        );
    }

    /// <summary>Whether a ray at this height meets the wall, or passes one of its free edges.</summary>
    public bool Affects(in Segment wall, double z) => (Top || z < wall.Top) && (Bottom || z >= wall.Bottom);

    /// <summary>
    /// The field past the wall, relative to free space, without the ripples that a local mean smooths.
    /// </summary>
    /// <param name="through">The wall's transmission coefficient.</param>
    /// <param name="wall">The wall.</param>
    /// <param name="z">The ray's height there, in lattice units.</param>
    /// <param name="zoneM2">The square of the first Fresnel zone's radius there.</param>
    public Complex Field(Complex through, in Segment wall, double z, double zoneM2)
    {
        var scale = Math.Sqrt(2 / Math.Max(zoneM2, 1e-12)) / Vertex.UnitsPerM;
        var round = Math.Min(
            (Top ? Past((wall.Top - z) * scale) : 0) + (Bottom ? Past((z - wall.Bottom) * scale) : 0),
            1
        );
        var isBehind = z >= wall.Bottom && z < wall.Top;
        return Complex.FromPolarCoordinates(round + ((1 - round) * through.Magnitude), isBehind ? through.Phase : 0);
    }

    /// <summary>The field past a knife edge that intrudes by the Fresnel parameter v.</summary>
    private static double Past(double v)
    {
        const double ClearFrom = -0.78;
        if (v <= ClearFrom)
        {
            return 1;
        }

        return (v >= 0 ? Fresnel.Tail(v) : (OpenField / 2) + Fresnel.Integral(-v)).Magnitude / OpenField.Magnitude;
    }
}
