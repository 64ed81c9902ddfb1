using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>
/// Joins a level's rooms, corridors and own polygon into its slab, within a limit for the whole file.
/// </summary>
internal sealed class GeoJsonSlabs(ImportJob job)
{
    /// <summary>Polygons are grown by this and shrunk again, to close the gaps that walls leave between them.</summary>
    private const double GrowthM = 0.35;

    // Joining takes time and memory for each pair of edges that are near, and far more for each pair that cross.
    private const int MostNearPairs = 1_500_000;
    private const int CostOfCrossing = 100;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 };

    private long nearPairs;

    /// <summary>None where many walls stand outside it, since the floor was then not all mapped.</summary>
    public List<Polygon> Of(IEnumerable<GeoJsonShape> floors, List<PlanWall> walls)
    {
        var shapes = floors.Where(shape => shape.Geometry.Area > 0).ToList();
        if (!CanAfford([.. shapes.SelectMany(shape => shape.Edges(""))]) || Grown(shapes) is not var (grown, slab))
        {
            job.Ignore(
                "Left out: the outline of a level whose polygons are too tangled to join. "
                    + "It is inferred from the walls."
            );
            return [];
        }

        var inside = PreparedGeometryFactory.Prepare(grown);
        var middles = walls.Select(wall => new Point((wall.From[0] + wall.To[0]) / 2, (wall.From[1] + wall.To[1]) / 2));
        return middles.Count(middle => !inside.Intersects(middle)) > walls.Count / 10 ? [] : [.. Polygons.Pieces(slab)];
    }

    private static (Geometry Grown, Geometry Slab)? Grown(List<GeoJsonShape> shapes)
    {
        try
        {
            var parts = shapes
                .SelectMany(shape => Polygons.Pieces(shape.Geometry))
                .Select(part => part.Buffer(GrowthM, Mitred));
            var grown = OverlayNGRobust.Union(parts.Append(Polygon.Empty).ToList());
            return (grown, grown.Buffer(-GrowthM, Mitred));
        }
        catch (TopologyException)
        {
            return null;
        }
    }

    private static bool Crosses(Stroke one, Stroke other) =>
        one.Across(other.From) * one.Across(other.To) < -GrowthM * GrowthM
        && other.Across(one.From) * other.Across(one.To) < -GrowthM * GrowthM;

    private bool CanAfford(List<Stroke> edges)
    {
        var index = new StrokeIndex(edges, job);
        return edges.TrueForAll(edge =>
        {
            nearPairs += index.Near(edge, 2 * GrowthM).Sum(other => Crosses(edge, edges[other]) ? CostOfCrossing : 1);
            return nearPairs <= MostNearPairs;
        });
    }
}
