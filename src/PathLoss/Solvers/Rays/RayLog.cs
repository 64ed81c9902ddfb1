using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Text;

namespace PathLoss.Solvers.Rays;

/// <summary>Keeps the strongest rays to a receiver, and the delay of all of them.</summary>
internal sealed class RayLog(RayLaunch launch)
{
    private const int MaxListed = 25;
    private const int MaxTaps = 200;
    private const double NsPerM = 1e9 / Physics.SpeedOfLightMPerS;

    private readonly PriorityQueue<Ray, double> strongest = new();
    private readonly List<(double DelayNs, double Power)> arrivals = [];

    /// <summary>
    /// Records a ray by its power between isotropic antennas, and as the transmitter's antenna weights it.
    /// </summary>
    public void Add(GroundTrack track, VerticalProfile profile, double power, double radiatedPower, double lengthM)
    {
        if (!(radiatedPower > 1e-40))
        {
            return;
        }

        arrivals.Add((lengthM * NsPerM, radiatedPower));
        if (strongest.Count < MaxListed || (strongest.TryPeek(out _, out var weakest) && radiatedPower > weakest))
        {
            strongest.Enqueue(Describe(track, profile, power, lengthM), radiatedPower);
        }

        if (strongest.Count > MaxListed)
        {
            strongest.Dequeue();
        }
    }

    public Trace Describe(Trace trace)
    {
        if (arrivals.Count == 0)
        {
            return trace;
        }

        static double Mean(IEnumerable<(double DelayNs, double Power)> rays, Func<double, double> of) =>
            rays.Sum(ray => ray.Power * of(ray.DelayNs)) / rays.Sum(ray => ray.Power);

        var total = arrivals.Sum(ray => ray.Power);
        var meanNs = Mean(arrivals, delayNs => delayNs);
        var taps = arrivals
            .GroupBy(ray => Math.Floor(ray.DelayNs))
            .Select(tap => new DelayTap(
                Math.Round(Mean(tap, delayNs => delayNs), 2),
                Rounding.Decibels(10 * Math.Log10(tap.Sum(ray => ray.Power) / total))
            ));
        return trace with
        {
            Rays = [.. strongest.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)],
            Profile = [.. taps.OrderByDescending(tap => tap.RelativePowerDb).Take(MaxTaps).OrderBy(tap => tap.DelayNs)],
            MeanDelayNs = Math.Round(meanNs, 2),
            RmsDelaySpreadNs = Math.Round(
                Math.Sqrt(Mean(arrivals, delayNs => (delayNs - meanNs) * (delayNs - meanNs))),
                2
            ),
        };
    }

    private Ray Describe(GroundTrack track, VerticalProfile profile, double power, double lengthM)
    {
        var met = new List<(double Share, InteractionKind Kind, string Material)>();
        foreach (var contact in track.Contacts)
        {
            var wall = launch.Walls[contact.Wall];
            var share = contact.AlongM / track.LengthM;
            if (profile.ZAt(share) >= wall.Bottom && profile.ZAt(share) < wall.Top)
            {
                met.Add(
                    (
                        share,
                        contact.IsReflection ? InteractionKind.Reflection : InteractionKind.Transmission,
                        launch.SurfaceOf(wall).Name
                    )
                );
            }
        }

        met.AddRange(
            profile
                .Events.Where(track.Meets)
                .Select(meeting =>
                    (
                        meeting.Share,
                        meeting.IsBounce ? InteractionKind.Reflection : InteractionKind.Transmission,
                        launch.SurfaceOf(meeting.Slab).Name
                    )
                )
        );
        if (track.Edge is { } edge)
        {
            met.Add(
                (
                    track.AlongM[1] / track.LengthM,
                    InteractionKind.Diffraction,
                    launch.SurfaceOf(launch.Walls[edge.Arms[0].Wall]).Name
                )
            );
        }

        List<Interaction> interactions =
        [
            .. met.OrderBy(one => one.Share).Select(one => new Interaction(one.Kind, one.Material, At(one.Share))),
        ];
        return new Ray(
            [
                At(0),
                .. interactions.Where(one => one.Kind != InteractionKind.Transmission).Select(one => one.At),
                At(1),
            ],
            interactions,
            Rounding.Decibels(Math.Max(-10 * Math.Log10(power), 0)),
            Math.Round(lengthM * NsPerM, 2)
        );

        Position At(double share)
        {
            var point = track.PointAt(share * track.LengthM);
            return Rounding.Metres(launch.Scene.ToPlan(point.X, point.Y, profile.ZAt(share) / Vertex.UnitsPerM));
        }
    }
}
