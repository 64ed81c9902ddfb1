using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>Follows every ray of a scene to one receiver at a time. Each thread needs its own.</summary>
internal sealed class RayTracer(RayScene scene)
{
    // A ray is dropped once it must be weaker than this share of the power found so far. Fields need the finer cut.
    private readonly double negligible =
        !scene.Options.Prunes ? 0
        : scene.Options.Sum == RaySum.Field ? 1e-10
        : 2e-4;

    private readonly Track track = new(scene);
    private readonly CrossingFinder crossings = new(scene);
    private readonly EdgeDiffraction diffraction = new(scene);
    private readonly AreaLoss areas = new(scene.Source);
    private readonly RaySums isotropic = new(scene.Options.Sum);
    private readonly RaySums radiated = new(scene.Options.Sum);
    private readonly bool isDirectional = scene.Source.Transmitter.Antenna is { IsUniform: false };
    private readonly double peakDbi = scene.Source.Transmitter.Antenna?.PeakGainDbi ?? 0;
    private readonly Beams beams = scene.Beams;
    private readonly List<int> nearBeams = [];
    private List<Climb> climbs = [];
    private Sightline sightline;
    private RayLog? log;
    private bool meetsSlabs;

    private double Threshold => negligible * (isDirectional ? radiated : isotropic).RoughPower;

    public Trace Trace(in Spot spot, bool keepsRays)
    {
        var receiver = Point2.OfAntenna(spot.Point.At);
        climbs = Climb.To(scene, spot);
        log = keepsRays ? new RayLog(scene) : null;
        meetsSlabs = scene.Structure.Outline is not null || !(scene.Source.Spot.IsOutdoors || spot.IsOutdoors);
        sightline = new Sightline(scene.Transmitter, receiver, scene.WaveNumber);
        isotropic.Clear();
        radiated.Clear();

        track.EndAt(receiver);
        crossings.EndAt(spot.Point);
        track.LayDirect(edge: null);
        Follow();
        var images = CollectionsMarshal.AsSpan(scene.Tree.Images);
        beams.FindNear(receiver, nearBeams);
        foreach (var i in nearBeams)
        {
            if (images[i].Lights(receiver))
            {
                track.LayReflected(i);
                Follow();
            }
        }

        foreach (var edge in scene.Edges)
        {
            track.LayDirect(edge);
            Follow();
        }

        isotropic.Finish();
        radiated.Finish();
        var freeSpaceDb = Physics.FreeSpaceLossDb(
            scene.Source.Spot.DistanceM(spot),
            scene.Source.Transmitter.FrequencyMhz
        );
        double LossDb(RaySums sums) =>
            Math.Clamp(-10 * Math.Log10(sums.TotalPower), 0, Math.Max(freeSpaceDb, 0) + Slab.MaxLossDb);
        var gainDb = peakDbi - (isDirectional ? LossDb(radiated) - LossDb(isotropic) : 0);
        var trace = new Trace(LossDb(isotropic), gainDb, climbs[0].Events.Count > 0)
        {
            IsSilent = isotropic.TotalPower < 1e-40,
        };
        return log?.Describe(trace) ?? trace;
    }

    private void Follow()
    {
        var levelRoom = track.Edge is null ? double.PositiveInfinity : EdgeBound.Of(track, scene);
        var hasAreas = false;
        crossings.Start(track);
        for (var i = 0; i < climbs.Count && climbs[i].Bounces + track.Reflections <= scene.Options.MaxReflections; i++)
        {
            var climb = climbs[i];
            var trueLengthM = Physics.Quadrature(track.LengthM, climb.TrueRiseM);
            var lengthM = double.MaxNative(trueLengthM, Spot.NearestM);
            var sine = track.LengthM == 0 ? 0 : track.LengthM / trueLengthM;

            // Every factor is at most 1, so the field so far bounds the ray, and the dearest steps come last.
            var least = Threshold / double.MinNative(levelRoom / sine, 1);
            var field = Decks(climb, Math.Sqrt(Math.Max(1 - (sine * sine), 0))) / (2 * scene.WaveNumber * lengthM);
            if (!PassesWalls(climb, sine, least, ref field))
            {
                continue;
            }

            if (!hasAreas)
            {
                areas.Follow(track);
                hasAreas = true;
            }

            field *= areas.Factor(climb, lengthM);
            if (RaySums.Power(field) > least)
            {
                Add(i, field * Complex.FromPolarCoordinates(1, -scene.WaveNumber * lengthM), lengthM, sine);
            }
        }
    }

    private void Add(int index, Complex field, double lengthM, double sine)
    {
        var climb = climbs[index];
        var leg = (track.Points[1] - track.Points[0]) * (track.LengthM / Math.Max(track.AlongM[1], 1e-12));
        var pattern = isDirectional
            ? Math.Pow(10, (scene.Source.GainDb(leg.X, leg.Y, climb.TrueRiseM) - peakDbi) / 20)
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
                climb.ZAt(track.AlongM[1] / track.LengthM),
                sine,
                climb.Bounces < scene.Options.MaxReflections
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

        log?.Add(track, climb, RaySums.Power(field), RaySums.Power(field * pattern), lengthM);
    }

    /// <summary>Applies the track's walls; false once the power is down to the least.</summary>
    private bool PassesWalls(Climb climb, double sine, double least, ref Complex field)
    {
        for (var i = 0; i < track.Reflections; i++)
        {
            field *= Coefficient(track.Contacts[i], climb, sine);
        }

        if (!crossings.MayLeave(least / RaySums.Power(field), track))
        {
            return false;
        }

        for (var i = track.Reflections; i < track.Contacts.Count; i++)
        {
            field *= Coefficient(track.Contacts[i], climb, sine);
        }

        return RaySums.Power(field) > least;
    }

    private Complex Coefficient(in Track.Contact contact, Climb climb, double sine)
    {
        ref readonly var wall = ref scene.Walls[contact.Wall];
        var z = climb.ZAt(contact.AlongM / track.LengthM);
        var isMet = z >= wall.Bottom && z < wall.Top;
        var isNearSightline =
            contact.Cosine < Sightline.GrazingCosine && track.Reflections <= (contact.IsReflection ? 1 : 0);
        var presence = isNearSightline ? sightline.PresenceOf(wall) : 1;
        if (contact.IsReflection)
        {
            return isMet ? presence * scene.SurfaceOf(wall).Reflection(contact.Cosine * sine) : 0;
        }

        var edges = scene.FreeEdges[contact.Wall];
        if (!edges.Affects(wall, z))
        {
            return 1;
        }

        var through = Sightline.Faded(scene.SurfaceOf(wall).Transmission(contact.Cosine * sine), presence);
        if (edges == default)
        {
            return through;
        }

        var reducedM = contact.AlongM * (1 - (contact.AlongM / track.LengthM));
        return edges.Field(through, wall, z, reducedM * Math.Tau / scene.WaveNumber);
    }

    private Complex Decks(Climb climb, double cosine)
    {
        var field = Complex.One;
        foreach (var meeting in climb.Events)
        {
            var isThere = meetsSlabs && scene.HasDeckAt(meeting.Deck, track.PointAt(meeting.Share * track.LengthM));
            var surface = scene.SurfaceOf(meeting.Deck);
            field *= meeting.IsBounce
                ? (isThere ? surface.Reflection(cosine) : 0)
                : (isThere ? surface.Transmission(cosine) : 1);
        }

        return field;
    }
}
