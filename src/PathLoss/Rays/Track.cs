namespace PathLoss.Rays;

/// <summary>
/// A ray as seen from above: its turning points, and the walls that it meets. Reused from ray to ray.
/// </summary>
internal sealed class Track(RayScene scene)
{
    // A reflection is walked from this far off its wall, so that walls which meet there count on one leg only.
    private const double StandOffM = 3e-4;

    private readonly SegmentWalker walker = new(scene.Structure.Walls);
    private readonly List<Vertex> standing = [];
    private readonly List<int> mirrors = [];

    public List<Point2> Points { get; } = [];

    /// <summary>For each point, how far along the track it is.</summary>
    public List<double> AlongM { get; } = [];

    /// <summary>
    /// The reflections, followed once <see cref="FindCrossings"/> has run by the walls passed through.
    /// </summary>
    public List<Contact> Contacts { get; } = [];

    /// <summary>The junction that it bends at, if it is diffracted.</summary>
    public Junction? Edge { get; private set; }

    public int Reflections => mirrors.Count;

    /// <summary>The wall of a single reflection.</summary>
    public int FirstMirror => mirrors[0];

    public double LengthM => AlongM[^1];

    public bool HasCrossings { get; private set; }

    public void LayDirect(Point2 receiver, Junction? edge)
    {
        Start(edge);
        if (edge is not null)
        {
            Points.Add(Point2.Of(edge.At));
            standing.Add(edge.At);
        }

        Finish(receiver);
    }

    /// <summary>Unfolds an image whose beam holds the receiver.</summary>
    public void LayReflected(Point2 receiver, int index)
    {
        Start(edge: null);
        var target = receiver;
        for (; index >= 0; index = scene.Tree.Images[index].Parent)
        {
            var image = scene.Tree.Images[index];
            ref readonly var wall = ref scene.Walls[image.Wall];
            var along = Point2.Of(wall.Along);
            var ray = target - image.At;
            var facing = along.Cross(ray);
            target = image.At + (ray * (along.Cross(Point2.Of(wall.A) - image.At) / facing));
            Points.Insert(1, target);
            standing.Insert(
                1,
                (target + (new Point2(-along.Y, along.X) * (Math.CopySign(StandOffM, facing) / along.Length()))).Snap()
            );
            mirrors.Insert(0, image.Wall);
            Contacts.Insert(
                0,
                new Contact(image.Wall, 0, Math.Abs(facing) / (along.Length() * ray.Length()), IsReflection: true)
            );
        }

        Finish(receiver);
        for (var i = 0; i < Contacts.Count; i++)
        {
            Contacts[i] = Contacts[i] with { AlongM = AlongM[i + 1] };
        }
    }

    /// <summary>Adds the walls that one leg passes through, leaving out those that it starts or ends on.</summary>
    public void FindCrossings(int leg)
    {
        HasCrossings = leg == Points.Count - 2;
        var from = standing[leg];
        var to = standing[leg + 1];
        var run = to - from;
        var legM = AlongM[leg + 1] - AlongM[leg];
        foreach (var index in walker.Met(from, to))
        {
            ref readonly var wall = ref scene.Walls[index];
            var alongM = AlongM[leg] + (legM * Math.Abs(wall.ShareOf(from, to)));
            if (!IsOwn(index, alongM))
            {
                var cosine =
                    Math.Abs(wall.Along.Cross(run)) / Math.Sqrt((double)wall.Along.Dot(wall.Along) * run.Dot(run));
                Contacts.Add(new Contact(index, alongM, cosine, IsReflection: false));
            }
        }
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

    private bool IsOwn(int wall, double alongM)
    {
        for (var i = 0; i < mirrors.Count; i++)
        {
            if (mirrors[i] == wall && Math.Abs(alongM - AlongM[i + 1]) < 0.01)
            {
                return true;
            }
        }

        foreach (var arm in Edge?.Arms ?? [])
        {
            if (arm.Wall == wall)
            {
                return true;
            }
        }

        return false;
    }

    private void Start(Junction? edge)
    {
        Edge = edge;
        HasCrossings = false;
        Points.Clear();
        AlongM.Clear();
        Contacts.Clear();
        standing.Clear();
        mirrors.Clear();
        Points.Add(scene.Transmitter);
        standing.Add(scene.Source.Spot.Point.At);
    }

    private void Finish(Point2 receiver)
    {
        Points.Add(receiver);
        standing.Add(receiver.Snap());
        AlongM.Add(0);
        for (var i = 1; i < Points.Count; i++)
        {
            AlongM.Add(AlongM[^1] + (Points[i] - Points[i - 1]).Length());
        }
    }

    /// <summary>A wall that the track meets, and the cosine of the incidence in plan.</summary>
    public readonly record struct Contact(int Wall, double AlongM, double Cosine, bool IsReflection);
}
