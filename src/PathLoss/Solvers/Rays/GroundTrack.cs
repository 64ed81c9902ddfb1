using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// A ray as seen from above: its turning points, and the walls that it meets. Reused from ray to ray.
/// </summary>
internal sealed class GroundTrack(RayLaunch launch)
{
    // A reflection is walked from this far off its wall, so that walls which meet there count on one leg only.
    private const double StandOffM = 3e-4;

    private readonly List<int> mirrors = [];
    private Point2 receiver;
    private Vertex receiverAt;

    public List<Point2> Points { get; } = [];

    /// <summary>The same points on the lattice, between which crossings are found.</summary>
    public List<Vertex> Standing { get; } = [];

    /// <summary>For each point, how far along the track it is.</summary>
    public List<double> AlongM { get; } = [];

    /// <summary>The reflections, and then the walls passed through, once they have been found.</summary>
    public List<Contact> Contacts { get; } = [];

    /// <summary>The junction that it bends at, if it is diffracted.</summary>
    public Junction? Edge { get; private set; }

    public int Reflections => mirrors.Count;

    /// <summary>The wall of a single reflection.</summary>
    public int FirstMirror => mirrors[0];

    public double LengthM => AlongM[^1];

    public int Legs => Points.Count - 1;

    /// <summary>Sets the receiver of the tracks that follow.</summary>
    public void EndAt(Point2 point)
    {
        receiver = point;
        receiverAt = point.Snap();
    }

    public void LayDirect(Junction? edge)
    {
        Start(edge);
        if (edge is not null)
        {
            Points.Add(Point2.Of(edge.At));
            Standing.Add(edge.At);
        }

        Finish();
    }

    /// <summary>Unfolds an image whose beam holds the receiver.</summary>
    public void LayReflected(int index)
    {
        Start(edge: null);
        var target = receiver;
        for (; index >= 0; index = launch.Tree.Images[index].Parent)
        {
            var image = launch.Tree.Images[index];
            ref readonly var wall = ref launch.Walls[image.Wall];
            var along = Point2.Of(wall.Along);
            var ray = target - image.At;
            var facing = along.Cross(ray);
            target = image.At + (ray * (along.Cross(Point2.Of(wall.A) - image.At) / facing));
            Points.Insert(1, target);
            Standing.Insert(
                1,
                (target + (new Point2(-along.Y, along.X) * (Math.CopySign(StandOffM, facing) / along.Length()))).Snap()
            );
            mirrors.Insert(0, image.Wall);
            Contacts.Insert(
                0,
                new Contact(image.Wall, 0, Math.Abs(facing) / (along.Length() * ray.Length()), IsReflection: true)
            );
        }

        Finish();
        for (var i = 0; i < Contacts.Count; i++)
        {
            Contacts[i] = Contacts[i] with { AlongM = AlongM[i + 1] };
        }
    }

    /// <summary>The walls that a leg starts or ends on, which it does not pass through.</summary>
    public bool IsOwn(int wall, int leg)
    {
        foreach (var arm in Edge?.Arms ?? [])
        {
            if (arm.Wall == wall)
            {
                return true;
            }
        }

        return (leg < mirrors.Count && mirrors[leg] == wall)
            || (leg > 0 && mirrors.Count > 0 && mirrors[leg - 1] == wall);
    }

    /// <summary>Adds a wall that a leg passes through to the contacts.</summary>
    public void AddCrossing(int index, int leg)
    {
        ref readonly var wall = ref launch.Walls[index];
        var run = Standing[leg + 1] - Standing[leg];
        var alongM = double.Lerp(
            AlongM[leg],
            AlongM[leg + 1],
            Math.Abs(wall.ShareOf(Standing[leg], Standing[leg + 1]))
        );
        var cosine = Math.Abs(wall.Along.Cross(run)) / Math.Sqrt((double)wall.Along.Dot(wall.Along) * run.Dot(run));
        Contacts.Add(new Contact(index, alongM, cosine, IsReflection: false));
    }

    /// <summary>Whether there is slab at the place where the ray reaches its height.</summary>
    public bool Meets(VerticalProfile.SlabEvent meeting)
    {
        if (meeting.Slab is { Extent: null, Holes: null })
        {
            return true;
        }

        var point = PointAt(meeting.Share * LengthM);
        return meeting.Slab.Covers(point.X * Vertex.UnitsPerM, point.Y * Vertex.UnitsPerM);
    }

    public Point2 PointAt(double alongM)
    {
        var leg = 0;
        while (leg < Points.Count - 2 && alongM > AlongM[leg + 1])
        {
            leg++;
        }

        var legM = AlongM[leg + 1] - AlongM[leg];
        return legM == 0
            ? Points[leg]
            : Points[leg] + ((Points[leg + 1] - Points[leg]) * ((alongM - AlongM[leg]) / legM));
    }

    private void Start(Junction? edge)
    {
        Edge = edge;
        Points.Clear();
        AlongM.Clear();
        Contacts.Clear();
        Standing.Clear();
        mirrors.Clear();
        Points.Add(launch.Transmitter);
        Standing.Add(launch.Source.Location.Point.At);
    }

    private void Finish()
    {
        Points.Add(receiver);
        Standing.Add(receiverAt);
        AlongM.Add(0);
        for (var i = 1; i < Points.Count; i++)
        {
            AlongM.Add(AlongM[^1] + (Points[i] - Points[i - 1]).Length());
        }
    }

    /// <summary>A wall that the track meets, and the cosine of the incidence in plan.</summary>
    public readonly record struct Contact(int Wall, double AlongM, double Cosine, bool IsReflection);
}
