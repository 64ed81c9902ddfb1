using System.Numerics;
using PathLoss.Calibration.Spatial.Fields;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Spatial;

/// <summary>
/// A learned building, ready to correct any link. The document holds only each reading's last residual r. The nodes
/// follow from those in one pass, since their posterior mean is their prior variance times Φᵀr / noise².
/// </summary>
internal sealed class LearnedSite : ILocalCorrection
{
    private const double FinestRasterM = 1;

    [ThreadStatic]
    private static FeatureList? scratch;

    private readonly SpatialCorrection document;
    private readonly LearnedBuilding building;
    private readonly TransmitterFinder finder;
    private readonly FieldBasis[] bases;
    private readonly NodeIndex index;
    private readonly (float MeanDb, float Variance)[] nodes;
    private readonly double usualLengthM;

    public LearnedSite(SpatialCorrection document)
    {
        this.document = document;
        building = document.Building!;
        finder = new TransmitterFinder(document.Transmitters);
        Frame = new SiteFrame(document.Transmitters, building.StoreysM);
        bases = FieldBasis.AllOf(building.Fields, Frame);
        var links = LinksOf(document.Transmitters, Frame);
        var matrix = new FeatureMatrix(bases, links, CancellationToken.None);
        index = matrix.Nodes;
        nodes = Posterior(matrix);
        usualLengthM = links
            .Select(link => link.Tx is { } tx ? Physics.Quadrature(tx.X - link.Rx.X, tx.Y - link.Rx.Y) : 0)
            .DefaultIfEmpty()
            .Average();
    }

    public SiteFrame Frame { get; }

    /// <summary>The surveyed links, in the document's order.</summary>
    public static List<SiteLink> LinksOf(IReadOnlyList<SurveyedTransmitter> transmitters, SiteFrame frame) =>
        [
            .. transmitters.SelectMany(
                (transmitter, radio) =>
                    transmitter
                        .Residuals.Chunk(4)
                        .Select(four => new SiteLink(
                            frame.At(transmitter.Position),
                            frame.At(four[0], four[1], four[2]),
                            radio
                        ))
            ),
        ];

    public LocalEstimate? At(ModelContext context)
    {
        var link = context.Link;
        if (link.RxPosition is not { } rx)
        {
            context.Assume(Input.RxPosition, "there is no local correction.");
            return null;
        }

        var tx = link.TxPosition;
        if (document.IsByLevel)
        {
            rx = rx with { Z = SurveyHeights.OnLevel(context.LevelOrGround(), CommonTerms.DefaultRxHeightM) };
            tx = tx is not null && link.FloorsCrossed == 0 ? tx with { Z = rx.Z } : tx;
        }

        var radio = finder.Find(link.TxId, tx, link.FrequencyMhz);
        if (radio == TransmitterFinder.None && tx is null && context.Explanation is not null)
        {
            var known = Names.Some(finder.Ids);
            context.Assume(Input.TxPosition, $"the local correction is poor, as link.txId is none of {known}.");
        }
        else if (radio == TransmitterFinder.None && !building.Fields.Any(field => field.Kind == FieldKind.Pair))
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                Input.TxPosition.Path,
                "The survey has no transmitter's position, so it says little of a new one."
            );
        }

        var (meanDb, share) = Estimate(new SiteLink(PlaceOf(radio, tx), Frame.At(rx.X, rx.Y, rx.Z), radio));
        var narrowing =
            radio == TransmitterFinder.None ? building.NewNarrowing
            : HasSurveyedId(radio, link.TxId) ? building.SurveyedNarrowing
            : Math.Min(building.NewNarrowing, building.SurveyedNarrowing);
        return new LocalEstimate(meanDb, Math.Pow(share, narrowing));
    }

    public ISiteCorrection For(string? txId, Position txPosition, double frequencyMhz)
    {
        var radio = finder.Find(txId, txPosition, frequencyMhz);
        var felt = building.Fields.Where(field =>
            field.Kind is FieldKind.Receiver or FieldKind.End or FieldKind.Pair or FieldKind.Loss
            || (radio != TransmitterFinder.None && field.Kind == FieldKind.Transmitter)
        );
        var finestM = felt.Select(field => field.Spacing).DefaultIfEmpty().Min();
        return new CorrectionRaster(
            this,
            new SiteLink(PlaceOf(radio, txPosition), default, radio),
            Math.Max(finestM, FinestRasterM)
        );
    }

    /// <summary>The sum of the fields on a link, and the share of its variance that the survey leaves.</summary>
    public LocalEstimate Estimate(in SiteLink link)
    {
        var features = scratch ??= new FeatureList();
        var meanDb = 0.0;
        var before = building.NoiseDb * building.NoiseDb;
        var after = before;
        foreach (var basis in bases)
        {
            features.Clear();
            basis.Add(link, features);
            var prior = (float)(basis.Field.SigmaDb * basis.Field.SigmaDb);
            foreach (var (key, weight) in features.Items)
            {
                var node = index.Find(key) is >= 0 and var found ? nodes[found] : (MeanDb: 0, Variance: prior);
                meanDb += weight * node.MeanDb;
                before += weight * weight * prior;
                after += weight * weight * node.Variance;
            }
        }

        return new LocalEstimate(meanDb, after / before);
    }

    public LearnedLoss? LossAt(double elevationM) =>
        LossGrid.Of([.. bases.OfType<LossBasis>()], Frame, elevationM, usualLengthM, key =>
            index.Find(key) is >= 0 and var found ? nodes[found].MeanDb : null
        );

    /// <summary>Another radio in a surveyed one's place has its shadows, but may differ in power and height.</summary>
    private bool HasSurveyedId(int radio, string? txId) =>
        document.Transmitters[radio].TxId is var id
        && (txId is null || id.Length == 0 || id.Equals(txId, StringComparison.OrdinalIgnoreCase));

    private SitePoint? PlaceOf(int radio, Position? given) =>
        Frame.At(radio == TransmitterFinder.None ? given : document.Transmitters[radio].Position);

    private (float, float)[] Posterior(FeatureMatrix matrix)
    {
        var noise = building.NoiseDb * building.NoiseDb;
        var priors = matrix.PriorVariances(building.Fields);
        var pulls = document
            .Transmitters.SelectMany(transmitter => transmitter.Residuals.Where((_, i) => i % 4 == 3))
            .Select(residualDb => new Vector<double>(residualDb / noise))
            .ToArray();
        var variances = matrix.PosteriorVariances(Array.ConvertAll(pulls, _ => Vector<double>.One), priors, noise);
        var means = new Vector<double>[priors.Length];
        matrix.Spread(pulls, priors, means);
        return [.. means.Zip(variances, (mean, variance) => ((float)mean[0], (float)variance[0]))];
    }
}
