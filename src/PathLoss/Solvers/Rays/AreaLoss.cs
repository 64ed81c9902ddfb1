using PathLoss.Descriptors;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>The loss in attenuating areas along one track at a time, for each of its profiles.</summary>
internal sealed class AreaLoss
{
    private readonly Scene scene;
    private readonly SegmentGrid areaEdges;
    private readonly SegmentWalker walker;
    private readonly List<Step> steps = [];
    private readonly int stepsAtSource;

    public AreaLoss(PlacedTransmitter source, SegmentGrid areaEdges)
    {
        this.areaEdges = areaEdges;
        scene = source.Scene;
        walker = new SegmentWalker(areaEdges);

        // A walk in from beyond every area finds those that the source stands in.
        var at = source.Location.Point.At;
        var east = areaEdges.Segments.Select(edge => edge.A.X).Append(at.X).Max() + 1;
        Walk(at with { X = east }, at, fromShare: 0, toShare: 0);
        steps = [.. steps.GroupBy(step => step.AttenuatingArea).Select(Net).Where(step => step.DbPerM != 0)];
        stepsAtSource = steps.Count;

        static Step Net(IGrouping<int, Step> area) => new(area.Key, 0, area.Sum(step => step.DbPerM));
    }

    /// <summary>Finds where a track enters and leaves areas.</summary>
    public void Follow(GroundTrack track)
    {
        steps.RemoveRange(stepsAtSource, steps.Count - stepsAtSource);
        for (var leg = 0; leg < track.Legs && scene.Areas.Count > 0 && track.LengthM > 0; leg++)
        {
            var fromShare = track.AlongM[leg] / track.LengthM;
            Walk(track.Standing[leg], track.Standing[leg + 1], fromShare, track.AlongM[leg + 1] / track.LengthM);
        }
    }

    /// <summary>The share of the field that is left.</summary>
    public double Factor(VerticalProfile profile, double lengthM)
    {
        var dbPerM = 0.0;
        foreach (var step in steps)
        {
            var area = scene.Areas[step.AttenuatingArea];
            dbPerM += step.DbPerM * profile.ShareBetween(area.Bottom, area.Top, step.Share);
        }

        return dbPerM > 1e-12 ? Physics.PowerRatio(-dbPerM * lengthM / 2) : 1;
    }

    private void Walk(Vertex from, Vertex to, double fromShare, double toShare)
    {
        foreach (var index in walker.Met(from, to))
        {
            ref readonly var edge = ref areaEdges.Segments[index];
            var share = double.Lerp(fromShare, toShare, edge.ShareOf(from, to));
            steps.Add(new Step(edge.Kind, share, AreaWalker.StepDbPerM(scene, edge, from)));
        }
    }

    /// <summary>From a share of the way on, the loss per metre at an area's height changes by so much.</summary>
    private readonly record struct Step(int AttenuatingArea, double Share, double DbPerM);
}
