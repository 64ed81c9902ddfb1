using PathLoss.Descriptors;

namespace PathLoss.Calibration.Spatial.Fields;

/// <summary>One value for each transmitter.</summary>
internal sealed class OffsetBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    public override void Add(in SiteLink link, FeatureList features) =>
        features.Add(FeatureList.Key(Seed, link.Radio), 1);
}

/// <summary>
/// A field over the receiver's place for each transmitter, or for each point that radios are mounted at.
/// </summary>
internal sealed class TransmitterBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    public override void Add(in SiteLink link, FeatureList features)
    {
        var isOfMount = Field.Kind == FieldKind.Mount;
        if (isOfMount ? link.Tx is null : link.Radio < 0)
        {
            AddUnknown(features);
            return;
        }

        Span<Feature> corners = stackalloc Feature[Corners];
        Around(link.Rx, isOfMount ? MountOf(link.Tx!.Value) : FeatureList.Key(Seed, link.Radio), corners);
        foreach (var corner in corners)
        {
            features.Add(corner.Node, corner.Weight);
        }
    }

    private ulong MountOf(in SitePoint tx) =>
        FeatureList.Key(FeatureList.Key(Seed, tx.Storey), (long)Math.Round(10 * tx.X), (long)Math.Round(10 * tx.Y));
}

/// <summary>One field that every link feels at its receiver, or at both of its ends.</summary>
internal sealed class EndBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    public override void Add(in SiteLink link, FeatureList features)
    {
        AddAt(link.Rx, features);
        if (Field.Kind == FieldKind.End)
        {
            AddAt(link.Tx, features);
        }
    }

    private void AddAt(SitePoint? end, FeatureList features)
    {
        if (end is not { } point)
        {
            AddUnknown(features);
            return;
        }

        Span<Feature> corners = stackalloc Feature[Corners];
        Around(point, Seed, corners);
        var earlier = features.Count;
        foreach (var corner in corners)
        {
            features.Merge(corner.Node, corner.Weight, earlier == 0 ? 0 : 2 * Corners);
        }
    }
}

/// <summary>Links are alike where both of their ends are near, either way round.</summary>
internal sealed class PairBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    public override void Add(in SiteLink link, FeatureList features)
    {
        if (link.Tx is not { } tx)
        {
            AddUnknown(features);
            return;
        }

        Span<Feature> ofTx = stackalloc Feature[Corners];
        Span<Feature> ofRx = stackalloc Feature[Corners];

        // Links that go through a slab find other ways than those that stay on one storey.
        var seed = Field.SpansStoreys && tx.Storey != link.Rx.Storey ? ~Seed : Seed;
        Around(tx, seed, ofTx);
        Around(link.Rx, seed, ofRx);
        var mayShareNodes = Math.Max(Math.Abs(tx.X - link.Rx.X), Math.Abs(tx.Y - link.Rx.Y)) < 2 * Field.Spacing;
        foreach (var one in ofTx)
        {
            foreach (var other in ofRx)
            {
                features.Merge(one.Node + other.Node, one.Weight * other.Weight, mayShareNodes ? Corners * Corners : 0);
            }
        }
    }
}

/// <summary>A curve over log distance, which bends the fitted slope inside the surveyed area.</summary>
internal sealed class DistanceBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    private const double FadeM = 10;

    public override void Add(in SiteLink link, FeatureList features)
    {
        var rx = link.Rx;
        var share = Math.Max(1 - (Frame.OutsideM(rx) / FadeM), 0);
        if (link.Tx is not { } tx || share == 0)
        {
            AddUnknown(features);
            return;
        }

        var distanceM = Physics.Quadrature(tx.X - rx.X, tx.Y - rx.Y);
        var at = OnLattice(Physics.Log10(Math.Max(distanceM, 1)));
        var node = (long)at;
        var seed = Field.SpansStoreys
            ? FeatureList.Key(SeedOn(Seed, rx.Storey), Math.Abs(tx.Storey - rx.Storey))
            : FeatureList.Key(Seed, Math.Min(tx.Storey, rx.Storey), Math.Max(tx.Storey, rx.Storey));
        features.Add(FeatureList.Key(seed, node), share * (1 - (at - node)));
        features.Add(FeatureList.Key(seed, node + 1), share * (at - node));
    }
}
