using PathLoss.Descriptors;

namespace PathLoss.Calibration.Spatial.Fields;

/// <summary>
/// The integral of a loss field along the straight line (Agrawal and Patwari 2009). They divide it by the square
/// root of the length, as a long link has more ways round. A wall would want no divisor; the cube root is between.
/// </summary>
internal sealed class LossBasis(LearnedField field, int index, SiteFrame frame) : FieldBasis(field, index, frame)
{
    /// <summary>For all the loss fields together.</summary>
    public const int MaxCellsAcross = 200;

    /// <summary>What a metre of a link of this length counts for.</summary>
    public double WeightPerM(double lengthM) => 1 / (Field.Spacing * Math.Cbrt(Math.Max(lengthM / Field.Spacing, 1)));

    /// <summary>The four nodes whose mean is the field at a point.</summary>
    public void NodesAt(in SitePoint point, FeatureList features)
    {
        var cell = new CellWalk(features, SeedOn(Seed, point.Storey));
        cell.Add(OnLattice(point.X), OnLattice(point.Y), weight: 1);
        cell.Finish();
    }

    public override void Add(in SiteLink link, FeatureList features)
    {
        if (link.Tx is not { } tx)
        {
            AddUnknown(features);
            return;
        }

        var rx = link.Rx;
        var east = new Axis(OnLattice(tx.X), OnLattice(rx.X));
        var north = new Axis(OnLattice(tx.Y), OnLattice(rx.Y));
        var (fromEast, toEast) = east.Within(-1, OnLattice(Frame.WidthM) + 1);
        var (fromNorth, toNorth) = north.Within(-1, OnLattice(Frame.DepthM) + 1);
        var from = Math.Max(fromEast, fromNorth);
        var end = Math.Min(toEast, toNorth);
        var lengthM = Physics.Quadrature(rx.X - tx.X, rx.Y - tx.Y);
        var weight = lengthM * WeightPerM(lengthM);
        var nextEast = east.FirstLineAfter(from);
        var nextNorth = north.FirstLineAfter(from);
        var walk = new CellWalk(features, SeedOn(Seed, rx.Storey));
        while (from < end)
        {
            var to = Math.Min(Math.Min(nextEast, nextNorth), end);
            var middle = (from + to) / 2;
            if (tx.Storey != rx.Storey)
            {
                walk.MoveToStorey(SeedOn(Seed, Frame.StoreyOf(tx.Z + (middle * (rx.Z - tx.Z)))));
            }

            walk.Add(east.At(middle), north.At(middle), weight * (to - from));
            nextEast += nextEast <= to ? east.Step : 0;
            nextNorth += nextNorth <= to ? north.Step : 0;
            from = to;
        }

        walk.Finish();
    }

    /// <summary>One lattice coordinate of the line, as its parameter runs from 0 to 1.</summary>
    private readonly record struct Axis(double Start, double End)
    {
        /// <summary>The parameter from one lattice line to the next.</summary>
        public double Step => 1 / Math.Abs(End - Start);

        public double At(double share) => Start + (share * (End - Start));

        public double FirstLineAfter(double share)
        {
            var at = At(share);
            return share + (Step * (End > Start ? Math.Floor(at) + 1 - at : at + 1 - Math.Ceiling(at)));
        }

        public (double From, double To) Within(double low, double high)
        {
            if (Start == End)
            {
                return (0, Start >= low && Start <= high ? 1 : 0);
            }

            var one = (low - Start) / (End - Start);
            var other = (high - Start) / (End - Start);
            return (Math.Max(Math.Min(one, other), 0), Math.Min(Math.Max(one, other), 1));
        }
    }
}
