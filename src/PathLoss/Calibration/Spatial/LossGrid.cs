using PathLoss.Calibration.Spatial.Fields;

namespace PathLoss.Calibration.Spatial;

/// <summary>Adds up a storey's loss fields on one lattice, for drawing.</summary>
internal static class LossGrid
{
    /// <summary>The grid; null where no link of the survey ran on that storey.</summary>
    /// <param name="bases">The loss fields.</param>
    /// <param name="frame">The surveyed area.</param>
    /// <param name="elevationM">A height on the storey.</param>
    /// <param name="lengthM">The length of the links that the figures are for.</param>
    /// <param name="meanOf">The value of a node; null where no link touched it.</param>
    public static LearnedLoss? Of(
        LossBasis[] bases,
        SiteFrame frame,
        double elevationM,
        double lengthM,
        Func<ulong, double?> meanOf
    )
    {
        if (bases.MinBy(basis => basis.Field.Spacing) is not { } finest)
        {
            return null;
        }

        var cellM = finest.Field.Spacing / 2;
        var columns = (int)Math.Ceiling(frame.WidthM / cellM) + 1;
        var rows = (int)Math.Ceiling(frame.DepthM / cellM) + 1;
        var values = new float[columns * rows];
        var features = new FeatureList();
        Feature[] Corners(LossBasis basis, in SitePoint point)
        {
            features.Clear();
            basis.NodesAt(point, features);
            return features.Items.ToArray();
        }

        for (var i = 0; i < values.Length; i++)
        {
            var point = new SitePoint(i % columns * cellM, i / columns * cellM, elevationM, frame.StoreyOf(elevationM));
            var dbPerM = 0.0;
            foreach (var basis in bases)
            {
                dbPerM +=
                    basis.WeightPerM(lengthM)
                    * Corners(basis, point).Sum(corner => corner.Weight * meanOf(corner.Node) ?? 0);
            }

            values[i] = meanOf(Corners(finest, point).MaxBy(corner => corner.Weight).Node) is null
                ? float.NaN
                : (float)dbPerM;
        }

        return Array.TrueForAll(values, float.IsNaN)
            ? null
            : new LearnedLoss
            {
                MinX = frame.MinX,
                MinY = frame.MinY,
                CellM = cellM,
                Columns = columns,
                Rows = rows,
                DbPerM = values,
            };
    }
}
