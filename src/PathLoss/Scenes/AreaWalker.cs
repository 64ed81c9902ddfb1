using PathLoss.PlaneGeometry;

namespace PathLoss.Scenes;

/// <summary>The loss in attenuating areas along a line. Each thread needs its own.</summary>
internal sealed class AreaWalker(Scene scene, SegmentGrid areaEdges)
{
    private readonly SegmentWalker walker = new(areaEdges);
    private readonly Segment[] edges = areaEdges.Segments;
    private readonly long east = areaEdges.Segments.Select(edge => edge.A.X).DefaultIfEmpty().Max() + 1;

    /// <summary>
    /// What crossing an edge adds to the loss per metre from there on: plus going in, minus coming out.
    /// </summary>
    public static double StepDbPerM(Scene scene, in Segment edge, Vertex from) =>
        (edge.HasOnLeft(from) ? -1 : 1) * scene.Areas[edge.Kind].LossDbPerM;

    /// <summary>The mean loss per metre over a link.</summary>
    public double MeanDbPerM(in Point3 from, in Point3 to) =>
        edges.Length == 0 ? 0 : MeanDbPerM(from, to, StartDbPerM(from, to.Z));

    /// <summary>The same for one of many links from a point, whose <see cref="StartDbPerM"/> is known.</summary>
    public double MeanDbPerM(in Point3 from, in Point3 to, double startDbPerM)
    {
        var dbPerM = startDbPerM;
        foreach (var index in walker.Met(from.At, to.At))
        {
            ref readonly var edge = ref edges[index];
            var (first, last) = Segment.Between(edge.Bottom, edge.Top, from.Z, to.Z);
            dbPerM += StepDbPerM(scene, edge, from.At) * (last - Math.Clamp(edge.ShareOf(from.At, to.At), first, last));
        }

        return dbPerM > 1e-12 ? dbPerM : 0;
    }

    /// <summary>The mean loss per metre if the link never left the areas that it starts in.</summary>
    public double StartDbPerM(in Point3 from, long toZ)
    {
        var dbPerM = 0.0;
        foreach (var index in walker.Met(from.At, from.At with { X = Math.Max(east, from.At.X + 1) }))
        {
            var (first, last) = Segment.Between(edges[index].Bottom, edges[index].Top, from.Z, toZ);
            dbPerM -= StepDbPerM(scene, edges[index], from.At) * (last - first);
        }

        return dbPerM;
    }
}
