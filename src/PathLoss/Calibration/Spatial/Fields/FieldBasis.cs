namespace PathLoss.Calibration.Spatial.Fields;

/// <summary>
/// A field as independent values on a lattice, interpolated linearly. Lattices of several spacings add up to a rough
/// field with any range (Nychka et al. 2015), and each link touches only a few nodes.
/// </summary>
internal abstract class FieldBasis(LearnedField field, int index, SiteFrame frame)
{
    public const int Corners = 4;

    // Lattices that shared their nodes would all be kinked along the same lines.
    private readonly double shift = (index + 1) * 0.618034 % 1;

    public LearnedField Field { get; } = field;

    protected SiteFrame Frame { get; } = frame;

    protected ulong Seed { get; } = FeatureList.Key(1, index + 1);

    public static FieldBasis[] AllOf(IReadOnlyList<LearnedField> fields, SiteFrame frame) =>
        [
            .. fields.Select<LearnedField, FieldBasis>(
                (field, i) =>
                    field.Kind switch
                    {
                        FieldKind.Offset => new OffsetBasis(field, i, frame),
                        FieldKind.Transmitter or FieldKind.Mount => new TransmitterBasis(field, i, frame),
                        FieldKind.Receiver or FieldKind.End => new EndBasis(field, i, frame),
                        FieldKind.Pair => new PairBasis(field, i, frame),
                        FieldKind.Distance => new DistanceBasis(field, i, frame),
                        _ => new LossBasis(field, i, frame),
                    }
            ),
        ];

    public abstract void Add(in SiteLink link, FeatureList features);

    public bool IsUnknown(in Feature feature) => feature.Node == Seed;

    /// <summary>The whole of the field's variance, on a node that no reading has touched.</summary>
    protected void AddUnknown(FeatureList features) => features.Add(Seed, 1);

    protected double OnLattice(double coordinate) => (coordinate / Field.Spacing) + shift;

    protected ulong SeedOn(ulong seed, int storey) =>
        FeatureList.Key(seed, Field.SpansStoreys && storey >= -1 && storey <= Frame.StoreyCount ? 0 : storey);

    /// <summary>The four nodes around a point, weighted so that the field's variance is the same everywhere.</summary>
    protected void Around(in SitePoint point, ulong seed, Span<Feature> corners)
    {
        Bilinear(SeedOn(seed, point.Storey), OnLattice(point.X), OnLattice(point.Y), corners);
        var squares = 0f;
        foreach (var corner in corners)
        {
            squares += corner.Weight * corner.Weight;
        }

        var scale = 1 / MathF.Sqrt(squares);
        foreach (ref var corner in corners)
        {
            corner = new Feature(corner.Node, corner.Weight * scale);
        }
    }

    private static void Bilinear(ulong seed, double u, double v, Span<Feature> corners)
    {
        var column = (long)Math.Floor(u);
        var row = (long)Math.Floor(v);
        var east = (float)(u - column);
        var north = (float)(v - row);
        corners[0] = new Feature(FeatureList.Key(seed, column, row), (1 - east) * (1 - north));
        corners[1] = new Feature(FeatureList.Key(seed, column + 1, row), east * (1 - north));
        corners[2] = new Feature(FeatureList.Key(seed, column, row + 1), (1 - east) * north);
        corners[3] = new Feature(FeatureList.Key(seed, column + 1, row + 1), east * north);
    }
}
