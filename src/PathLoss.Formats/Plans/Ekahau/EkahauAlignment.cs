using System.Numerics;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Lays floors over one another by the alignment points that they share.</summary>
internal static class EkahauAlignment
{
    private const int MaxPoints = 1000;

    /// <summary>More than a planner's clicks on one column in two images would differ by.</summary>
    private const double MostMissM = 1.5;

    /// <summary>Turns and shifts a building's floors onto the lowest that they share points with.</summary>
    public static void Apply(EkahauProject project, List<string> floorIds, ImportJob job)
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
        while (waiting.Count > 0)
        {
            var id = waiting.Find(other => Shared(other).Any()) ?? waiting[0];
            if (waiting.Count < floorIds.Count && !Shared(id).Any())
            {
                job.Warn(
                    WarningCodes.InputAssumed,
                    "Floors that share no alignment points are stacked by the lower left corners of their images."
                );
            }

            waiting.Remove(id);
            project.Sheets[id].Align([.. Shared(id).Select(point => (PlaceOf(point, id)!.Value, settled[point]))]);
            var missM = Shared(id).Max(point => (double?)(PlaceOf(point, id)!.Value - settled[point]).Magnitude);
            if (missM > MostMissM)
            {
                job.Warn(
                    WarningCodes.LooksWrong,
                    $"The alignment points of the floor {Names.Quote(project.Sheets[id].Floor.Name ?? id)} miss "
                        + $"by up to {missM:0.#} m. Check them and its scale."
                );
            }

            for (var point = 0; point < points.Count; point++)
            {
                if (PlaceOf(point, id) is { } place)
                {
                    settled.TryAdd(point, place);
                }
            }
        }

        IEnumerable<int> Shared(string id) => settled.Keys.Where(point => PlaceOf(point, id) is not null);
    }
}
