using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Plans;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>Follows every ray of a launch to one receiver at a time. Each thread needs its own.</summary>
internal sealed class RayTracer(RayLaunch launch)
{
    // A ray is dropped once it must be weaker than this share of the power found so far. Fields need the finer cut.
    private readonly double negligible =
        !launch.Options.Prunes ? 0
        : launch.Options.Sum == RaySum.Field ? 1e-10
        : 2e-4;

    private readonly GroundTrack track = new(launch);
    private readonly CrossingFinder crossings = new(launch);
    private readonly EdgeDiffraction diffraction = new(launch);
    private readonly AreaLoss areas = new(launch.Source, launch.Geometry.AreaEdges);
    private readonly RaySums isotropic = new(launch.Options.Sum);
    private readonly RaySums radiated = new(launch.Options.Sum);
    private readonly bool isDirectional = launch.Source.Transmitter.Antenna is { IsUniform: false };
    private readonly double peakDbi = launch.Source.Transmitter.Antenna?.PeakGainDbi ?? 0;
    private readonly Beams beams = launch.Beams;
    private readonly List<int> nearBeams = [];
    private List<VerticalProfile> profiles = [];
    private Sightline sightline;
    private RayLog? log;
    private bool isFromMast;

    private double Threshold => negligible * (isDirectional ? radiated : isotropic).RoughPower;

    public Trace Trace(in Location location, bool keepsRays)
    {
        var receiver = Point2.OfAntenna(location.Point.At);
        profiles = VerticalProfile.To(launch, location);
        log = keepsRays ? new RayLog(launch) : null;
        isFromMast = launch.Source.Location.IsOnMast || location.IsOnMast;
        sightline = new Sightline(launch.Transmitter, receiver, launch.WaveNumber);
        isotropic.Clear();
        radiated.Clear();

        track.EndAt(receiver);
        crossings.EndAt(location.Point);
        track.LayDirect(edge: null);
        Follow();
        var images = CollectionsMarshal.AsSpan(launch.Tree.Images);
        beams.FindNear(receiver, nearBeams);
        foreach (var i in nearBeams)
        {
            if (images[i].Lights(receiver))
            {
                track.LayReflected(i);
                Follow();
            }
        }

        foreach (var edge in launch.Edges)
        {
            track.LayDirect(edge);
            Follow();
        }

        isotropic.Finish();
        radiated.Finish();
        var freeSpaceDb = Physics.FreeSpaceLossDb(
            launch.Source.Location.DistanceM(location),
            launch.Source.Transmitter.FrequencyMhz
        );
        double LossDb(RaySums sums) =>
            Math.Clamp(-10 * Math.Log10(sums.TotalPower), 0, Math.Max(freeSpaceDb, 0) + Slab.MaxLossDb);
        var gainDb = peakDbi - (isDirectional ? LossDb(radiated) - LossDb(isotropic) : 0);
        var trace = new Trace(LossDb(isotropic), gainDb, profiles[0].Events.Count > 0)
        {
            IsSilent = isotropic.TotalPower < 1e-40,
        };
        return log?.Describe(trace) ?? trace;
    }

    private void Follow()
    {
        var levelRoom = track.Edge is null ? double.PositiveInfinity : EdgeBound.Of(track, launch);
        var hasAreas = false;
        crossings.Start(track);
        for (
            var i = 0;
            i < profiles.Count && profiles[i].Bounces + track.Reflections <= launch.Options.MaxReflections;
            i++
        )
        {
            var profile = profiles[i];
            var trueLengthM = Physics.Quadrature(track.LengthM, profile.TrueRiseM);
            var lengthM = double.MaxNative(trueLengthM, Location.NearestM);
            var sine = track.LengthM == 0 ? 0 : track.LengthM / trueLengthM;

            // Every factor is at most 1, so the field so far bounds the ray, and the dearest steps come last.
            var least = Threshold / double.MinNative(levelRoom / sine, 1);
            var field = Slabs(profile, Math.Sqrt(Math.Max(1 - (sine * sine), 0))) / (2 * launch.WaveNumber * lengthM);
            if (!PassesWalls(profile, sine, least, ref field))
            {
                continue;
            }

            if (!hasAreas)
            {
                areas.Follow(track);
                hasAreas = true;
            }

            field *= areas.Factor(profile, lengthM);
            if (RaySums.Power(field) > least)
            {
                Add(i, field * Complex.FromPolarCoordinates(1, -launch.WaveNumber * lengthM), lengthM, sine);
            }
        }
    }

    private void Add(int index, Complex field, double lengthM, double sine)
    {
        var profile = profiles[index];
        var leg = (track.Points[1] - track.Points[0]) * (track.LengthM / Math.Max(track.AlongM[1], 1e-12));
        var pattern = isDirectional
            ? Math.Pow(10, (launch.Source.GainDb(leg.X, leg.Y, profile.TrueRiseM) - peakDbi) / 20)
            : 1;
        if (track.Edge is null)
        {
            (int, int)? family =
                track.Reflections > 1 ? null : (index, track.Reflections == 0 ? -1 : track.FirstMirror);
            isotropic.Add(field, family);
            if (isDirectional)
            {
                radiated.Add(field * pattern, family);
            }
        }
        else if (
            diffraction.Solve(
                track,
                sightline,
                profile.ZAt(track.AlongM[1] / track.LengthM),
                sine,
                profile.Bounces < launch.Options.MaxReflections
            )
        )
        {
            if (isDirectional)
            {
                radiated.Add(field * pattern, index, diffraction, track.AlongM[1]);
            }

            field = isotropic.Add(field, index, diffraction, track.AlongM[1]);
        }
        else
        {
            return;
        }

        log?.Add(track, profile, RaySums.Power(field), RaySums.Power(field * pattern), lengthM);
    }

    /// <summary>Applies the track's walls; false once the power is down to the least.</summary>
    private bool PassesWalls(VerticalProfile profile, double sine, double least, ref Complex field)
    {
        for (var i = 0; i < track.Reflections; i++)
        {
            field *= Coefficient(track.Contacts[i], profile, sine);
        }

        if (!crossings.MayLeave(least / RaySums.Power(field), track))
        {
            return false;
        }

        for (var i = track.Reflections; i < track.Contacts.Count; i++)
        {
            field *= Coefficient(track.Contacts[i], profile, sine);
        }

        return RaySums.Power(field) > least;
    }

    private Complex Coefficient(in GroundTrack.Contact contact, VerticalProfile profile, double sine)
    {
        ref readonly var wall = ref launch.Walls[contact.Wall];
        var z = profile.ZAt(contact.AlongM / track.LengthM);
        var isMet = z >= wall.Bottom && z < wall.Top;
        var isNearSightline =
            contact.Cosine < Sightline.GrazingCosine && track.Reflections <= (contact.IsReflection ? 1 : 0);
        var presence = isNearSightline ? sightline.PresenceOf(wall) : 1;
        if (contact.IsReflection)
        {
            return isMet ? presence * launch.SurfaceOf(wall).Reflection(contact.Cosine * sine) : 0;
        }

        var edges = launch.Geometry.FreeEdges[contact.Wall];
        if (!edges.Affects(wall, z))
        {
            return 1;
        }

        var through = Sightline.Faded(launch.SurfaceOf(wall).Transmission(contact.Cosine * sine), presence);
        if (edges == default)
        {
            return through;
        }

        var reducedM = contact.AlongM * (1 - (contact.AlongM / track.LengthM));
        return edges.Field(through, wall, z, reducedM * Math.Tau / launch.WaveNumber);
    }

    private Complex Slabs(VerticalProfile profile, double cosine)
    {
        var field = Complex.One;
        foreach (var meeting in profile.Events)
        {
            var isThere = meeting.Slab.CanBeMet(isFromMast) && track.Meets(meeting);
            var surface = launch.SurfaceOf(meeting.Slab);
            field *= meeting.IsBounce
                ? (isThere ? surface.Reflection(cosine) : 0)
                : (isThere ? surface.Transmission(cosine) : 1);
        }

        return field;
    }
}
