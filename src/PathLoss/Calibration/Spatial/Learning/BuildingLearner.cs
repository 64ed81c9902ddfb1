using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.HeldOut;
using PathLoss.Calibration.Spatial.Fields;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>Learns a building from the residuals of a trend, as a Gaussian process, and cross-validates it.</summary>
internal sealed class BuildingLearner
{
    private readonly TrendFit trend;
    private readonly bool isByLevel;
    private readonly IReadOnlyList<SurveyCell> cells;
    private readonly CancellationToken cancellation;

    public BuildingLearner(TrendFit trend, bool isByLevel, CancellationToken cancellation)
    {
        this.trend = trend;
        this.isByLevel = isByLevel;
        this.cancellation = cancellation;
        cells = new SurveyCells(trend, isByLevel).All;
    }

    /// <summary>The learned building, and the forecasts of the cross-validation with its corrections.</summary>
    public (SpatialCorrection Spatial, HeldOutForecasts? ByPlace, HeldOutForecasts? ByTransmitter) Learn()
    {
        var transmitters = Transmitters(new double[cells.Count]);
        var storeysM = FieldChoice.StoreysM(transmitters);
        var frame = new SiteFrame(transmitters, storeysM);
        var links = LearnedSite.LinksOf(transmitters, frame);
        var isTwoWay = IsTwoWay(links);
        var fields = FieldChoice.For(transmitters, frame, isTwoWay);
        var matrix = new FeatureMatrix(FieldBasis.AllOf(fields, frame), links, cancellation);
        var variances = FieldVariances.Fit(
            matrix,
            [.. Residuals(isTwoWay ? links.ConvertAll(FromTheWest) : links)],
            fields.Count,
            cancellation
        );
        var building = new LearnedBuilding
        {
            Fields = [.. fields.Select((field, i) => field with { SigmaDb = Math.Round(Math.Sqrt(variances[i]), 3) })],
            NoiseDb = Math.Round(Math.Sqrt(variances[^1]), 3),
            StoreysM = storeysM,
            SurveyedNarrowing = Narrowing.OfSurveyed.Mean,
            NewNarrowing = Narrowing.OfNew.Mean,
        };

        var byPlace = HeldOutFits.Of(
            trend,
            Splits.ByPlace(trend.Table, cells.Select(cell => cell.Readings)),
            cancellation
        );
        var byTransmitter = HeldOutFits.Of(trend, Splits.ByTransmitter(trend.Table), cancellation);
        FoldFit[] fits = [new(Fold.None, trend.Estimate), .. byPlace?.Fits ?? [], .. byTransmitter?.Fits ?? []];
        var estimates = new FieldPosterior(trend.Table, cells, matrix, building).Fit(fits, cancellation);
        var ofPlaces = Corrected(byPlace, estimates[1..]);
        var ofTransmitters = Corrected(byTransmitter, estimates[(1 + (byPlace?.Fits.Count ?? 0))..]);
        building = building with
        {
            SurveyedNarrowing = Narrowing.Fit(ofPlaces, Narrowing.OfSurveyed),
            NewNarrowing = Narrowing.Fit(ofTransmitters, Narrowing.OfNew),
        };
        return (
            Document(building, estimates[0].Pulls),
            ofPlaces?.Narrowed(building.SurveyedNarrowing),
            ofTransmitters?.Narrowed(building.NewNarrowing)
        );
    }

    /// <summary>Whether many links were measured in both directions, as in a network of nodes.</summary>
    private static bool IsTwoWay(List<SiteLink> links) =>
        links
            .Where(link => link.Tx is not null)
            .Select(FromTheWest)
            .GroupBy(link => (link.Tx, link.Rx))
            .Count(same => same.DistinctBy(link => link.Radio < 0).Count() > 1)
        > links.Count / 20;

    /// <summary>
    /// The same link with its western end first. One that was turned round has no transmitter's index.
    /// </summary>
    private static SiteLink FromTheWest(SiteLink link) =>
        link.Tx is { } tx && (tx.X, tx.Y, tx.Z).CompareTo((link.Rx.X, link.Rx.Y, link.Rx.Z)) > 0
            ? new(link.Rx, tx, -1)
            : link;

    private IEnumerable<(int, SiteLink, double)> Residuals(List<SiteLink> links)
    {
        foreach (var (i, cell) in cells.Index())
        {
            var residualDb = cell.IsCensored
                ? FieldPosterior.SurpriseDb(trend.Table, cell, trend.Estimate)
                : FieldPosterior.ResidualDb(trend.Table, cell, trend.Estimate);
            if (residualDb is not null)
            {
                yield return (i, links[i], residualDb.Value);
            }
        }
    }

    private HeldOutForecasts? Corrected(HeldOutFits? heldOut, CellEstimates[] byFold)
    {
        var local = new LocalEstimate?[trend.Table.Count];
        for (var cell = 0; heldOut is not null && cell < cells.Count; cell++)
        {
            foreach (var i in cells[cell].Readings)
            {
                local[i] = byFold[heldOut.Split.FoldOf[i]].Local[cell];
            }
        }

        return heldOut?.Forecast(local);
    }

    private SpatialCorrection Document(LearnedBuilding building, double[] pulls)
    {
        // Each rounding error is carried to the next place, since broad fields add up thousands of these.
        var noise = building.NoiseDb * building.NoiseDb;
        var carriedDb = 0.0;
        var residualsDb = new double[pulls.Length];
        for (var i = 0; i < pulls.Length; i++)
        {
            carriedDb += pulls[i] * noise;
            residualsDb[i] = Math.Round(carriedDb, 3);
            carriedDb -= residualsDb[i];
        }

        var ofEnds = building.Fields.Where(field =>
            field.Kind is not (FieldKind.Offset or FieldKind.Distance or FieldKind.Loss)
        );
        var weightedM = ofEnds.Sum(field => field.SigmaDb * field.SigmaDb * field.Spacing);
        var variance = ofEnds.Sum(field => field.SigmaDb * field.SigmaDb);
        return new SpatialCorrection
        {
            RangeM = Math.Round(Math.Clamp(weightedM / Math.Max(variance, 1e-9), 0.001, 1e7), 3),
            CorrelatedShare = Math.Round(
                Math.Clamp(1 - (noise / Math.Max(trend.Estimate.Scatter, noise)), 0, 0.999),
                3
            ),
            HeightWeight = 1,
            IsByLevel = isByLevel,
            Transmitters = Transmitters(residualsDb),
            Building = building,
        };
    }

    private List<SurveyedTransmitter> Transmitters(double[] residualsDb)
    {
        var byRadio = Enumerable.Range(0, cells.Count).ToLookup(i => cells[i].Radio);
        return
        [
            .. trend.Table.Radios.All.Select(
                (radio, index) =>
                    new SurveyedTransmitter
                    {
                        TxId = radio.TxId,
                        Position = radio.Position,
                        PositionErrorM = radio.PositionErrorM,
                        FrequencyMhz = radio.FrequencyMhz,
                        Residuals =
                        [
                            .. byRadio[index]
                                .SelectMany(i =>
                                    (double[])[cells[i].At.X, cells[i].At.Y, cells[i].At.Z, residualsDb[i]]
                                ),
                        ],
                    }
            ),
        ];
    }
}
