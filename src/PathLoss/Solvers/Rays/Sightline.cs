using System.Numerics;
using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// The straight line between the antennas. Single diffraction fails for a wall that lies edge-on inside its first
/// Fresnel zone, and gives a deep false null; such a wall is faded out, as the direct method ignores one along the
/// line.
/// </summary>
internal readonly struct Sightline(Point2 transmitter, Point2 receiver, double waveNumber)
{
    /// <summary>A ray that meets a wall more squarely than this is not edge-on to it.</summary>
    public const double GrazingCosine = 0.25;

    private const double FadingSine = 0.08;
    private const double OnLineM = 1.5 / Vertex.UnitsPerM;

    private readonly Point2 run = receiver - transmitter;

    public static Complex Faded(Complex transmission, double presence) =>
        presence == 1 ? transmission : 1 + (presence * (transmission - 1));

    /// <summary>1 for nearly every wall, falling smoothly to 0 for one on the line.</summary>
    public double PresenceOf(in Segment wall)
    {
        var along = Point2.Of(wall.Along);
        var cross = along.Cross(run);
        var squaredSine = cross * cross / (along.Dot(along) * run.Dot(run));
        if (!(squaredSine < GrazingCosine * GrazingCosine))
        {
            return 1;
        }

        // With both antennas on its very line, which side a ray takes is only a matter of rounding.
        if (Math.Max(OffM(transmitter, wall), OffM(receiver, wall)) < OnLineM)
        {
            return 0;
        }

        var lagRad = Math.Max(LagRad(wall.A), LagRad(wall.B));
        return 1 - Math.Exp(-(squaredSine / (FadingSine * FadingSine)) - (lagRad * lagRad / (Math.PI * Math.PI)));
    }

    private static double OffM(Point2 point, in Segment wall) =>
        Math.Abs(Point2.Of(wall.Along).Cross(point - Point2.Of(wall.A))) / Point2.Of(wall.Along).Length();

    private double LagRad(Vertex end) =>
        waveNumber * ((Point2.Of(end) - transmitter).Length() + (receiver - Point2.Of(end)).Length() - run.Length());
}
