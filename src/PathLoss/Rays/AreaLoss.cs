using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>The loss in attenuating areas along one track at a time, for each of its climbs.</summary>
internal sealed class AreaLoss
{
    private readonly Structure structure;
    private readonly SegmentWalker walker;
    private readonly List<Step> steps = [];
    private readonly int stepsAtSource;

    public AreaLoss(Source source)
    {
        structure = source.Structure;
        walker = new SegmentWalker(structure.ZoneEdges);

        // A walk in from beyond every area finds those that the source stands in.
        var at = source.Spot.Point.At;
        var east = structure.ZoneEdges.Segments.Select(edge => edge.A.X).Append(at.X).Max() + 1;
        Walk(at with { X = east }, at, fromShare: 0, toShare: 0);
        steps = [.. steps.GroupBy(step => step.Zone).Select(Net).Where(step => step.DbPerM != 0)];
        stepsAtSource = steps.Count;

        static Step Net(IGrouping<int, Step> zone) => new(zone.Key, 0, zone.Sum(step => step.DbPerM));
    }

    /// <summary>Finds where a track enters and leaves areas.</summary>
    public void Follow(Track track)
    {
        steps.RemoveRange(stepsAtSource, steps.Count - stepsAtSource);
        for (var leg = 0; leg < track.Legs && structure.Zones.Count > 0 && track.LengthM > 0; leg++)
        {
            var fromShare = track.AlongM[leg] / track.LengthM;
            Walk(track.Standing[leg], track.Standing[leg + 1], fromShare, track.AlongM[leg + 1] / track.LengthM);
        }
    }

    /// <summary>The share of the field that is left.</summary>
    public double Factor(Climb climb, double lengthM)
    {
        var dbPerM = 0.0;
        foreach (var step in steps)
        {
            var zone = structure.Zones[step.Zone];
            dbPerM += step.DbPerM * climb.ShareBetween(zone.Bottom, zone.Top, step.Share);
        }

        return dbPerM > 1e-12 ? Physics.PowerRatio(-dbPerM * lengthM / 2) : 1;
    }

    private void Walk(Vertex from, Vertex to, double fromShare, double toShare)
    {
        foreach (var index in walker.Met(from, to))
        {
            ref readonly var edge = ref structure.ZoneEdges.Segments[index];
            var share = double.Lerp(fromShare, toShare, edge.ShareOf(from, to));
            steps.Add(new Step(edge.Kind, share, ZoneWalker.StepDbPerM(structure, edge, from)));
        }
    }

    /// <summary>From a share of the way on, the loss per metre at an area's height changes by so much.</summary>
    private readonly record struct Step(int Zone, double Share, double DbPerM);
}
