using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Sweeps;

/// <summary>
/// The loss in attenuating areas on the straight lines from a transmitter. Each thread needs its own.
/// </summary>
internal sealed class AreaShadows(CellLattice cells)
{
    private readonly Shadows edges = new(cells);
    private readonly Vector<float>[] dbPerM = new Vector<float>[cells.Columns];
    private readonly Dictionary<int, AreaWalker> walkersByLevel = [];
    private readonly List<Segment> reached = [];
    private readonly List<EdgeStep> steps = [];
    private float startDbPerM;

    public void CastFrom(Point3 from, in Box wanted)
    {
        var scene = cells.Scene;
        var toZ = cells.First.Point.Z;
        reached.Clear();
        var insideDbPerM = 0.0;
        foreach (var storey in scene.StoreysBetween(from.Z, toZ))
        {
            var areaEdges = storey.Obstacles.AreaEdges;
            if (!walkersByLevel.TryGetValue(storey.Level, out var walker))
            {
                walker = walkersByLevel[storey.Level] = new AreaWalker(scene, areaEdges);
            }

            insideDbPerM += walker.StartDbPerM(from, toZ);
            reached.AddRange(areaEdges.Segments.Where(edge => AtHeight(edge) is var (first, last) && first < last));
        }

        startDbPerM = (float)insideDbPerM;
        edges.LookFrom(from, wanted, hasHeights: false);
        edges.Cast(CollectionsMarshal.AsSpan(reached));
        steps.Clear();
        for (var i = 0; i < edges.Count; i++)
        {
            var edge = edges[i];
            var (first, last) = AtHeight(edge);
            var stepDbPerM = (float)AreaWalker.StepDbPerM(scene, edge, from.At);
            var across = (float)(edge.Along.Cross(edge.A - from.At) / Vertex.UnitsPerM);
            steps.Add(
                new EdgeStep(new Vector2(edge.Along.X, edge.Along.Y), across, stepDbPerM, (float)first, (float)last)
            );
        }

        (double First, double Last) AtHeight(Segment edge) => Segment.Between(edge.Bottom, edge.Top, from.Z, toZ);
    }

    /// <summary>Each cell's mean loss per metre over its link. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Vector<float>> DbPerM(int band, (int Start, int End) span, float[] eastM, Vector<float> northM)
    {
        var sums = dbPerM;
        sums.AsSpan(span.Start, span.End - span.Start).Fill(Vector.Create(startDbPerM));
        foreach (ref readonly var shadow in edges.InBand(band, span))
        {
            var step = steps[shadow.Index];
            var (start, end) = (shadow.Start, shadow.End);
            var isEmpty = Vector.Equals(start, end);
            var from = Lanes.Min(Vector.ConditionalSelect(isEmpty, Vector.Create(span.End), start));
            var to = Lanes.Max(Vector.AndNot(end, isEmpty));
            var across = Vector.Create(step.Across);
            var northPart = northM * step.Along.X;
            var first = Vector.Create(step.First);
            var last = Vector.Create(step.Last);
            for (var column = from; column < to; column++)
            {
                var share = across / (northPart - Vector.Create(eastM[column] * step.Along.Y));
                var here = Vector.Create(column);
                var isBehind = Vector.AndNot(Vector.LessThan(here, end), Vector.LessThan(here, start));
                var added = (last - Vector.MinNative(Vector.MaxNative(share, first), last)) * step.DbPerM;
                sums[column] += Vector.AsVectorSingle(isBehind) & added;
            }
        }

        return sums;
    }

    /// <summary>
    /// What crossing an edge adds from there on, over the part of a link that is at its area's height.
    /// </summary>
    private readonly record struct EdgeStep(Vector2 Along, float Across, float DbPerM, float First, float Last);
}
