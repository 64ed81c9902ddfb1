using PathLoss.Materials;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>
/// Finds columns that stand free. No wall can stand for one from every side, so each becomes an area that costs one
/// wall of its material to cross.
/// </summary>
internal static class Pillars
{
    private const double WidestM = 0.8;
    private const double NarrowestM = 0.15;

    // Area over that of a square of the same perimeter: 0.89 for a rectangle of 2 to 1.
    private const double CompactFrom = 0.88;

    public static (List<Stroke> Others, List<PlanArea> Areas) Take(List<Stroke> strokes, ImportJob job)
    {
        var index = new StrokeIndex(strokes, job);
        var isSeen = new bool[strokes.Count];
        var taken = new HashSet<int>();
        var areas = new List<PlanArea>();
        for (var first = 0; first < strokes.Count; first++)
        {
            if (!isSeen[first] && Touching(first) is { } group && AsArea(group.ConvertAll(i => strokes[i])) is { } area)
            {
                taken.UnionWith(group);
                areas.Add(area);
            }
        }

        if (areas.Count > 0)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"{Names.Count(areas.Count, "small closed shape")} became columns: areas that cost one wall to cross."
            );
        }

        return ([.. strokes.Where((_, i) => !taken.Contains(i))], areas);

        // The strokes that touch one another from this one on; null where they touch anything long.
        List<int>? Touching(int first)
        {
            List<int> group = [first];
            isSeen[first] = true;
            var isFree = true;
            for (var reached = 0; reached < group.Count && strokes[first].Length <= WidestM; reached++)
            {
                foreach (var i in index.Near(strokes[group[reached]], Stroke.HairM))
                {
                    var isLong = strokes[i].Length > WidestM;
                    isFree &= !isLong || strokes[i].DistanceTo(strokes[group[reached]].Middle) > WidestM;
                    if (!isLong && !isSeen[i])
                    {
                        isSeen[i] = true;
                        group.Add(i);
                    }
                }
            }

            return isFree && group.Count >= 4 ? group : null;
        }
    }

    private static PlanArea? AsArea(List<Stroke> sides)
    {
        var centre = sides.Aggregate(default(Point2), (sum, side) => sum + (side.Middle * (1.0 / sides.Count)));
        var corners = sides
            .SelectMany(side => new[] { side.From - centre, side.To - centre })
            .OrderBy(corner => Math.Atan2(corner.Y, corner.X))
            .ToList();
        var edges = corners
            .Zip([.. corners.Skip(1), corners[0]])
            .Where(edge => (edge.Second - edge.First).Length() > Stroke.HairM)
            .ToList();
        var widthM = Math.Sqrt(Math.Abs(edges.Sum(edge => edge.First.Cross(edge.Second))) / 2);
        var perimeterM = edges.Sum(edge => (edge.Second - edge.First).Length());
        var isClosed = Math.Abs(sides.Sum(side => side.Length) - perimeterM) < 0.01 * perimeterM;
        if (!isClosed || widthM is < NarrowestM or > WidestM || Math.Pow(4 * widthM / perimeterM, 2) < CompactFrom)
        {
            return null;
        }

        var material = MaterialCatalogue.Find(Stroke.Heaviest(sides.Select(side => side.Material)))!;
        return new PlanArea
        {
            Name = "column",
            Points = [.. edges.Select(edge => ImportJob.Point(centre.X + edge.First.X, centre.Y + edge.First.Y))],
            LossDbPerM = Math.Round(material.InBuildingLossDb / widthM, 2),
        };
    }
}
