using NetTopologySuite.Geometries;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Shapes that lie together, and the box round them.</summary>
internal sealed record Cluster<T>(List<T> Items, Envelope Box)
{
    /// <summary>The box with a margin, as the option <c>crop</c> takes it.</summary>
    public string Crop(double margin) =>
        FormattableString.Invariant(
            $"{Edge(Box.MinX - margin)},{Edge(Box.MinY - margin)},{Edge(Box.MaxX + margin)},{Edge(Box.MaxY + margin)}"
        );

    private static double Edge(double metres) => Math.Round(metres, 1) + 0.0;
}

/// <summary>
/// Parts shapes wherever an empty strip runs right across them: the recursive X-Y cut of page layout.
/// </summary>
internal static class Clusters
{
    private const int MaxCuts = 6;

    /// <summary>The clusters, from west to east and then from south to north.</summary>
    public static List<Cluster<T>> Of<T>(IEnumerable<T> shapes, Func<T, Envelope> boxOf, double gap)
    {
        List<List<(T Shape, Envelope Box)>> groups =
        [
            [.. shapes.Select(shape => (shape, boxOf(shape)))],
        ];
        for (var cut = 0; cut < MaxCuts; cut++)
        {
            var before = groups.Count;
            groups = [.. groups.SelectMany(group => Cut(group, gap, isAlongX: cut % 2 == 0))];
            if (cut > 0 && groups.Count == before)
            {
                break;
            }
        }

        return groups.ConvertAll(group => new Cluster<T>(
            group.ConvertAll(item => item.Shape),
            group.Aggregate(new Envelope(), (all, item) => all.ExpandedBy(item.Box))
        ));
    }

    private static List<List<(T, Envelope)>> Cut<T>(List<(T Shape, Envelope Box)> items, double gap, bool isAlongX)
    {
        var parts = new List<List<(T, Envelope)>>();
        var reached = double.NegativeInfinity;
        foreach (var item in items.OrderBy(item => isAlongX ? item.Box.MinX : item.Box.MinY))
        {
            var (from, to) = isAlongX ? (item.Box.MinX, item.Box.MaxX) : (item.Box.MinY, item.Box.MaxY);
            if (parts.Count == 0 || from - reached > gap)
            {
                parts.Add([]);
            }

            parts[^1].Add(item);
            reached = Math.Max(reached, to);
        }

        return parts;
    }
}
