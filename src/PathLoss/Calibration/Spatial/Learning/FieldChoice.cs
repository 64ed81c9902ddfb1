using PathLoss.Models;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>Which storeys a survey has, and which fields it can tell apart.</summary>
internal static class FieldChoice
{
    // A receiver is at least this far above its floor, and at most this far.
    private const double LowestRxM = 1;
    private const double HighestRxM = 1.6;
    private const double LeastStoreyM = 2.2;
    private const double UnderCeilingM = 2.9;

    private const double BuildingM = 150;
    private const double FinestLossM = 2;
    private const double LossCellsAcross = 60;

    /// <summary>The heights that bound the storeys which the receivers are on, and any between them.</summary>
    public static List<double> StoreysM(IReadOnlyList<SurveyedTransmitter> transmitters)
    {
        var heights = transmitters.SelectMany(one => one.Residuals.Where((_, i) => i % 4 == 2)).Order().ToList();
        var lowestRx = heights[0];
        List<double> bounds = [lowestRx - HighestRxM];
        foreach (var z in heights.Where(z => z >= lowestRx + LeastStoreyM))
        {
            var between = Math.Max((int)((z - lowestRx) / CommonTerms.DefaultStoreyM + 0.25), 1);
            bounds.AddRange(
                Enumerable.Range(1, between).Select(i => double.Lerp(lowestRx, z, (double)i / between) - LowestRxM)
            );
            lowestRx = z;
        }

        // A survey with no heights has every z at 0, and is then on the ground floor.
        var usualTop = lowestRx == 0 ? CommonTerms.DefaultStoreyM : lowestRx + CommonTerms.DefaultStoreyM - LowestRxM;
        var highest = transmitters.Select(one => one.Position?.Z ?? lowestRx).Where(z => z < lowestRx + UnderCeilingM);
        bounds.Add(Math.Max(usualTop, highest.Append(heights[^1]).Max() + 0.1));
        return bounds.ConvertAll(z => Math.Round(z, 2));
    }

    public static List<LearnedField> For(
        IReadOnlyList<SurveyedTransmitter> transmitters,
        SiteFrame frame,
        bool isTwoWay
    )
    {
        // Spacings are in metres for a building, and grow with a larger site.
        var unitM = Math.Max(1, frame.ExtentM / BuildingM);
        var lossM = Math.Max(FinestLossM, frame.ExtentM / LossCellsAcross);
        var placed = transmitters.Select(one => frame.At(one.Position)).OfType<SitePoint>().ToList();
        var mounts = placed.DistinctBy(at => (Math.Round(at.X, 1), Math.Round(at.Y, 1), at.Storey)).Count();
        var places = mounts + transmitters.Count - placed.Count;
        var fields = new List<LearnedField>();
        void Add(bool isWanted, FieldKind kind, double unit, double[] spacings, bool spansStoreys = false) =>
            fields.AddRange(
                spacings
                    .Where(_ => isWanted)
                    .Select(spacing => new LearnedField
                    {
                        Kind = kind,
                        Spacing = Math.Round(unit * spacing, 3),
                        SigmaDb = 1,
                        SpansStoreys = spansStoreys,
                    })
            );

        var hasStoreys = frame.StoreyCount > 1;
        Add(transmitters.Count > 1, FieldKind.Offset, 1, [1]);
        Add(true, FieldKind.Transmitter, unitM, [1, 2.5, 7, 20]);
        Add(mounts < placed.Count, FieldKind.Mount, unitM, [1, 2.5]);

        // From one place, a shadow of the transmitter's own looks just like one that all would share.
        var ofEnds = isTwoWay ? FieldKind.End : FieldKind.Receiver;
        Add(places > 1, ofEnds, unitM, [0.5, 2, 6]);
        Add(mounts > 1, FieldKind.Distance, 1, [0.25], hasStoreys);
        Add(mounts > 0, FieldKind.Pair, unitM, [4, 12]);
        Add(isTwoWay, FieldKind.Pair, unitM, [0.1]);
        Add(mounts > 0, FieldKind.Loss, lossM, [1, 2.5, 7]);
        Add(mounts > 0 && hasStoreys, FieldKind.Pair, unitM, [4], spansStoreys: true);
        Add(mounts > 0 && hasStoreys, FieldKind.Loss, lossM, [1], spansStoreys: true);
        Add(places > 1 && hasStoreys, ofEnds, unitM, [0.5, 3], spansStoreys: true);
        return fields;
    }
}
