using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// A ray as seen from the side: how its height changes along any track, with its floor and ceiling bounces.
/// </summary>
internal sealed class VerticalProfile
{
    private readonly double startM;
    private readonly double floorM;
    private readonly double storeyM;

    private VerticalProfile(RayLaunch launch, in Location receiver, int bounces, bool startsDown)
    {
        Bounces = bounces;
        startM = launch.Source.Location.Point.Z / Vertex.UnitsPerM;
        floorM = launch.Lower.Z / Vertex.UnitsPerM;
        storeyM = (launch.Upper.Z / Vertex.UnitsPerM) - floorM;

        // Unfolded, a bounced ray is a straight line to a mirror image of the receiver.
        var endM = (receiver.Point.Z / Vertex.UnitsPerM) - floorM;
        var storey = startsDown ? -bounces : bounces;
        RiseM = floorM + (storey * storeyM) + (bounces % 2 == 0 ? endM : storeyM - endM) - startM;
        TrueRiseM = bounces == 0 ? receiver.ElevationM - launch.Source.Location.ElevationM : RiseM;
        for (var i = 0; i < bounces; i++)
        {
            var mirrorM = floorM + (storeyM * (startsDown ? -i : i + 1));
            Events.Add(new(i % 2 == 0 == startsDown ? launch.Lower : launch.Upper, ShareAt(mirrorM), IsBounce: true));
        }

        foreach (var floorSlab in launch.Scene.Slabs)
        {
            if (floorSlab.IsBetween(launch.Source.Location.Point.Z, receiver.Point.Z))
            {
                // A bounce beneath the upper antenna, or above the lower, comes after the slab; the other kind, before.
                var slabM = floorSlab.Z / Vertex.UnitsPerM;
                var isBefore = bounces == 0 || startsDown == (slabM <= startM);
                Events.Add(
                    new(
                        floorSlab,
                        ShareAt(isBefore ? slabM : (2 * (startsDown ? floorM : floorM + storeyM)) - slabM),
                        IsBounce: false
                    )
                );
            }
        }
    }

    public int Bounces { get; }

    public double RiseM { get; }

    /// <summary>The rise between the antennas' stated heights, which may be above the ceiling.</summary>
    public double TrueRiseM { get; }

    public List<SlabEvent> Events { get; } = [];

    /// <summary>The straight profile, and each series of bounces off slabs that have a material.</summary>
    public static List<VerticalProfile> To(RayLaunch launch, in Location receiver)
    {
        List<VerticalProfile> profiles = [new(launch, receiver, 0, false)];
        var isOneStorey = launch.Upper.Level == launch.Lower.Level + 1;
        var isUnderCeiling = Math.Max(launch.Source.Location.Point.Z, receiver.Point.Z) < launch.Upper.Z;
        var most = Math.Min(launch.Options.MaxReflections, isOneStorey && isUnderCeiling ? int.MaxValue : 1);
        for (var bounces = 1; bounces <= most && isUnderCeiling; bounces++)
        {
            foreach (var startsDown in (ReadOnlySpan<bool>)[true, false])
            {
                var profile = new VerticalProfile(launch, receiver, bounces, startsDown);
                if (profile.Events.TrueForAll(meeting => !meeting.IsBounce || meeting.Slab.Material is not null))
                {
                    profiles.Add(profile);
                }
            }
        }

        return profiles;
    }

    /// <summary>The height, in lattice units, a share of the way along.</summary>
    public double ZAt(double share)
    {
        var heightM = startM + (RiseM * share);
        if (Bounces > 0)
        {
            var turns = (heightM - floorM) / (2 * storeyM);
            heightM = floorM + (2 * storeyM * Math.Abs(turns - Math.Round(turns)));
        }

        return (heightM * Vertex.UnitsPerM) + 1e-6;
    }

    /// <summary>The share of the whole ray that lies between two heights, beyond a given share of the way.</summary>
    public double ShareBetween(long bottom, long top, double beyond)
    {
        // The ray is straight between its bounces, which are the first events.
        var total = 0.0;
        var from = 0.0;
        for (var piece = 0; piece <= Bounces; piece++)
        {
            var to = piece < Bounces ? Events[piece].Share : 1;
            var (first, last) = Segment.Between(bottom, top, (long)ZAt(from), (long)ZAt(to));
            total += Math.Max(double.Lerp(from, to, last) - Math.Max(double.Lerp(from, to, first), beyond), 0);
            from = to;
        }

        return total;
    }

    private double ShareAt(double unfoldedM) => RiseM == 0 ? 0.5 : (unfoldedM - startM) / RiseM;

    /// <summary>A slab that the ray bounces off or passes through, and how far along that is.</summary>
    public readonly record struct SlabEvent(FloorSlab Slab, double Share, bool IsBounce);
}
