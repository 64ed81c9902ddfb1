using System.Numerics;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Lays floors over one another by the alignment points that they share.</summary>
internal static class EkahauAlignment
{
    private const int MaxPoints = 1000;

    /// <summary>Turns and shifts a building's floors onto its first. False where some floor has no points.</summary>
    public static bool Apply(EkahauProject project, List<string> floorIds)
    {
        var points = project
            .All("referencePoints")
            .Take(MaxPoints)
            .Select(point => point.Items("projections").By("floorPlanId"))
            .ToList();
        Complex? PlaceOf(int point, string id) =>
            project.Sheets[id].ToMetres(points[point].Of(id).Get("coord")) is [var x, var y] ? new Complex(x, y) : null;

        var settled = new Dictionary<int, Complex>();
        var waiting = floorIds.ToList();
        for (var id = waiting[0]; id is not null; id = waiting.Find(other => Shared(other).Any()))
        {
            waiting.Remove(id);
            project.Sheets[id].Align([.. Shared(id).Select(point => (PlaceOf(point, id)!.Value, settled[point]))]);
            for (var point = 0; point < points.Count; point++)
            {
                if (PlaceOf(point, id) is { } place)
                {
                    settled.TryAdd(point, place);
                }
            }
        }

        return waiting.Count == 0;

        IEnumerable<int> Shared(string id) => settled.Keys.Where(point => PlaceOf(point, id) is not null);
    }
}
