using PathLoss.Descriptors;

namespace PathLoss.Calibration.Spatial;

/// <summary>Chooses the covariance under which each residual is best predicted from its neighbours.</summary>
internal static class CovarianceSearch
{
    private const int MaxProbes = 500;
    private const int ProbeNeighbours = 16;
    private const int MaxSteps = 30;
    private const double OneFloorM = 2;

    public static SpatialCorrection Fit(IEnumerable<(Reading Reading, double ResidualDb)> residuals, double sigmaDb)
    {
        var all = residuals.ToList();
        var isByLevel =
            all.Max(pair => pair.Reading.Floor?.Level) > all.Min(pair => pair.Reading.Floor?.Level)
            && all.Max(pair => pair.Reading.Link.RxPosition!.Z) - all.Min(pair => pair.Reading.Link.RxPosition!.Z)
                < OneFloorM;
        Position PlaceOf(Reading reading) =>
            isByLevel ? Kriging.OnLevel(reading.Link.RxPosition!, reading.Floor) : reading.Link.RxPosition!;
        var transmitters = all.GroupBy(pair => pair.Reading.Link.TxId ?? "", StringComparer.OrdinalIgnoreCase)
            .Select(group => new SurveyedTransmitter
            {
                TxId = group.Key,
                Position = group.First().Reading.Link.TxPosition,
                Residuals = [.. group.SelectMany(pair => Numbers(PlaceOf(pair.Reading), pair.ResidualDb))],
            })
            .ToList();
        var heights = transmitters.SelectMany(tx => tx.Residuals.Where((_, i) => i % 4 == 2)).ToList();
        double[] heightWeights = heights.Max() - heights.Min() > 0.01 ? [1, 4] : [heights[0] == 0 ? 0 : 1];
        return heightWeights
            .Select(weight => Search(transmitters, weight, Math.Max(sigmaDb, 0.01)))
            .MinBy(trial => trial.Misfit)
            .Correction with
        {
            IsByLevel = isByLevel,
        };
    }

    private static double[] Numbers(Position position, double residualDb) =>
        [Math.Round(position.X, 3), Math.Round(position.Y, 3), Math.Round(position.Z, 3), Math.Round(residualDb, 3)];

    private static (SpatialCorrection Correction, double Misfit) Search(
        List<SurveyedTransmitter> transmitters,
        double heightWeight,
        double sigmaDb
    )
    {
        var probes = Probes(transmitters, heightWeight);
        var reachM = probes
            .Where(probe => probe.Near.Length > 0)
            .Select(probe => Math.Sqrt(probe.Point.SquaredDistance(probe.Near[^1])))
            .DefaultIfEmpty(1)
            .Average();

        // A pattern search on a lattice: the range in half octaves about the neighbours' reach, the share in
        // twentieths.
        var misfits = new Dictionary<(int Range, int Share), double>();
        var best = (Range: 0, Share: 10);
        for (var (step, stride) = (0, 2); step < MaxSteps && stride > 0; step++)
        {
            var next = new[] { (0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1) }
                .Select(move =>
                    (
                        Math.Clamp(best.Range + (stride * move.Item1), -10, 4),
                        Math.Clamp(best.Share + (stride * move.Item2), 0, 19)
                    )
                )
                .MinBy(Misfit);
            stride -= next == best ? 1 : 0;
            best = next;
        }

        var correction = new SpatialCorrection
        {
            RangeM = RangeM(best.Range),
            CorrelatedShare = best.Share / 20.0,
            HeightWeight = heightWeight,
            Transmitters = transmitters,
        };
        return (correction, Misfit(best));

        double RangeM(int halfOctaves) => Math.Clamp(Math.Round(reachM * Math.Pow(2, halfOctaves / 2.0), 3), 0.01, 1e7);

        // The negative log-likelihood of each probe, given its neighbours.
        double Misfit((int Range, int Share) at) =>
            misfits.TryGetValue(at, out var known)
                ? known
                : misfits[at] = probes.Sum(probe =>
                {
                    var kriged = Kriging.Solve(probe.Point, probe.Near, RangeM(at.Range), at.Share / 20.0);
                    var error = (probe.Point.ResidualDb - kriged.CorrectionDb) / sigmaDb;
                    return Math.Log(kriged.VarianceShare) + (error * error / kriged.VarianceShare);
                });
    }

    private static List<(Sample Point, Sample[] Near)> Probes(
        List<SurveyedTransmitter> transmitters,
        double heightWeight
    )
    {
        var stride = 1 + (transmitters.Sum(tx => tx.Residuals.Count / 4) / MaxProbes);
        var probes = new List<(Sample, Sample[])>();
        var seen = 0;
        foreach (var points in transmitters.Select(tx => Kriging.Index(tx, heightWeight)))
        {
            for (var i = 0; i < points.Samples.Count; i++)
            {
                if (seen++ % stride == 0)
                {
                    var near = new Sample[ProbeNeighbours];
                    probes.Add((points.Samples[i], near[..points.Find(points.Samples[i], near, except: i)]));
                }
            }
        }

        return probes;
    }
}
