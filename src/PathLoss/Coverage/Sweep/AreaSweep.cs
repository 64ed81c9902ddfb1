using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.DominantPath;

namespace PathLoss.Coverage.Sweep;

/// <summary>
/// The loss in a storey's attenuating areas from one waypoint to a column of a band. Few cells ask for it, so shadows are
/// cast on first use. Each thread needs its own.
/// </summary>
internal sealed class AreaSweep(Scene scene, StoreySection storey, CellLattice cells)
{
    private readonly Shadows shadows = new(storey.AreaEdges.Segments, cells);
    private readonly Crossing[] crossings = new Crossing[storey.AreaEdges.Segments.Length];
    private int count;
    private Waypoint? castFrom;
    private int castBand;

    public Vector<float> LossDb(Waypoint from, int band, int column, in LastLegs legs)
    {
        if (from != castFrom || band != castBand)
        {
            Cast(from, band);
        }

        var columns = new Vector<int>(column);
        var units = Vector<int>.Zero;
        foreach (ref readonly var crossing in crossings.AsSpan(0, count))
        {
            var crosses = Vector.GreaterThanOrEqual(columns, crossing.Start) & Vector.LessThan(columns, crossing.End);
            if (crosses != Vector<int>.Zero)
            {
                units += crosses & crossing.Edge.Units(legs);
            }
        }

        return AreaEdge.LossDb(from, legs, units);
    }

    private void Cast(Waypoint from, int band)
    {
        if (from != castFrom)
        {
            shadows.CastFrom(new Point3(from.At, 0), hasHeights: false);
        }

        (castFrom, castBand, count) = (from, band, 0);
        Span<int> starts = stackalloc int[CellLattice.BandRows];
        Span<int> ends = stackalloc int[CellLattice.BandRows];
        foreach (var index in shadows.InBand(band))
        {
            ref readonly var shadow = ref shadows[index];
            for (var lane = 0; lane < starts.Length; lane++)
            {
                var row = (band * starts.Length) + lane;
                var isReached = row >= shadow.FirstRow && row <= shadow.LastRow;
                (starts[lane], ends[lane]) = isReached ? shadow.Columns(row, shadows.View) : (0, 0);
            }

            var edge = new AreaEdge(scene, shadow.Segment, from.At);
            crossings[count++] = new Crossing(edge, new Vector<int>(starts), new Vector<int>(ends));
        }
    }

    /// <summary>An edge, and for each row of the band the columns whose legs cross it.</summary>
    private readonly record struct Crossing(AreaEdge Edge, Vector<int> Start, Vector<int> End);
}
