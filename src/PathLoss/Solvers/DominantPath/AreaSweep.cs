using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// The loss in a storey's attenuating areas from one waypoint to a column of a band. Few cells ask for it, so shadows
/// are cast on first use. Each thread needs its own.
/// </summary>
internal sealed class AreaSweep(Scene scene, StoreySection storey, CellLattice cells)
{
    private readonly Shadows shadows = new(cells);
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

        var columns = Vector.Create(column);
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
            var everywhere = cells.BoxOf(0, 0).With(cells.BoxOf(cells.Bands - 1, cells.TilesPerBand - 1));
            shadows.LookFrom(new Point3(from.At, 0), everywhere, hasHeights: false);
            shadows.Cast(storey.AreaEdges.Segments);
        }

        (castFrom, castBand, count) = (from, band, 0);
        foreach (ref readonly var shadow in shadows.InBand(band, (0, cells.Columns)))
        {
            crossings[count++] = new Crossing(
                new AreaEdge(scene, shadows[shadow.Index], from.At),
                shadow.Start,
                shadow.End
            );
        }
    }

    /// <summary>An edge, and for each row of the band the columns whose legs cross it.</summary>
    private readonly record struct Crossing(AreaEdge Edge, Vector<int> Start, Vector<int> End);
}
