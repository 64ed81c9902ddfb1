using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Finds the strokes near another, within the import's limit on such work.</summary>
internal sealed class StrokeIndex
{
    private readonly STRtree<int> tree = new();
    private readonly ImportJob job;

    public StrokeIndex(List<Stroke> strokes, ImportJob job)
    {
        this.job = job;
        for (var i = 0; i < strokes.Count; i++)
        {
            tree.Insert(Around(strokes[i], strokes[i].ThicknessM), i);
        }
    }

    /// <summary>The places in the list of all strokes whose bodies may be within reach.</summary>
    public IList<int> Near(Stroke stroke, double reachM)
    {
        var found = tree.Query(Around(stroke, reachM));
        job.SpendComparisons(found.Count);
        return found;
    }

    private static Envelope Around(Stroke stroke, double marginM)
    {
        var box = stroke.Box;
        box.ExpandBy(marginM);
        return box;
    }
}
