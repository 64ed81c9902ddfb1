using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// Finds the walls that a track passes through, leg by leg, and gives up once they must leave too little power.
/// Most rays end here, before any coefficient is worked out.
/// </summary>
internal sealed class CrossingFinder
{
    private readonly RayLaunch launch;
    private readonly SegmentWalker walker;
    private readonly SegmentFan roundTransmitter;
    private readonly SegmentFan roundReceiver;
    private readonly List<(int Wall, int Leg)> found = [];

    // The leg to an edge is the same for every receiver.
    private readonly Dictionary<Junction, double> peakToEdge = new(ReferenceEqualityComparer.Instance);
    private double peakPower;
    private int legsWalked;
    private bool clearsRoof;

    public CrossingFinder(RayLaunch launch)
    {
        this.launch = launch;
        walker = new SegmentWalker(launch.Geometry.Walls);
        roundTransmitter = new SegmentFan(launch.Walls);
        roundReceiver = new SegmentFan(launch.Walls);
        roundTransmitter.CentreOn(launch.Source.Location.Point.At);
    }

    public void EndAt(in Point3 receiver)
    {
        roundReceiver.CentreOn(receiver.At);
        clearsRoof = Math.Max(receiver.Z, launch.Source.Location.Point.Z) >= launch.Upper.Z;
    }

    public void Start(GroundTrack track)
    {
        found.Clear();
        legsWalked = 0;
        peakPower = 1;
        if (track.Edge is { } edge && !peakToEdge.TryGetValue(edge, out peakPower))
        {
            peakPower = peakToEdge[edge] = Walk(track, leg: 0);
            found.Clear();
        }
    }

    /// <summary>
    /// Whether the walls may leave over this share of the power. If so, they join the track's contacts.
    /// </summary>
    public bool MayLeave(double share, GroundTrack track)
    {
        // From a mast a ray may pass over any wall, so none bounds it.
        share = clearsRoof && share < 1 ? -1 : share;
        while (peakPower > share && legsWalked < track.Legs)
        {
            // The last and first legs are the quickest to search.
            var leg = legsWalked == 0 ? track.Legs - 1 : legsWalked - 1;
            var peak = Walk(track, leg);
            peakPower *= leg == 0 && track.Edge is not null ? 1 : peak;
            legsWalked++;
        }

        if (!(peakPower > share))
        {
            return false;
        }

        foreach (var (wall, leg) in found)
        {
            track.AddCrossing(wall, leg);
        }

        found.Clear();
        return true;
    }

    /// <summary>Notes a leg's walls, and returns the most of the power that they can pass.</summary>
    private double Walk(GroundTrack track, int leg)
    {
        var from = track.Standing[leg];
        var to = track.Standing[leg + 1];
        var met =
            leg == 0 ? roundTransmitter.Met(to)
            : leg == track.Legs - 1 ? roundReceiver.Met(from)
            : walker.Met(from, to);
        var peak = 1.0;
        foreach (var wall in met)
        {
            if (!track.IsOwn(wall, leg))
            {
                found.Add((wall, leg));
                peak *= launch.PeakPower[wall];
            }
        }

        return peak;
    }
}
